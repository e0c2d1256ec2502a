package edgewise.internal.merit;

import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Study;
import edgewise.run.Assessment;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * Ranks the points that meet the nonlinear constraints first, by their objective. The others follow
 * by the sum of their violations, each in units of its constraint's tolerance.
 */
public final class ConstrainedMerit implements Merit {
  private static final double TOLERANCE = 1e-6;
  // No value can be asked to come nearer to a limit than this many units in its last place.
  private static final double ULPS = 4;
  // A value is rounded several times, and so is the point.
  private static final double ROUNDINGS = 8;
  // A miss of more than this share of the terms is not due to their rounding.
  private static final double ROUNDING_SHARE = 1e-12;
  // Sizes within this factor of each other are as good as the same.
  private static final double FAR_BELOW = 4;

  private final Study study;
  private final List<NonlinearConstraint> constraints;
  private final Merit objective;

  /** The largest size of each constraint's values so far, or its size near a result. */
  private final double[] sizes;

  /** The size of each constraint's terms near a result. */
  private final double[] terms;

  /** Whether a size is that near a result, which values from elsewhere no longer change. */
  private final boolean[] isLocal;

  public ConstrainedMerit(Study study) {
    this.study = study;
    constraints = study.nonlinear();
    objective = Merit.of(study.sense());
    sizes = new double[constraints.size()];
    terms = new double[sizes.length];
    isLocal = new boolean[sizes.length];
  }

  public List<NonlinearConstraint> constraints() {
    return constraints;
  }

  /** Learns the constraints' sizes. This only widens tolerances, so a satisfied point stays so. */
  @Override
  public void observe(Evaluation evaluation) {
    for (int j = 0; j < sizes.length && !evaluation.isFailure(); j++) {
      sizes[j] = isLocal[j] ? sizes[j] : Math.max(sizes[j], Math.abs(evaluation.constraints()[j]));
    }
  }

  /**
   * Takes each constraint's change over one scale near a result, or 0, and the size of its terms,
   * or 0. Tells whether a tolerance has changed, and with it the order of evaluations.
   */
  public boolean localize(Evaluation at, double[] slopes, double[] termsThere, boolean mayWiden) {
    boolean changed = false;
    for (int j = 0; j < sizes.length; j++) {
      double before = tolerance(j);
      if (slopes[j] > 0) {
        double local = Math.max(slopes[j], Math.abs(at.constraints()[j]));
        sizes[j] =
            FAR_BELOW * local < sizes[j] || (mayWiden && local > sizes[j]) ? local : sizes[j];
        isLocal[j] = true;
      }
      boolean mayBeRounding = misses(at, j) && -slack(at, j) <= ROUNDING_SHARE * termsThere[j];
      if (mayBeRounding && (terms[j] == 0 || mayWiden)) {
        terms[j] = termsThere[j];
      }
      changed |= tolerance(j) != before;
    }
    return changed;
  }

  /** By how much constraint j may be missed. For a hard rule it is only a unit of violation. */
  public double tolerance(int j) {
    NonlinearConstraint constraint = constraints.get(j);
    double limit =
        DoubleStream.of(constraint.min(), constraint.max())
            .filter(Double::isFinite)
            .map(Math::abs)
            .reduce(0, Math::max);
    double size = limit > 0 ? limit : sizes[j] > 0 ? sizes[j] : 1;
    return constraint
        .tolerance()
        .orElse(
            Math.max(
                TOLERANCE * Math.min(1, size),
                ULPS * Math.ulp(Math.max(limit, ROUNDINGS * terms[j]))));
  }

  @Override
  public boolean isSatisfied(Evaluation evaluation) {
    return !evaluation.isFailure()
        && IntStream.range(0, sizes.length).noneMatch(j -> misses(evaluation, j));
  }

  @Override
  public boolean prefers(Evaluation candidate, Evaluation incumbent) {
    if (candidate.isFailure() || incumbent.isFailure()) {
      return !candidate.isFailure();
    }
    int order = Double.compare(violation(candidate), violation(incumbent));
    return order == 0 ? objective.prefers(candidate, incumbent) : order < 0;
  }

  /** The change of the objective, or of the violation if that differs. */
  @Override
  public double change(Evaluation from, Evaluation to) {
    double rise = to.isFailure() ? 0 : violation(to) - violation(from);
    return rise == 0 ? objective.change(from, to) : rise;
  }

  @Override
  public double rounding(Evaluation evaluation) {
    return objective.rounding(evaluation);
  }

  @Override
  public Optional<Assessment> assess(Evaluation evaluation) {
    return Optional.of(evaluation).filter(any -> !any.isFailure()).map(this::assessValue);
  }

  private Assessment assessValue(Evaluation evaluation) {
    return Assessment.of(
        study,
        evaluation.outputs(),
        IntStream.range(0, sizes.length).mapToObj(j -> slack(evaluation, j)).toList(),
        IntStream.range(0, sizes.length)
            .filter(j -> misses(evaluation, j))
            .mapToObj(j -> constraints.get(j).name())
            .toList());
  }

  /** 0 for a satisfied point. */
  private double violation(Evaluation evaluation) {
    return isSatisfied(evaluation)
        ? 0
        : IntStream.range(0, sizes.length)
            .mapToDouble(j -> Math.max(0, -slack(evaluation, j)) / tolerance(j))
            .sum();
  }

  /** Whether an evaluation with a value is outside constraint j's tolerance. */
  public boolean misses(Evaluation evaluation, int j) {
    double slack = slack(evaluation, j);
    return slack < 0 && (constraints.get(j).hard() || slack < -tolerance(j));
  }

  private double slack(Evaluation evaluation, int j) {
    return constraints.get(j).slack(evaluation.constraints()[j]);
  }
}
