package edgewise.internal.search;

import edgewise.internal.analysis.Sampler;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.StepSize;
import edgewise.internal.trial.EvaluatedPoint;
import edgewise.internal.trial.Trials;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Finds points with a value to search from: the user's start, its neighbours, or random ones. */
final class Starts {
  // Where a variable has no bound, samples stay within this many of its scales from the start.
  private static final double REACH = 10;

  // A sample that fails, or cannot be rounded into the region, is drawn again this many times.
  private static final int DRAWS = 10;

  private final Trials trials;
  private final FeasiblePoint origin;
  private final StepSize size;
  private final long seed;
  private @Nullable Sampler sampler;

  Starts(Trials trials, FeasiblePoint origin, StepSize size, long seed) {
    this.trials = trials;
    this.origin = origin;
    this.size = size;
    this.seed = seed;
  }

  /** The start, or else the first point near it or far from it that has a value. */
  Optional<EvaluatedPoint> first() {
    Optional<EvaluatedPoint> start = trials.begin(origin);
    ReducedRegion region = trials.region();
    if (start.isPresent() || region.dimension() == 0) {
      return start;
    }
    Queue<double[]> nearby =
        new ArrayDeque<>(
            SpanningSteps.of(
                region.dimension(), region.near(origin.distances(), size.size()), size.size()));
    // The gate gives up on an objective that never succeeds, but it counts distinct points only.
    int attempts = DRAWS * (DRAWS + region.variables());
    for (int k = 0; k < attempts && start.isEmpty() && !trials.isStopped(); k++) {
      start = begin(k % 2 == 0 && !nearby.isEmpty() ? nearby.remove() : randomStep());
    }
    return start;
  }

  Optional<EvaluatedPoint> random() {
    Optional<EvaluatedPoint> start = Optional.empty();
    for (int k = 0; k < DRAWS && start.isEmpty() && !trials.isStopped(); k++) {
      start = begin(randomStep());
    }
    return start;
  }

  private Optional<EvaluatedPoint> begin(double[] step) {
    return trials.space().move(origin, step, size).flatMap(trials::begin);
  }

  private double[] randomStep() {
    if (sampler == null) {
      ReducedRegion region = trials.region();
      double[] reach = new double[region.variables()];
      Arrays.setAll(reach, j -> REACH * region.scale(j));
      sampler = Sampler.of(region.system(), region.start(), reach, seed);
    }
    return trials.stepTowards(origin, sampler.next());
  }
}
