package edgewise.internal.trial;

import edgewise.internal.floating.vector.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * A trial as seen from the iterate.
 *
 * @param step the step that was really taken
 * @param sample its end, or null if the evaluation failed
 * @param change by how much it is worse than the iterate; infinite if it failed
 */
public record Probe(double[] step, @Nullable Sample sample, double change) {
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
