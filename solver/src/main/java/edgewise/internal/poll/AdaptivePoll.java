package edgewise.internal.poll;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.PollReport;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.run.PollKind;
import java.util.List;

/**
 * Polls a cone of dimension k with k + 1 evaluations and no generators: a basis that lies in the
 * cone, then the cone's nearest direction to the descent that those values suggest. If all fail,
 * the projected gradient of a smooth objective is at most a multiple of the step, as after a full
 * poll; docs/theory.md has the proof.
 */
final class AdaptivePoll implements Poll {
  // A projection this much shorter than the gradient is rounding.
  private static final double NEGLIGIBLE = 1e-10;

  private final Iteration iteration;
  private final Halfspaces workingSet;
  private final int workers;
  private final List<double[]> basis;

  /** The directions so far, each of which must give a value. */
  private int directions;

  AdaptivePoll(Iteration iteration, Halfspaces workingSet, int workers) {
    this.iteration = iteration;
    this.workingSet = workingSet;
    this.workers = workers;
    basis = SpanningSteps.of(iteration.dimension(), workingSet.cone(), iteration.size());
  }

  @Override
  public Strategy strategy() {
    return along(basis).then(unused -> descent());
  }

  @Override
  public PollReport report() {
    return new PollReport(
        PollKind.ADAPTIVE, workingSet, List.of(), basis.size() + 1, true, lacksValues());
  }

  private Strategy descent() {
    if (iteration.isSuccess() || lacksValues()) {
      return Strategy.NONE;
    }
    double[] descent =
        Vectors.times(-1, SimplexGradient.of(iteration.dimension(), iteration.trials()));
    double[] projected = new Projector().projectInside(descent, workingSet.cone());
    return Vectors.norm(projected) > NEGLIGIBLE * Vectors.norm(descent)
        ? along(List.of(Vectors.withLength(iteration.size(), projected)))
        : Strategy.NONE;
  }

  private Strategy along(List<double[]> steps) {
    directions += steps.size();
    return TrialList.ofSteps(iteration, steps.stream().map(this::fitted).toList())
        .untilSuccess(workers)
        .halvingFailures();
  }

  private boolean lacksValues() {
    return iteration.trials().stream().filter(TrialStep::isInformative).count() < directions;
  }

  /** A step long enough for x to show it, and short enough for the faces outside the cone. */
  private double[] fitted(double[] step) {
    double visible = iteration.shortestVisibleStep(Vectors.withLength(1, step));
    double length = Math.max(Vectors.norm(step), visible);
    return iteration.near(length).without(workingSet).clip(Vectors.withLength(length, step));
  }
}
