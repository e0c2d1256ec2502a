package edgewise.internal.search;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.StepSize;
import edgewise.internal.trial.TrialStep;
import edgewise.run.Method;
import edgewise.run.Options;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The poll's step, and the decrease that it asks for. The step changes by powers of the contraction
 * factor only: up after a success, and down after a failed poll (Lewis and Torczon 2000, Figure
 * 3.5).
 */
final class StepControl {
  // Two successes whose steps have a larger cosine go the same way, and the step grows.
  private static final double SAME_WAY = 0.5;

  private final Options options;
  private final SufficientDecrease forcing = new SufficientDecrease();
  private double tolerance;
  private StepSize step;
  private double @Nullable [] lastSuccess;
  private boolean jumped;

  StepControl(Options options, StepSize first) {
    this.options = options;
    tolerance = options.stepTolerance();
    step = first;
  }

  /** Makes the last step smaller than the options say, by a factor. */
  void tighten(double factor) {
    tolerance = options.stepTolerance() / factor;
  }

  StepSize step() {
    return step;
  }

  double size() {
    return step.size();
  }

  /** The least size that the next contraction can reach, or needs to. */
  double leastNext() {
    return Math.min(size(), Math.max(tolerance, size() * StepSize.LONGEST_JUMP));
  }

  boolean isFinal() {
    return size() <= tolerance;
  }

  /** Whether some sizes were passed without a poll. */
  boolean hasJumped() {
    return jumped;
  }

  /**
   * At the last step any decrease counts, so that the poll that ends a run is at its best point.
   */
  double decrease() {
    return options.method() == Method.GPS || isFinal() ? 0 : forcing.at(size());
  }

  void observe(List<TrialStep> probes) {
    forcing.observe(probes);
  }

  void afterSuccess(TrialStep best, boolean mayGrow) {
    boolean sameWay =
        lastSuccess != null
            && Vectors.dot(lastSuccess, best.step())
                > SAME_WAY * Vectors.norm(lastSuccess) * best.length();
    boolean whole = best.length() >= size() / 2;
    if (mayGrow && sameWay && whole && !options.polling().complete()) {
      step = step.grown();
    }
    lastSuccess = best.step();
  }

  /** Contracts once, or as far as one contraction may go. */
  void afterFailure(boolean jump) {
    StepSize once = step.contractedTo(size());
    step = jump ? step.contractedTo(leastNext()) : once;
    jumped |= size() < once.size();
  }
}
