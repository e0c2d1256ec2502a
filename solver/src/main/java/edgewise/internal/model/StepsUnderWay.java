package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.COMPANION_DISTANCE;
import static edgewise.internal.tuning.ModelTuning.POOR_RATIO;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Arrivals;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The model's steps whose values have not come yet. In an asynchronous run the model learns each
 * value as it comes and gives the freed worker its new step, or a companion if that step is as good
 * as under way. A step is judged when its value comes.
 */
final class StepsUnderWay {
  // A step that ends within this share of its length from another's end would show nothing new.
  private static final double SAME_END = 0.15;

  private final List<Step> steps = new ArrayList<>();

  /** A step from the iterate of its time, and the decrease that was predicted from there. */
  private record Step(EvaluatedPoint from, FeasiblePoint end, double length, double predicted) {}

  /** A step whose value has come, and its ratio of actual to predicted decrease. */
  record Finished(double length, double ratio) {}

  /** Begins a step to a point, and goes on with the next value that comes. */
  Strategy begin(Iteration iteration, Surrogate model, FeasiblePoint end) {
    double[] step = iteration.stepTo(end);
    double length = model.length(step);
    Supplier<Optional<FeasiblePoint>> companions =
        () ->
            model.stepsAround(iteration::near, step, COMPANION_DISTANCE * length, 1).stream()
                .findFirst()
                .flatMap(iteration::move);
    boolean isUnderWay =
        steps.stream()
            .map(other -> Vectors.plus(iteration.stepTo(other.end()), -1, step))
            .anyMatch(gap -> model.length(gap) <= SAME_END * length);
    if (!isUnderWay) {
      steps.add(new Step(iteration.centre(), end, length, -model.predict(step)));
    }
    return new Arrivals(List.of(isUnderWay ? companions.get().orElse(end) : end), companions, 1);
  }

  /**
   * Takes out the steps that have finished in an iteration. A poor one from an earlier iterate is
   * not returned, since the model has learnt better by now.
   */
  List<Finished> takeFinished(Iteration iteration) {
    List<Finished> finished = new ArrayList<>();
    for (TrialStep trial : iteration.allTrials()) {
      Predicate<Step> endsThere = step -> step.end().point().equals(trial.end().point());
      for (Step step : steps.stream().filter(endsThere).toList()) {
        double start = iteration.view(step.from().location(), step.from().evaluation()).change();
        double ratio = step.predicted() > 0 ? (start - trial.change()) / step.predicted() : 0;
        if (ratio > POOR_RATIO || step.from().point().equals(iteration.centre().point())) {
          finished.add(new Finished(step.length(), ratio));
        }
      }
      steps.removeIf(endsThere);
    }
    return finished;
  }
}
