package edgewise.internal.region;

import edgewise.number.Rational;
import edgewise.problem.Variable;
import java.util.List;
import java.util.stream.IntStream;

/** The size of a typical change of each variable, where the user gave none. */
public final class Scales {
  // The scale is 1, or this share of the start or of the range if that is more, but within the
  // range.
  private static final double SHARE = 0.1;

  private Scales() {}

  public static List<Rational> of(List<Variable> variables, Rational[] start) {
    return IntStream.range(0, start.length).mapToObj(j -> of(variables.get(j), start[j])).toList();
  }

  /** A power of two, so that scaling rounds nothing and adds no digits to exact directions. */
  private static Rational of(Variable variable, Rational start) {
    if (variable.scale() != null) {
      return variable.scale();
    }
    double scale = Math.max(1, SHARE * Math.abs(start.doubleValue()));
    double range = variable.bounds().doubleMax() - variable.bounds().doubleMin();
    if (range > 0 && Double.isFinite(range)) {
      scale = Math.min(Math.max(scale, SHARE * range), range);
    }
    return Rational.ONE.scaleByPowerOfTwo(Math.getExponent(scale));
  }
}
