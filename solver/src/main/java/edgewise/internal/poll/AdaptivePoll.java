package edgewise.internal.poll;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.PollReport;
import edgewise.internal.trial.TrialStep;
import edgewise.run.PollKind;
import java.util.List;

/**
 * Polls a cone of dimension k with k + 1 evaluations and no generators: a basis that lies in the
 * cone, then the cone's nearest direction to the descent that those values suggest. If all fail,
 * the projected gradient of a smooth objective is at most a multiple of the step, as after a full
 * poll; docs/search.md has the proof.
 */
final class AdaptivePoll {
  // A projection this much shorter than the gradient is rounding.
  private static final double NEGLIGIBLE = 1e-10;

  private final Iteration iteration;
  private final Halfspaces workingSet;
  private final int workers;

  AdaptivePoll(Iteration iteration, Halfspaces workingSet, int workers) {
    this.iteration = iteration;
    this.workingSet = workingSet;
    this.workers = workers;
  }

  PollReport run() {
    List<double[]> basis =
        SpanningSteps.of(iteration.dimension(), workingSet.cone(), iteration.size());
    boolean complete = true;
    for (int from = 0; from < basis.size() && goesOn(); from += workers) {
      complete &= evaluate(basis.subList(from, Math.min(from + workers, basis.size())));
    }
    if (complete && goesOn()) {
      double[] descent =
          Vectors.times(-1, SimplexGradient.of(iteration.dimension(), iteration.probes()));
      double[] projected = new Projector().projectInside(descent, workingSet.cone());
      if (Vectors.norm(projected) > NEGLIGIBLE * Vectors.norm(descent)) {
        complete = evaluate(List.of(Vectors.withLength(iteration.size(), projected)));
      }
    }
    return new PollReport(
        PollKind.ADAPTIVE, workingSet, List.of(), basis.size() + 1, true, !complete);
  }

  private boolean goesOn() {
    return !iteration.isSuccess() && !iteration.isStopped();
  }

  /** Tells whether every direction gave a value, at the full step or else at half of it. */
  private boolean evaluate(List<double[]> directions) {
    List<double[]> steps = directions.stream().map(this::fitted).toList();
    List<TrialStep> probes = iteration.evaluateSteps(steps);
    List<double[]> shorter =
        probes.stream()
            .filter(probe -> probe.sample() == null)
            .map(probe -> Vectors.times(0.5, probe.step()))
            .toList();
    long values = probes.stream().filter(TrialStep::isInformative).count();
    values += iteration.evaluateSteps(shorter).stream().filter(TrialStep::isInformative).count();
    return values == steps.size();
  }

  /** A step long enough for x to show it, and short enough for the faces outside the cone. */
  private double[] fitted(double[] step) {
    double length =
        Math.max(Vectors.norm(step), iteration.shortestVisibleStep(Vectors.withLength(1, step)));
    return iteration.near(length).without(workingSet).clip(Vectors.withLength(length, step));
  }
}
