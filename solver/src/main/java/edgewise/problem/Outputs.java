package edgewise.problem;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one evaluation of a black box gave: its numbers in order, or a failure. A black box with a
 * single value is the case of one output. Immutable.
 */
public final class Outputs implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] values;
  private final Outcome first;

  private Outputs(double[] values, Outcome first) {
    this.values = values;
    this.first = first;
  }

  /** Returns these numbers. A run takes one that is not finite as a failure, and names it. */
  public static Outputs of(double... values) {
    return values.length == 0
        ? failure("there are no outputs")
        : new Outputs(values.clone(), Outcome.of(values[0]));
  }

  /** Returns a single output, with all its digits, or a failure. */
  public static Outputs of(Outcome outcome) {
    return new Outputs(
        outcome instanceof Outcome.Value value ? new double[] {value.value()} : new double[0],
        requireNonNull(outcome));
  }

  /** Returns a failure, whose cause is for the user to read. */
  public static Outputs failure(String cause) {
    return of(new Outcome.Failure(cause));
  }

  /** Returns the number of outputs, which is 0 for a failure. */
  public int size() {
    return values.length;
  }

  /** Returns output k, counted from 0. */
  public double get(int k) {
    return values[k];
  }

  /** Returns a copy of the outputs. */
  public double[] toArray() {
    return values.clone();
  }

  /** Returns the first output, or the failure. */
  public Outcome first() {
    return first;
  }

  /**
   * Returns these outputs if there is a finite one for each name, and otherwise a failure that says
   * which is missing, extra or not finite. No names stand for a single output.
   */
  public Outputs checked(List<String> names) {
    int expected = Math.max(1, names.size());
    if (size() == 0) {
      return this;
    }
    if (size() != expected) {
      String which =
          size() < expected
              ? "'" + names.get(size()) + "' is the first that is missing"
              : "the first extra one is " + values[expected];
      return failure(
          "expected %d output%s but got %d; %s"
              .formatted(expected, expected == 1 ? "" : "s", size(), which));
    }
    for (int k = 0; k < expected; k++) {
      if (!Double.isFinite(values[k])) {
        return names.isEmpty()
            ? of(first)
            : failure("the output '" + names.get(k) + "' is " + values[k]);
      }
    }
    return this;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Outputs that
        && Arrays.equals(values, that.values)
        && first.equals(that.first);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(values) + first.hashCode();
  }

  @Override
  public String toString() {
    return size() == 0 ? first.toString() : Arrays.toString(values);
  }
}
