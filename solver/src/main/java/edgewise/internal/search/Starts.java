package edgewise.internal.search;

import static edgewise.internal.tuning.SearchTuning.START_DRAWS;
import static edgewise.internal.tuning.SearchTuning.START_REACH;

import edgewise.internal.analysis.RandomPoints;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.Space;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/** Finds points with a value to search from: the user's start, its neighbours, or random ones. */
public final class Starts {
  private final Driver driver;
  private final PreparedProblem problem;
  private final FeasiblePoint origin;
  private final long seed;
  private @Nullable RandomPoints sampler;

  public Starts(SearchContext context, FeasiblePoint origin) {
    driver = context.driver();
    problem = context.problem();
    seed = context.options().seed();
    this.origin = origin;
  }

  /** The start, or else the first point near it or far from it that has a value. */
  public Optional<EvaluatedPoint> first() {
    Optional<EvaluatedPoint> start = driver.begin(origin);
    Space space = problem.space();
    if (start.isPresent() || space.dimension() == 0) {
      return start;
    }
    double size = problem.firstStep().size();
    Queue<double[]> nearby =
        new ArrayDeque<>(SpanningSteps.of(space.dimension(), space.near(origin, size), size));
    // The evaluator gives up after enough distinct failures. This limit is for a region so small
    // that the draws repeat themselves.
    int attempts = START_DRAWS * (START_DRAWS + origin.point().size());
    for (int k = 0; k < attempts && start.isEmpty() && !driver.isStopped(); k++) {
      start = begin(k % 2 == 0 && !nearby.isEmpty() ? nearby.remove() : randomStep());
    }
    return start;
  }

  /** A random point of the region that has a value, if a few draws find one. */
  public Optional<EvaluatedPoint> random() {
    Optional<EvaluatedPoint> start = Optional.empty();
    for (int k = 0; k < START_DRAWS && start.isEmpty() && !driver.isStopped(); k++) {
      start = begin(randomStep());
    }
    return start;
  }

  private Optional<EvaluatedPoint> begin(double[] step) {
    return problem.space().move(origin, step, problem.firstStep()).flatMap(driver::begin);
  }

  /** The step from the origin to a random point of the region. */
  public double[] randomStep() {
    if (sampler == null) {
      ReducedRegion region = problem.region();
      double[] reach = new double[region.variables()];
      Arrays.setAll(reach, j -> START_REACH * region.scale(j));
      sampler = RandomPoints.of(region.system(), region.start(), reach, seed);
    }
    return problem.space().stepTowards(origin, sampler.next());
  }
}
