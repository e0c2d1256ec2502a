package edgewise.internal.outputs;

import edgewise.internal.evidence.Variation;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.OutputTuning;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Sense;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Measures the effect of a step from a point, free of units: the largest change of a function over
 * that function's size. Function 0 is the objective, or a fit's vector of residuals, and the
 * constraints follow.
 */
final class Yardstick {
  // At the end a variable that is at its optimum has little effect, so it takes less to be blind.
  private static final double BLIND_AT_END = 1e-6;
  // A start counts for no more than this many times the change over one scale at the end.
  private static final double FARTHEST_START = 100;
  // A last value below this share of that change needs a closer look, unless it is below the next.
  private static final double FAR_BELOW = 1e-4;
  private static final double ZERO_SHARE = 1e-14;

  private final Formulas formulas;
  private final Evaluation at;

  /** 0 for a function that does not count. */
  private final double[] sizes;

  /** At an end, each constraint's change over one scale; else 0. */
  private final double[] slopes;

  private final Role role;

  private enum Role {
    START,
    /** At an end that meets the constraints. */
    END,
    /** The same, by the last value alone. */
    CLOSE_UP,
    /** At an end that misses constraints. */
    MISSED
  }

  private Yardstick(Formulas formulas, Evaluation at, Role role) {
    this.formulas = formulas;
    this.at = at;
    this.role = role;
    sizes = new double[1 + at.constraints().length];
    slopes = new double[sizes.length];
  }

  /** At a start, a function's size is that of its value, or of the distance to its limit. */
  static Yardstick atStart(Formulas formulas, Evaluation start) {
    Yardstick yardstick = new Yardstick(formulas, start, Role.START);
    Arrays.setAll(yardstick.sizes, yardstick::ownSize);
    return yardstick;
  }

  /**
   * At the end of a search, the objective's size includes that at the start. Where constraints are
   * missed, they alone count.
   */
  static Yardstick atEnd(ConstrainedMerit goal, Evaluation start, Finish finish) {
    Evaluation end = finish.end();
    if (goal.isSatisfied(end)) {
      double earlier =
          Math.min(Math.abs(start.value().value()), FARTHEST_START * variation(finish));
      return ofLagrangian(finish, Role.END, Math.max(Math.abs(end.value().value()), earlier));
    }
    Yardstick yardstick = new Yardstick(finish.context().evaluator().formulas(), end, Role.MISSED);
    Arrays.setAll(
        yardstick.sizes, k -> k > 0 && goal.misses(end, k - 1) ? yardstick.ownSize(k) : 0);
    return yardstick;
  }

  /**
   * The yardstick of the last value alone, where the scales are those of a far start. Empty if it
   * is not far below the change over one scale, or if it is 0 as far as the search can tell.
   */
  static Optional<Yardstick> closeUp(Finish finish) {
    double value = Math.abs(finish.end().value().value());
    double variation = variation(finish);
    return value > ZERO_SHARE * variation && value < FAR_BELOW * variation
        ? Optional.of(ofLagrangian(finish, Role.CLOSE_UP, value))
        : Optional.empty();
  }

  /** Takes the objective's size. A constraint counts by its multiplier. */
  private static Yardstick ofLagrangian(Finish finish, Role role, double size) {
    SearchContext context = finish.context();
    Yardstick yardstick = new Yardstick(context.evaluator().formulas(), finish.end(), role);
    yardstick.sizes[0] = yardstick.isFit() ? Math.sqrt(size) : size;
    // Rounding may hide the objective's changes at these scales, whatever the constraints show.
    if (LocalSlopes.isLevel(context, finish.end())) {
      return yardstick;
    }
    for (int j = 0; j < finish.multipliers().length; j++) {
      double multiplier = Math.abs(finish.multipliers()[j]);
      yardstick.sizes[j + 1] = multiplier > 0 ? size / multiplier : 0;
    }
    System.arraycopy(
        LocalSlopes.at(context, finish.end()), 0, yardstick.slopes, 1, finish.multipliers().length);
    return yardstick;
  }

  private static double variation(Finish finish) {
    SearchContext context = finish.context();
    return new Variation(
            context.evaluator().history(), Merit.of(Sense.MINIMIZE), context.problem().scales())
        .around(finish.end());
  }

  private double ownSize(int k) {
    double size = Vectors.norm(values(at, k));
    return k == 0
        ? size
        : Math.max(
            size, Math.abs(formulas.study().nonlinear().get(k - 1).slack(at.constraints()[k - 1])));
  }

  /** A function that is 0 at a start gets its size from the median change of the first probes. */
  void calibrate(List<TrialStep> probes) {
    for (int k = 0; k < sizes.length && role == Role.START; k++) {
      int function = k;
      double[] changes =
          probes.stream()
              .filter(probe -> !probe.isFailure())
              .mapToDouble(probe -> Vectors.norm(change(probe.evaluation(), function)))
              .filter(change -> change > 0)
              .sorted()
              .toArray();
      if (sizes[k] == 0) {
        sizes[k] =
            changes.length == 0 ? 1 : changes[(changes.length - 1) / 2] / OutputTuning.FIRST_SLOPES;
      }
    }
  }

  Evaluation at() {
    return at;
  }

  /** Whether any function has a size by which to judge. */
  boolean hasSize() {
    return Arrays.stream(sizes).anyMatch(size -> size > 0);
  }

  /**
   * The effect of the step to an evaluation; infinite if that failed. Of a refused one, only the
   * hard rules are known.
   */
  double effect(Evaluation other) {
    return other.isFailure() && !other.isRefusal()
        ? Double.POSITIVE_INFINITY
        : counted().mapToDouble(k -> Vectors.norm(change(other, k)) / sizes[k]).max().orElse(0);
  }

  /** The effect, or more if the step changes some constraint much for that one's slope. */
  double visibility(Evaluation other) {
    return other.isFailure() && !other.isRefusal()
        ? Double.POSITIVE_INFINITY
        : IntStream.range(0, slopes.length)
            .filter(k -> slopes[k] > 0)
            .mapToDouble(k -> Vectors.norm(change(other, k)) / slopes[k])
            .reduce(effect(other), Math::max);
  }

  /** Whether a search has ended here, so that only a clear finding is worth another. */
  boolean isAtEnd() {
    return role != Role.START;
  }

  /** Whether an effect is as good as none, beside a typical one. */
  boolean isBlind(double effect, double typical) {
    double share = role == Role.END ? BLIND_AT_END : VerdictTuning.BLIND_SHARE;
    return effect <= share * typical;
  }

  /** Whether a move of a variable may have passed all that it can do, as a rate's or a width's. */
  boolean maySaturate(int j, double move) {
    return isFit() || (role == Role.START && move > Math.abs(at.point().get(j)) / 2);
  }

  /**
   * Whether a step with more than some effect is too long: the function's size is firm, or its
   * change is not in proportion to that of a step that is a factor shorter.
   */
  boolean outgrows(Evaluation far, Evaluation near, double factor, double least) {
    return counted()
        .anyMatch(
            k -> {
              double[] whole = change(far, k);
              double[] expected = Vectors.times(factor, change(near, k));
              double larger = Math.max(Vectors.norm(whole), Vectors.norm(expected));
              double effect = Vectors.norm(whole) / sizes[k];
              return (isFirm(k) && effect > factor * least)
                  || (effect > least && Vectors.distance(whole, expected) > larger / 2);
            });
  }

  /** Whether a size is no accident of the point, so that even a linear change is judged by it. */
  private boolean isFirm(int k) {
    return role == Role.END || (role == Role.START && k == 0 && isFit());
  }

  private IntStream counted() {
    return IntStream.range(0, sizes.length).filter(k -> sizes[k] > 0);
  }

  private boolean isFit() {
    return !formulas.study().residuals().isEmpty();
  }

  private double[] change(Evaluation other, int k) {
    double[] here = values(at, k);
    if (!other.isRefusal()) {
      return Vectors.plus(values(other, k), -1, here);
    }
    List<NonlinearConstraint> constraints = formulas.study().nonlinear();
    if (k == 0 || !constraints.get(k - 1).hard()) {
      return new double[here.length];
    }
    double change =
        constraints.get(k - 1).function().value(other.point().toArray(), new double[0]) - here[0];
    return new double[] {Double.isFinite(change) ? change : 0};
  }

  private double[] values(Evaluation evaluation, int k) {
    if (k > 0) {
      return new double[] {evaluation.constraints()[k - 1]};
    }
    return isFit() ? formulas.residuals(evaluation) : new double[] {evaluation.value().value()};
  }
}
