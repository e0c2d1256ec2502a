package edgewise.internal.floating.activeset;

import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds a step that satisfies the strong Wolfe conditions, or the longest allowed one. Where values
 * differ by no more than their rounding, slopes alone judge the decrease, as in Hager and Zhang's
 * approximate conditions; so the gradient can be driven far below the root of the rounding unit.
 */
final class LineSearch {
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double FLATTENING = 0.9;
  private static final double EXPANSION = 8;

  /** An interpolated step keeps this part of the bracket away from each end. */
  private static final double MARGIN = 0.05;

  private static final int MOST_CUTS = 40;

  /** The objective's value and slope at a step; NaN where it has none. */
  record Probe(double step, double value, double slope) {}

  private final Probe origin;
  private final double noise;

  /** Values may be wrong by the noise. */
  LineSearch(Probe origin, double noise) {
    this.origin = origin;
    this.noise = noise;
  }

  /**
   * Returns the step to take, or 0 if none lowers the objective.
   *
   * @param line gives null once there are no more evaluations
   */
  double search(DoubleFunction<@Nullable Probe> line, double first, double limit) {
    Probe low = origin;
    Probe high = null;
    double step = Math.min(first, limit);
    for (int cuts = 0; cuts < MOST_CUTS; cuts += high == null ? 0 : 1) {
      Probe probe = line.apply(step);
      if (probe == null) {
        break;
      }
      boolean lower = isLower(probe) && probe.value <= low.value + noise;
      if (lower && (isFlat(probe) || (step == limit && probe.slope < 0))) {
        return step;
      }
      if (lower && probe.slope < 0) {
        low = probe;
      } else {
        high = probe;
      }
      step = high == null ? Math.min(EXPANSION * step, limit) : between(low, high);
    }
    return low.value < origin.value ? low.step : 0;
  }

  private boolean isLower(Probe probe) {
    return probe.value <= origin.value + SUFFICIENT_DECREASE * probe.step * origin.slope
        || (probe.value <= origin.value + noise && probe.slope <= -FLATTENING * origin.slope);
  }

  private boolean isFlat(Probe probe) {
    return Math.abs(probe.slope) <= -FLATTENING * origin.slope;
  }

  /** The minimizer of the cubic through both ends, or of the quadratic that has their slopes. */
  private double between(Probe low, Probe high) {
    double width = high.step - low.step;
    double rise = high.value - low.value;
    double part = low.slope / (low.slope - high.slope);
    if (Math.abs(rise) > noise) {
      double z = low.slope + high.slope - 3 * rise / width;
      double root = Math.sqrt(z * z - low.slope * high.slope);
      part = (root + z - low.slope) / (high.slope - low.slope + 2 * root);
    }
    return low.step + width * (part >= 0 ? Math.max(MARGIN, Math.min(part, 1 - MARGIN)) : 0.5);
  }
}
