package edgewise.internal.evidence;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.run.PollKind;
import java.util.function.ToDoubleFunction;

/**
 * A poll that failed at the last step size.
 *
 * @param predictions the linear part of the change that a model expected from each of its trials,
 *     in order
 */
public record FinalPoll(Iteration iteration, PollKind kind, double[] predictions) {
  public static FinalPoll of(Iteration iteration, PollKind kind, ToDoubleFunction<double[]> model) {
    return new FinalPoll(
        iteration,
        kind,
        iteration.trials().stream()
            .map(TrialStep::step)
            .mapToDouble(
                step ->
                    (model.applyAsDouble(step) - model.applyAsDouble(Vectors.times(-1, step))) / 2)
            .toArray());
  }
}
