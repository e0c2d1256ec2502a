package edgewise.internal.trial;

import edgewise.internal.floating.vector.Vectors;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A trial as seen from the iterate.
 *
 * @param step the step that was really taken
 * @param sample its end, or null if the evaluation failed
 * @param change by how much it is worse than the iterate; infinite if it failed
 */
public record TrialStep(double[] step, @Nullable EvaluatedPoint sample, double change) {
  /** The median size of some measure over the informative probes; 0 if there are none. */
  public static double median(List<TrialStep> probes, ToDoubleFunction<TrialStep> measure) {
    double[] sizes =
        probes.stream()
            .filter(TrialStep::isInformative)
            .mapToDouble(measure)
            .map(Math::abs)
            .sorted()
            .toArray();
    return sizes.length == 0 ? 0 : sizes[(sizes.length - 1) / 2];
  }

  /** Whether a model can use it. */
  public boolean isInformative() {
    return Double.isFinite(change) && length() > 0;
  }

  public double length() {
    return Vectors.norm(step);
  }

  public double slope() {
    return change / length();
  }
}
