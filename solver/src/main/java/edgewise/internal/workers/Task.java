package edgewise.internal.workers;

import edgewise.problem.BlackBox;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.RunAbortedException;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.Callable;

/**
 * One call of the objective, which can travel to another machine. The objective's own exceptions
 * become failures here, so whatever else an executor throws is known not to be the objective's.
 */
record Task(BlackBox objective, int number, Point point)
    implements Callable<Outputs>, Serializable {
  @Override
  public Outputs call() throws InterruptedException, LostEvaluationException {
    Outputs outputs;
    try {
      outputs = Objects.requireNonNull(objective.outputs(number, point), "the outputs are null");
    } catch (InterruptedException | LostEvaluationException | RunAbortedException e) {
      throw e;
    } catch (Exception e) {
      boolean wrapsInterrupt = e.getCause() instanceof InterruptedException;
      if (wrapsInterrupt) {
        throw new InterruptedException();
      }
      outputs = Outputs.failure(e.toString());
    }
    if (outputs.size() == 0 && Thread.interrupted()) {
      throw new InterruptedException();
    }
    return outputs;
  }
}
