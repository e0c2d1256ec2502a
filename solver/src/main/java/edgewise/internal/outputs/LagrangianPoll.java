package edgewise.internal.outputs;

import edgewise.internal.composite.Composition;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.PollReport;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.poll.Poll;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.StepSize;
import edgewise.run.PollKind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The judge of a point at which the model has settled: a poll of the augmented Lagrangian, with the
 * model's multipliers and the linear constraints explicit.
 */
final class LagrangianPoll {
  // A step with less than this share outside the span of earlier ones is a combination of them.
  private static final double DEPENDENT = 1e-4;
  // A change of fewer units of the last digit than this gives a poor slope.
  private static final double FEW_UNITS = 1e3;
  // A face that cuts a step to this share is as good as reached.
  private static final double CUT_SHORT = 1e-2;

  private final Iterate iterate;
  private final Proposal proposal;
  private final Resolution resolution;
  private final Iteration iteration;
  private final PollReport report;

  /** What the poll showed. */
  enum Finding {
    /** The signals are smooth. */
    SMOOTH,

    /** Some signal did not change, or only in its last printed digits. */
    TIED,
    /** The signals are not smooth, or evaluations failed. */
    ROUGH
  }

  LagrangianPoll(Iterate iterate, Proposal proposal, AugmentedLagrangian lagrangian) {
    this.iterate = iterate;
    this.proposal = proposal;
    Evaluation centre = iterate.evaluation();
    SearchContext context = iterate.context().with(lagrangian, iterate.context().options());
    context.noise().learn(iterate.noise(proposal), centre);
    Resolution own = context.resolutionAt(centre);
    resolution = new Resolution(own.noise(), Math.max(own.variation(), proposal.pull()));
    StepSize step =
        context
            .problem()
            .firstStep()
            .atMost(
                Math.max(
                    context.toleranceAt(centre),
                    resolution.isCoarse() ? resolution.stencilWidth() / 2 : 0));
    // No trial ends the poll early: the model learns from all, and its multipliers then judge them.
    iteration =
        context.driver().open(context.driver().resume(centre, step), step, Double.MAX_VALUE);
    Poll poll = context.polls().at(iteration, step.size(), any -> 0);
    context.driver().run(iteration, poll.strategy());
    report = poll.report();
    context.driver().closePoll(iteration, report);
  }

  double step() {
    return iteration.size();
  }

  PollKind kind() {
    return report.kind();
  }

  Resolution resolution() {
    return resolution;
  }

  Finding finding() {
    boolean failed =
        iteration.trials().stream()
            .anyMatch(trial -> trial.isFailure() && !trial.evaluation().isRefusal());
    List<TrialStep> trials = iteration.trials().stream().filter(TrialStep::isInformative).toList();
    if (failed || !isSmooth(trials)) {
      return Finding.ROUGH;
    }

    return isTied(trials) ? Finding.TIED : Finding.SMOOTH;
  }

  /** Whether no trial lowers a Lagrangian by more than curvature and noise explain. */
  boolean fails(AugmentedLagrangian lagrangian) {
    double allowed = resolution.negligibleSlope(step()) * step();
    return iteration.trials().stream()
        .filter(trial -> trial.length() > CUT_SHORT * step())
        .allMatch(
            trial ->
                lagrangian.change(iteration.centre().evaluation(), trial.evaluation()) >= -allowed);
  }

  /**
   * Whether a signal that the Lagrangian depends on has hardly changed in any trial. A fit has
   * many, so all count as one.
   */
  private boolean isTied(List<TrialStep> trials) {
    double[] weights = proposal.step().signalWeights();
    double[] centre = iterate.composition().signals(iteration.centre().evaluation());
    List<double[]> ends =
        trials.stream().map(trial -> iterate.composition().signals(trial.evaluation())).toList();
    long used = Arrays.stream(weights).filter(weight -> weight != 0).count();
    long tied =
        IntStream.range(0, weights.length)
            .filter(k -> weights[k] != 0 && ends.stream().allMatch(end -> isTie(centre[k], end[k])))
            .count();
    return !trials.isEmpty() && tied > (iterate.composition().isFit() ? used / 2 : 0);
  }

  private static boolean isTie(double a, double b) {
    return a == b || (Math.abs(a - b) < FEW_UNITS * Math.min(lastDigit(a), lastDigit(b)));
  }

  /** The unit of the last digit of the shortest decimal that gives a double. */
  private static double lastDigit(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().ulp().doubleValue();
  }

  /**
   * Whether each step that is a combination of others changes the signals as that combination does.
   */
  private boolean isSmooth(List<TrialStep> trials) {
    double allowed = 10 * resolution.negligibleSlope(step()) * step();
    UpdatedQr span = new UpdatedQr();
    List<double[]> changes = new ArrayList<>();
    for (TrialStep trial : trials) {
      UpdatedQr.Split split = span.split(trial.step());
      double[] change = weightedChanges(trial);
      if (Vectors.norm(split.remainder()) > DEPENDENT * trial.length()) {
        span.append(split);
        changes.add(change);
      } else {
        double[] weights = span.weights(split.coordinates());
        double[] expected = Matrices.combine(weights, changes.toArray(double[][]::new));
        double slack = Vectors.norm(split.remainder()) * resolution.variation() * 10;
        if (Vectors.distance(change, expected) > allowed * (1 + Vectors.norm(weights)) + slack) {
          return false;
        }
      }
    }
    return true;
  }

  private double[] weightedChanges(TrialStep trial) {
    Composition composition = iterate.composition();
    double[] changes =
        Vectors.plus(
            composition.signals(trial.evaluation()),
            -1,
            composition.signals(iteration.centre().evaluation()));
    Arrays.setAll(changes, k -> changes[k] * proposal.step().signalWeights()[k]);
    return changes;
  }
}
