package edgewise.internal.workers;

import edgewise.problem.BlackBox;
import edgewise.problem.LostEvaluationException;
import edgewise.problem.Outcome;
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
    implements Callable<Outcome>, Serializable {
  @Override
  public Outcome call() throws InterruptedException, LostEvaluationException {
    Outcome outcome;
    try {
      outcome = Objects.requireNonNull(objective.evaluate(number, point), "the outcome is null");
    } catch (InterruptedException | LostEvaluationException | RunAbortedException e) {
      throw e;
    } catch (Exception e) {
      boolean wrapsInterrupt = e.getCause() instanceof InterruptedException;
      if (wrapsInterrupt) {
        throw new InterruptedException();
      }
      outcome = new Outcome.Failure(e.toString());
    }
    if (outcome instanceof Outcome.Failure && Thread.interrupted()) {
      throw new InterruptedException();
    }
    return outcome;
  }
}
