package edgewise.internal.outputs;

import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.region.Scales;
import edgewise.internal.remedy.ScaleProbe;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.OutputTuning;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.run.Options;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The first steps from a start, which show how much each constraint and the objective change. As a
 * merit it measures how far they have moved, so that a scale is corrected only if none of them
 * suits it.
 */
final class Survey implements Merit {
  private final SearchContext context;
  private final Formulas formulas;
  private final Evaluation start;
  private final List<TrialStep> trials;
  private final double[] sizes;

  /** Probes short steps that span all feasible ones. */
  Survey(SearchContext given, Evaluation start) {
    Options options = given.options();
    context =
        given.with(
            given.merit(),
            options.toBuilder()
                .initialStep(OutputTuning.FIRST_SLOPES * options.initialStep())
                .build());
    formulas = context.evaluator().formulas();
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
    sizes = new double[1 + start.constraints().length];
    Arrays.setAll(sizes, this::typicalChange);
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

  /** Probes further where a guessed scale is far off, and returns the corrected scales. */
  Optional<Scales> correctedScales() {
    SearchContext own = context.with(this, context.options());
    PreparedProblem problem = own.problem();
    return new ScaleProbe(
            own.driver(), own.driver().open(own.locate(start)), problem.region(), problem.scales())
        .correct(1);
  }

  @Override
  public boolean prefers(Evaluation candidate, Evaluation incumbent) {
    return false;
  }

  @Override
  public double change(Evaluation from, Evaluation to) {
    // A hard rule's refusal says nothing of the scales, so it counts as an ordinary change.
    return to.isFailure()
        ? (to.isRefusal() ? 1 : Double.POSITIVE_INFINITY)
        : IntStream.range(0, sizes.length)
            .filter(k -> sizes[k] > 0)
            .mapToDouble(k -> moved(from, to, k) / sizes[k])
            .max()
            .orElse(0);
  }

  @Override
  public double rounding(Evaluation evaluation) {
    return Math.ulp(1.0);
  }

  /** Of the changes of one function, that whose order of magnitude is nearest to its value's. */
  private double typicalChange(int k) {
    double value = k == 0 ? Vectors.norm(terms(start)) : Math.abs(start.constraints()[k - 1]);
    double[] changes =
        trials.stream()
            .mapToDouble(trial -> moved(start, trial.evaluation(), k))
            .filter(change -> change > 0)
            .sorted()
            .toArray();
    if (changes.length == 0) {
      return value;
    }
    int order = Math.getExponent(value > 0 ? value : changes[changes.length - 1]);
    double nearest =
        Arrays.stream(changes)
            .boxed()
            .min(Comparator.comparingInt(change -> Math.abs(Math.getExponent(change) - order)))
            .orElseThrow();
    return value > 0 && k == 0 && nearest > VerdictTuning.OVERSIZED_SHARE * value ? value : nearest;
  }

  private double moved(Evaluation from, Evaluation to, int k) {
    return k == 0
        ? Vectors.distance(terms(from), terms(to))
        : Math.abs(to.constraints()[k - 1] - from.constraints()[k - 1]);
  }

  /** The residuals of a fit, or else the objective. */
  private double[] terms(Evaluation evaluation) {
    return formulas.study().residuals().isEmpty()
        ? new double[] {evaluation.value().value()}
        : formulas.residuals(evaluation);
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
