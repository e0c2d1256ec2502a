package edgewise.internal.region;

import static edgewise.internal.tuning.VerdictTuning.LOG_DRIFT;
import static edgewise.internal.tuning.VerdictTuning.ORDINARY_SIZE;
import static edgewise.internal.tuning.VerdictTuning.OUTGROWN;

import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The size of a typical change of each variable: the user's, or else a guess that the values may
 * correct. Guesses are powers of two, so that scaling rounds nothing and adds no digits to exact
 * directions. Immutable.
 */
public final class Scales {
  // A guess from a finite range, or from a large start in one, is this share of it.
  private static final double SHARE = 0.1;

  // A smaller size than this is taken for the variable's unit.
  private static final double SMALL = 0.1;

  // Below this share of a variable's size, the default last step would not change it in doubles.
  private static final double LEAST_SHARE = 0x1p-21;

  private final List<Variable> variables;
  private final Set<Integer> logarithmic;
  private final List<Rational> scales;
  private final double[] doubles;
  private final int[] fixed;

  private Scales(List<Variable> variables, Set<Integer> logarithmic, List<Rational> scales) {
    this.variables = variables;
    this.logarithmic = logarithmic;
    this.scales = scales;
    fixed =
        IntStream.range(0, scales.size())
            .filter(j -> variables.get(j).bounds().isPoint())
            .toArray();
    doubles = scales.stream().mapToDouble(Rational::doubleValue).toArray();
  }

  /** Guesses from the region as written and a feasible start. */
  public static Scales guess(Region region, Rational[] start, Set<Integer> logarithmic) {
    double[] sizes = Sizes.of(region);
    List<Rational> scales = new ArrayList<>();
    for (Variable variable : region.variables()) {
      int j = scales.size();
      double at = Math.abs(start[j].doubleValue());
      scales.add(
          variable.scale() != null
              ? variable.scale()
              : powerOfTwo(logarithmic.contains(j) ? at : guess(variable, at, sizes[j])));
    }
    return new Scales(region.variables(), logarithmic, List.copyOf(scales));
  }

  public List<Rational> values() {
    return scales;
  }

  public double get(int j) {
    return doubles[j];
  }

  /** The positive variables that are measured by their ratios. */
  public Set<Integer> logarithmic() {
    return logarithmic;
  }

  /** Whether the values may correct a variable's scale. */
  public boolean isGuess(int j) {
    return variables.get(j).scale() == null && !logarithmic.contains(j);
  }

  /** The distance between two points, in these scales. */
  public double distance(Point a, Point b) {
    double[] change = new double[doubles.length];
    Arrays.setAll(change, j -> (a.get(j) - b.get(j)) / doubles[j]);
    return Vectors.norm(change);
  }

  /** Whether two points agree in the fixed variables, as those at other grid values do not. */
  public boolean areComparable(Point a, Point b) {
    return Arrays.stream(fixed).allMatch(j -> a.get(j) == b.get(j));
  }

  /** The distance by which rounding to doubles can move a point. */
  public double rounding(Point x) {
    return IntStream.range(0, doubles.length)
        .mapToDouble(j -> Math.ulp(x.get(j)) / doubles[j])
        .max()
        .orElse(0);
  }

  /**
   * Returns the scales that some variables are wanted to have at x, as far as their ranges and
   * doubles allow; empty if that changes none by more than a factor of 4.
   */
  public Optional<Scales> corrected(Point x, Map<Integer, Double> wanted) {
    List<Rational> next = new ArrayList<>(scales);
    wanted.forEach(
        (j, scale) -> {
          double allowed =
              Math.max(Math.min(scale, range(variables.get(j))), LEAST_SHARE * Math.abs(x.get(j)));
          if (Double.isFinite(allowed)
              && allowed >= Double.MIN_NORMAL
              && Math.abs(Math.getExponent(allowed) - Math.getExponent(doubles[j])) > 2) {
            next.set(j, powerOfTwo(allowed));
          }
        });
    return next.equals(scales)
        ? Optional.empty()
        : Optional.of(new Scales(variables, logarithmic, List.copyOf(next)));
  }

  /** Returns new scales if a search that began at one point has left these behind at another. */
  public Optional<Scales> following(Point origin, Point x) {
    Map<Integer, Double> wanted = new HashMap<>();
    boolean due = false;
    for (int j = 0; j < doubles.length; j++) {
      double moved = Math.abs(x.get(j) - origin.get(j));
      if (logarithmic.contains(j)) {
        wanted.put(j, x.get(j));
        due |= x.get(j) > LOG_DRIFT * doubles[j] || x.get(j) < doubles[j] / LOG_DRIFT;
      } else if (isGuess(j) && moved > ORDINARY_SIZE * doubles[j]) {
        wanted.put(j, moved);
        due |= moved > OUTGROWN * doubles[j];
      }
    }
    return due ? corrected(x, wanted) : Optional.empty();
  }

  /** A finite range is the best evidence, unless it is so generous that it means none. */
  private static double guess(Variable variable, double start, double size) {
    double range = range(variable);
    if (range > 0 && Double.isFinite(range)) {
      double byRange = Math.min(SHARE * range, ORDINARY_SIZE * Math.max(1, start));
      return Math.min(Math.max(Math.max(1, SHARE * start), byRange), range);
    }
    boolean isOrdinary = size >= SMALL && size <= ORDINARY_SIZE / SHARE;
    double bySize = isOrdinary ? 1 : size < 1 ? size : size / 2;
    return Math.max(bySize, start / 2);
  }

  private static double range(Variable variable) {
    Interval bounds = Regions.withoutHugeBounds(variable.bounds());
    return bounds.doubleMax() - bounds.doubleMin();
  }

  private static Rational powerOfTwo(double size) {
    return Rational.ONE.scaleByPowerOfTwo(Math.getExponent(size));
  }
}
