package edgewise.internal.iteration;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.space.FeasiblePoint;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A trial as seen from the iterate.
 *
 * @param step the step that was really taken
 * @param end where it ended
 * @param evaluation what was found there
 * @param change by how much that is worse than the iterate; infinite if it failed
 */
public record TrialStep(double[] step, FeasiblePoint end, Evaluation evaluation, double change) {
  /** The median size of some measure over the informative trials; 0 if there are none. */
  public static double median(List<TrialStep> trials, ToDoubleFunction<TrialStep> measure) {
    double[] sizes =
        trials.stream()
            .filter(TrialStep::isInformative)
            .mapToDouble(measure)
            .map(Math::abs)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
  }

  public boolean isFailure() {
    return evaluation.isFailure();
  }

  /** Whether it gives a slope. */
  public boolean isInformative() {
    return Double.isFinite(change) && length() > 0;
  }

  public double length() {
    return Vectors.norm(step);
  }

  public double slope() {
    return change / length();
  }

  /** The end of a trial that is not a failure. */
  public EvaluatedPoint reached() {
    return new EvaluatedPoint(end, evaluation);
  }
}
