package edgewise.io.internal.mps;

import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What the sections have said about a row so far. */
final class Row {
  enum Type {
    N,
    L,
    G,
    E
  }

  final Type type;
  final Map<Integer, Rational> coefficients = new HashMap<>();
  @Nullable Rational right;
  @Nullable Rational range;

  Row(Type type) {
    this.type = type;
  }

  /** Whether a right-hand side is an infinity that nothing can satisfy. */
  boolean cannotReach(Rational value) {
    return Numbers.isInfinite(value)
        && type != Type.N
        && type != (value.signum() > 0 ? Type.L : Type.G);
  }

  Interval bounds() {
    Rational side = Objects.requireNonNullElse(right, Rational.ZERO);
    if (Numbers.isInfinite(side)) {
      return Interval.ALL;
    }
    if (range == null && type == Type.E) {
      return Interval.point(side);
    }
    boolean upward = type == Type.G || (type == Type.E && range != null && range.signum() > 0);
    if (range == null || Numbers.isInfinite(range)) {
      return upward ? new Interval(side, null) : new Interval(null, side);
    }
    return upward
        ? new Interval(side, side.add(range.abs()))
        : new Interval(side.subtract(range.abs()), side);
  }
}
