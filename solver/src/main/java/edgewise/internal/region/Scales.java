package edgewise.internal.region;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Point;
import edgewise.problem.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** The size of a typical change of each variable: the user's, or else a guess. */
public final class Scales {
  // The guess is 1, or this share of the start or of the range if that is more, within the range.
  private static final double SHARE = 0.1;

  // A guess beyond this many times a variable's size, or 1, comes from bounds that mean "none".
  private static final double LARGEST = 1000;

  private final List<Variable> variables;
  private final List<Rational> scales;

  public Scales(List<Variable> variables, Rational[] start) {
    this.variables = variables;
    scales =
        IntStream.range(0, start.length).mapToObj(j -> of(variables.get(j), start[j])).toList();
  }

  public List<Rational> values() {
    return scales;
  }

  /** The factor, at least 1, by which the guesses are too large for a point far below the start. */
  public double excessAt(Point x) {
    return IntStream.range(0, x.size())
        .filter(j -> variables.get(j).scale() == null)
        .mapToDouble(j -> scales.get(j).doubleValue() / largestAt(x.get(j)))
        .reduce(1, Math::max);
  }

  /** A power of two, so that scaling rounds nothing and adds no digits to exact directions. */
  private static Rational of(Variable variable, Rational start) {
    if (variable.scale() != null) {
      return variable.scale();
    }
    double scale = Math.max(1, SHARE * Math.abs(start.doubleValue()));
    Interval bounds = Regions.withoutHugeBounds(variable.bounds());
    double range = bounds.doubleMax() - bounds.doubleMin();
    if (range > 0 && Double.isFinite(range)) {
      double byRange = Math.min(SHARE * range, largestAt(start.doubleValue()));
      scale = Math.min(Math.max(scale, byRange), range);
    }
    return Rational.ONE.scaleByPowerOfTwo(Math.getExponent(scale));
  }

  private static double largestAt(double value) {
    return LARGEST * Math.max(1, Math.abs(value));
  }
}
