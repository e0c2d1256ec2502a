package edgewise.io.internal.mps;

import edgewise.number.Interval;
import edgewise.number.Rational;
import org.jspecify.annotations.Nullable;

/** What the sections have said about a column so far. */
final class Column {
  final String name;

  /** Boxed once, since it is the key of each of the column's coefficients. */
  final Integer position;

  private @Nullable Rational min = Rational.ZERO;
  private @Nullable Rational max;
  private boolean minGiven;

  Column(String name, int position) {
    this.name = name;
    this.position = position;
  }

  void setMin(@Nullable Rational value) {
    min = value;
    minGiven = true;
  }

  void setMax(@Nullable Rational value) {
    max = value;
  }

  /** Whether a negative upper bound stands alone, and so takes away the default lower one. */
  boolean losesMin() {
    return !minGiven && max != null && max.signum() < 0;
  }

  Interval bounds() {
    return new Interval(losesMin() ? null : min, max);
  }
}
