package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.Slacks;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Sides as slacks: a &middot; x - min &ge; 0 for a min, and max - a &middot; x &ge; 0 for a max.
 */
public final class Sides {
  /** The order of {@link LinearSystem#sides()}. */
  public static final Comparator<Side> ORDER =
      Comparator.comparingInt(Side::constraint).thenComparing(Side::upper);

  private Sides() {}

  /** The slack's gradient, which points into the region. */
  public static SparseRow normal(LinearSystem system, Side side) {
    SparseRow normal = system.normal(side.constraint());
    return side.upper() ? normal.negate() : normal;
  }

  /** The slack at x = 0. */
  public static Rational constant(LinearSystem system, Side side) {
    return side.upper() ? system.bound(side) : system.bound(side).negate();
  }

  public static Rational slack(LinearSystem system, Side side, Rational[] x) {
    Rational excess = system.normal(side.constraint()).dot(x).subtract(system.bound(side));
    return side.upper() ? excess.negate() : excess;
  }

  /** Those of some sides whose slack is positive at a point. */
  public static List<Side> loose(LinearSystem system, Collection<Side> sides, RationalVector x) {
    Slacks slacks = Slacks.at(system, x);
    return sides.stream().filter(side -> slacks.signum(side) > 0).toList();
  }

  /** The slack as a row for (x, 1). */
  public static SparseRow homogeneous(LinearSystem system, Side side) {
    SparseRow normal = normal(system, side);
    TreeMap<Integer, Rational> entries = new TreeMap<>();
    for (int k = 0; k < normal.size(); k++) {
      entries.put(normal.index(k), normal.value(k));
    }
    entries.put(system.variables(), constant(system, side));
    return SparseRow.of(entries);
  }

  /** The power of two just below the largest of a side's coefficients and its bound. */
  public static Rational size(LinearSystem system, Side side) {
    double size =
        Math.max(
            Math.abs(system.bound(side).doubleValue()), system.normal(side.constraint()).largest());
    return Rational.ONE.scaleByPowerOfTwo(size == 0 ? 0 : Math.getExponent(size));
  }

  public static Side opposite(Side side) {
    return new Side(side.constraint(), !side.upper());
  }

  public static boolean isOfEquality(LinearSystem system, Side side) {
    return system.bounds().get(side.constraint()).isPoint();
  }

  /** Both sides of an equality, or else the side alone. */
  public static List<Side> withPartner(LinearSystem system, Side side) {
    return isOfEquality(system, side) ? List.of(side, opposite(side)) : List.of(side);
  }

  /** The sides that do not belong to equalities, in order. */
  public static List<Side> inequalities(LinearSystem system) {
    return system.sides().stream().filter(side -> !isOfEquality(system, side)).toList();
  }

  /** An interval with one side moved outward by an amount, which may be negative. */
  public static Interval relaxed(Interval interval, Side side, Rational amount) {
    Rational end = side.upper() ? interval.max() : interval.min();
    return withEnd(
        interval, side, end == null ? null : end.add(side.upper() ? amount : amount.negate()));
  }

  public static Interval without(Interval interval, Side side) {
    return withEnd(interval, side, null);
  }

  /** The system that has only some of its sides; the constraints keep their numbers. */
  public static LinearSystem only(LinearSystem system, Collection<Side> sides) {
    List<Interval> bounds = new ArrayList<>(system.bounds());
    bounds.replaceAll(interval -> Interval.ALL);
    for (Side side : sides) {
      int k = side.constraint();
      bounds.set(k, withEnd(bounds.get(k), side, system.bound(side)));
    }
    return system.withBounds(bounds);
  }

  private static Interval withEnd(Interval interval, Side side, @Nullable Rational end) {
    return side.upper() ? new Interval(interval.min(), end) : new Interval(end, interval.max());
  }
}
