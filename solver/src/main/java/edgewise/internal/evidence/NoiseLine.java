package edgewise.internal.evidence;

import static edgewise.internal.tuning.VerdictTuning.JUMP;
import static edgewise.internal.tuning.VerdictTuning.NEGLIGIBLE_NOISE;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.merit.NoiseLevel;
import edgewise.internal.merit.NoiseLevel.Clarity;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Measures the noise from the values along a line, after Moré and Wild (2011). The line is as short
 * as it can be while its values differ, so that curvature and kinks add nothing.
 */
public final class NoiseLine {
  // Unequal gaps, so that rounded values cannot fall on a straight line. The last is the first
  // probe.
  private static final double[] PLACES = {0, 0.13, 0.22, 0.37, 0.47, 0.64, 0.76, 0.85, 1};

  // The factor by which a line whose values are all, or too often, equal is lengthened.
  private static final double GROWTH_IF_FLAT = 32;
  private static final double GROWTH_IF_TIED = 5;

  // Values that are equal over this length are a plateau, and not rounded.
  private static final double LONGEST = 0.5;

  // A kink or a jump spoils half of the differences. If the rest are this much smaller, it is one.
  private static final double ISOLATED = 30;

  // Values look random if they turn this often, by this many times what the line's length explains.
  // Rounding gives a staircase, with no turns.
  private static final int TURNS = 2;
  private static final double UNEXPLAINED = 100;

  // Wiggles that are shorter than this are noise, and longer ones are local minima.
  private static final double WIGGLES = 5e-3;

  // Two measurements of the same noise differ by less than this factor.
  private static final double ALIKE = 3;

  private final Iteration iteration;
  private final double variation;
  private boolean looksRandom;
  private final double negligible;

  /** A rise that leads to a penalty, and is no noise. */
  private final double jump;

  private final double[] direction;
  private OptionalDouble deviation = OptionalDouble.empty();

  /** Whether two values differed by so little that no noise can matter. */
  private boolean isFine;

  public NoiseLine(Iteration iteration, Resolution known, long seed) {
    this.iteration = iteration;
    variation = known.variation();
    negligible = Math.max(known.noise(), NEGLIGIBLE_NOISE * known.variation());
    jump = Math.min(known.penalty(), JUMP * known.variation());
    direction = InwardSteps.random(iteration, LONGEST, new SplittableRandom(seed));
  }

  /** Where a line's points lie, as shares of its length. */
  public static DoubleStream places() {
    return Arrays.stream(PLACES);
  }

  /** The trials of a line that begins with about this length. */
  public Strategy from(double length) {
    double visible = 4 * GROWTH_IF_FLAT * iteration.shortestVisibleStep(direction);
    return probe(Math.max(length, visible) / LONGEST)
        .then(
            unused ->
                deviation.orElse(0) > negligible || isFine
                    ? Strategy.NONE
                    : wiggles(WIGGLES / LONGEST));
  }

  /**
   * Passes on the deviation that it found, and tells whether that is clearly more than was known.
   */
  public boolean teach(NoiseLevel noise) {
    double found = deviation.orElse(0);
    boolean isNews = iteration.resolves(found, Clarity.MEASURABLE) && found > negligible;
    if (isNews) {
      noise.learn(found, iteration.centre().evaluation());
    }
    if (isNews && looksRandom) {
      noise.suspectRandomness();
    }
    return isNews;
  }

  /**
   * Tries two long lines, for wiggles that the shortest cannot see. Those are as large on both,
   * where the effect of a kink or of curvature is larger on the longer.
   */
  private Strategy wiggles(double share) {
    deviation = OptionalDouble.empty();
    return probe(share / GROWTH_IF_FLAT)
        .then(
            unused -> {
              double shorter = deviation.orElse(0);
              deviation = OptionalDouble.empty();
              return shorter <= negligible
                  ? Strategy.NONE
                  : probe(share).then(done -> keepIfAlike(shorter));
            });
  }

  private Strategy keepIfAlike(double shorter) {
    double longer = deviation.orElse(0);
    deviation =
        longer < ALIKE * shorter && shorter < ALIKE * longer ? deviation : OptionalDouble.empty();
    return Strategy.NONE;
  }

  /** Tries the end of the line that is this share of the direction. */
  private Strategy probe(double share) {
    if (share > 1 || Vectors.norm(direction) == 0) {
      return Strategy.NONE;
    }
    int before = iteration.trials().size();
    return TrialList.ofSteps(iteration, List.of(Vectors.times(share, direction)))
        .then(unused -> afterProbe(share, before));
  }

  private Strategy afterProbe(double share, int first) {
    double change =
        first < iteration.trials().size() ? Math.abs(iteration.trials().get(first).change()) : 0;
    if (change == 0) {
      return probe(GROWTH_IF_FLAT * share);
    }
    if (change < negligible) {
      isFine = true;
      return Strategy.NONE;
    }
    List<double[]> steps =
        Arrays.stream(PLACES, 1, PLACES.length - 1)
            .mapToObj(place -> Vectors.times(share * place, direction))
            .toList();
    return TrialList.ofSteps(iteration, steps).then(unused -> afterLine(share, first));
  }

  private Strategy afterLine(double share, int first) {
    NavigableMap<Double, Double> line = new TreeMap<>(Map.of(0.0, 0.0));
    iteration.trials().subList(first, iteration.trials().size()).stream()
        .filter(trial -> trial.isInformative() && Math.abs(trial.change()) < jump)
        .forEach(trial -> line.put(trial.length() / share, trial.change()));
    if (2 * Set.copyOf(line.values()).size() <= line.size() && GROWTH_IF_TIED * share <= 1) {
      return probe(GROWTH_IF_TIED * share);
    }
    deviation = deviation(array(line.keySet()), array(line.values()));
    looksRandom =
        goesUpAndDown(array(line.values()))
            && deviation.orElse(0) > UNEXPLAINED * variation * share * Vectors.norm(direction);
    return Strategy.NONE;
  }

  /** The deviation of some values, if their third differences are those of noise. */
  public static OptionalDouble deviation(double[] places, double[] values) {
    double[] differences = new double[Math.max(0, places.length - 3)];
    Arrays.setAll(differences, i -> thirdDifference(places, values, i));
    boolean changesSign =
        Arrays.stream(differences).anyMatch(d -> d > 0)
            && Arrays.stream(differences).anyMatch(d -> d < 0);
    if (!changesSign) {
      return OptionalDouble.empty();
    }
    double[] sizes = Arrays.stream(differences).map(Math::abs).sorted().toArray();
    double all = scatter(places, values);
    double calm = sizes[(sizes.length - 1) / 2];
    return OptionalDouble.of(all > ISOLATED * calm ? calm : all);
  }

  /** The deviation of the values from their least-squares parabola. */
  private static double scatter(double[] places, double[] values) {
    UpdatedQr parabolas = new UpdatedQr();
    for (int power = 0; power <= 2; power++) {
      int k = power;
      parabolas.append(
          parabolas.split(Arrays.stream(places).map(t -> StrictMath.pow(t, k)).toArray()));
    }
    return Vectors.norm(parabolas.split(values).remainder()) / Math.sqrt(places.length - 3.0);
  }

  /** A divided difference with weights of unit length, so that it has the values' deviation. */
  private static double thirdDifference(double[] places, double[] values, int first) {
    double[] weights = {1, 1, 1, 1};
    for (int i = 0; i < weights.length; i++) {
      for (int k = 0; k < weights.length; k++) {
        weights[i] /= k == i ? 1 : places[first + i] - places[first + k];
      }
    }
    return Vectors.dot(
        Vectors.withLength(1, weights), Arrays.copyOfRange(values, first, first + 4));
  }

  /** Whether some values change between rising and falling as often as random ones do. */
  public static boolean goesUpAndDown(double[] values) {
    double[] signs =
        IntStream.range(1, values.length)
            .mapToDouble(i -> Math.signum(values[i] - values[i - 1]))
            .filter(sign -> sign != 0)
            .toArray();
    return IntStream.range(1, signs.length).filter(i -> signs[i] != signs[i - 1]).count() >= TURNS;
  }

  private static double[] array(Collection<Double> values) {
    return values.stream().mapToDouble(Double::doubleValue).toArray();
  }
}
