package edgewise.internal.outputs;

import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.OutputTuning;
import edgewise.run.Options;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The first steps from a start, which show how much each constraint and the objective change. */
final class Survey {
  private final Evaluation start;
  private final List<TrialStep> trials;

  /** Probes short steps that span all feasible ones. */
  Survey(SearchContext given, Evaluation start) {
    SearchContext context = withShortSteps(given);
    this.start = start;
    Iteration iteration = context.driver().open(context.locate(start));
    double size = iteration.size();
    trials =
        context
            .driver()
            .probe(iteration, SpanningSteps.of(iteration.dimension(), iteration.near(size), size))
            .stream()
            .filter(trial -> !trial.isFailure() && trial.length() > 0)
            .toList();
  }

  /** The same context, with the step that shows the first slopes. */
  static SearchContext withShortSteps(SearchContext context) {
    Options options = context.options();
    return context.with(
        context.merit(),
        options.toBuilder().initialStep(OutputTuning.FIRST_SLOPES * options.initialStep()).build());
  }

  /** The objective's change over a unit step; 1 if it showed none. */
  double objectiveSlope() {
    return slope(trial -> trial.evaluation().value().value() - start.value().value());
  }

  /** The same for each constraint. */
  double[] constraintSlopes() {
    return IntStream.range(0, start.constraints().length)
        .mapToDouble(
            j -> slope(trial -> trial.evaluation().constraints()[j] - start.constraints()[j]))
        .toArray();
  }

  private double slope(ToDoubleFunction<TrialStep> change) {
    double slope =
        Vectors.norm(
            trials.stream()
                .mapToDouble(trial -> change.applyAsDouble(trial) / trial.length())
                .toArray());
    return slope > 0 && Double.isFinite(slope) ? slope : 1;
  }
}
