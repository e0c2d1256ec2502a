package edgewise.internal.search;

import static edgewise.internal.tuning.SearchTuning.SAME_WAY;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.space.StepSize;
import edgewise.run.Method;
import edgewise.run.Options;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The poll's step, and the decrease that it asks for. The step changes by powers of the contraction
 * factor only: up after a success, and down after a failed poll (Lewis and Torczon 2000, Figure
 * 3.5).
 */
final class StepControl {

  private final Options options;
  private final SufficientDecrease forcing;
  private double tolerance;
  private StepSize step;
  private Optional<TrialStep> lastSuccess = Optional.empty();

  StepControl(Options options, StepSize first) {
    this.options = options;
    forcing = new SufficientDecrease(options.search());
    tolerance = options.stepTolerance();
    step = first;
  }

  /** Takes another last step size if it differs much or is reached already, and tells if it did. */
  boolean follow(double wanted) {
    boolean differs =
        wanted > 2 * tolerance || wanted < tolerance / 2 || (wanted >= size() && !isFinal());
    tolerance = differs ? wanted : tolerance;
    return differs;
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

  /** Algorithm 8.1's epsilon. Its cap is never below the tolerance, as the paper requires. */
  double workingRadius() {
    return Math.min(size(), Math.max(options.maxWorkingRadius(), tolerance));
  }

  boolean isFinal() {
    return size() <= tolerance;
  }

  /** Whether contracting to a size would pass others without a poll. */
  boolean skipsTo(double target) {
    return step.contractedTo(target).size() < step.contractedTo(size()).size();
  }

  /**
   * At the last step any decrease counts, so that the poll that ends a run is at its best point.
   */
  double decrease() {
    if (options.method() == Method.GPS || isFinal()) {
      return 0;
    }
    OptionalDouble alpha = options.decreaseConstant();
    return alpha.isPresent() ? alpha.getAsDouble() * size() * size() : forcing.at(size());
  }

  void observe(List<TrialStep> trials) {
    forcing.observe(trials);
  }

  void afterSuccess(TrialStep best, boolean mayGrow) {
    boolean sameWay =
        lastSuccess
            .filter(
                last ->
                    Vectors.dot(last.step(), best.step())
                        > SAME_WAY * last.length() * best.length())
            .isPresent();
    boolean whole = best.length() >= size() / 2;
    if (mayGrow && sameWay && whole && options.expansion()) {
      step = step.grown();
    }
    lastSuccess = Optional.of(best);
  }

  /** Contracts at least once, and on to a size. */
  void contractTo(double target) {
    step = step.contractedTo(target);
  }
}
