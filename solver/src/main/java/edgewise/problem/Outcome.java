package edgewise.problem;

import edgewise.number.Rational;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/** What one evaluation gave. */
public sealed interface Outcome extends Serializable {
  /** Returns a value, or a failure if it is not finite. */
  static Outcome of(double value) {
    return Double.isFinite(value) ? new Value(value, null) : new Failure("the value is " + value);
  }

  /** Returns a precise value, or a failure if it is beyond the range of doubles. */
  static Outcome of(Rational value) {
    double nearest = value.doubleValue();
    return Double.isFinite(nearest) ? new Value(nearest, value) : of(nearest);
  }

  /**
   * A finite value.
   *
   * @param value the value, or the double nearest to it
   * @param precise the value to more digits than a double holds, or null
   */
  record Value(double value, @Nullable Rational precise) implements Outcome {
    /** Checks that the value is finite. */
    public Value {
      if (!Double.isFinite(value)) {
        throw new IllegalArgumentException(value + " is a failure, not a value");
      }
    }

    /** Returns the value with all its digits. */
    public Rational exact() {
      return precise == null ? Rational.ofBinary(value) : precise;
    }

    /** Tells whether this is strictly better than another value, to the last digit. */
    public boolean isBetterThan(Value other, Sense sense) {
      int order =
          value != other.value || (precise == null && other.precise == null)
              ? (int) Math.signum(value - other.value)
              : exact().compareTo(other.exact());
      return sense == Sense.MINIMIZE ? order < 0 : order > 0;
    }
  }

  /**
   * A failure of the objective at this point. It is counted, and the run goes on.
   *
   * @param cause what went wrong, for the user to read
   */
  record Failure(String cause) implements Outcome {}
}
