package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.composite.Subproblem;
import edgewise.internal.evidence.Multipliers;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.run.Result;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The multipliers of all constraints, from a model whose best step is to stay where it is. */
final class ModelMultipliers {
  private static final double DEPENDENT = 1e-6;
  // Under noise, the multipliers may leave this share of the slope unexplained.
  private static final double NOISY_REST = 0.25;

  private ModelMultipliers() {}

  /** Empty if the errors of the slopes could change them much, or if none exist. */
  static Optional<Result.Optimality> of(
      Iterate iterate, Proposal proposal, ConstrainedMerit goal, Resolution resolution) {
    PreparedProblem problem = iterate.context().problem();
    Subproblem.Step step = proposal.step();
    StepFrame frame = proposal.frame();
    double near =
        Math.max(
            iterate.context().options().stepTolerance(),
            resolution.isCoarse() ? resolution.shortestStep() : 0);
    Result.Optimality linear =
        new Multipliers(
                problem.written(), problem.region(), iterate.centre().location().distances(), near)
            .of(frame.toGradient(step.gradient()));
    double[] multipliers = step.multipliers();
    List<double[]> normals =
        new ArrayList<>(Arrays.asList(frame.near(iterate.centre().location(), near).normals()));
    double largest = Vectors.norm(step.gradient());
    for (int j = 0; j < multipliers.length; j++) {
      if (NamedMultipliers.isActive(goal, iterate.evaluation(), j, multipliers[j])) {
        normals.add(step.normals().get(j));
        largest = Math.max(largest, Math.abs(multipliers[j]) * Vectors.norm(step.normals().get(j)));
      }
    }
    UpdatedQr span = new UpdatedQr();
    boolean independent =
        normals.stream()
            .allMatch(
                normal ->
                    Vectors.norm(normal) > 0
                        && span.appendIfIndependent(Vectors.withLength(1, normal), DEPENDENT));
    boolean isDoubtful =
        resolution.isCoarse()
            && !normals.isEmpty()
            && new Geometry(proposal, iterate.penalty(), true).slopeError()
                > VerdictTuning.MULTIPLIER_ERROR * largest;
    boolean explainsSlope =
        normals.isEmpty()
            || linear.stationarity()
                <= (resolution.isCoarse() ? NOISY_REST : VerdictTuning.MULTIPLIER_ERROR)
                    * iterate.variation(proposal);
    return isDoubtful || !explainsSlope || iterate.isDegenerate(proposal)
        ? Optional.empty()
        : Optional.of(
            NamedMultipliers.add(linear, goal, iterate.evaluation(), multipliers, independent));
  }
}
