package edgewise.internal.outputs;

import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.region.Scales;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import edgewise.run.FitStatistics;
import edgewise.run.Search;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The local searches of one run whose study has several outputs, a formula of them, or nonlinear
 * constraints.
 */
public final class OutputSearch {
  // The first augmented Lagrangian's weights, as a multiple of the objective's slope.
  private static final double STIFFNESS = 3;
  // Its step tolerance, as a share of the first step.
  private static final double FIRST_TOLERANCE = 1e-2;

  // One correction of the scales can reveal the need for another.
  private static final int CORRECTIONS = 4;

  private final ConstrainedMerit goal;
  private final Formulas formulas;
  private Optional<Finish> best = Optional.empty();

  public OutputSearch(ConstrainedMerit goal, Formulas formulas) {
    this.goal = goal;
    this.formulas = formulas;
  }

  /** The search in one region. */
  public LocalSearch in(SearchContext context) {
    return start -> {
      if (context.problem().space().dimension() == 0) {
        return LocalSearch.direct(context).from(start);
      }
      Finish finish = search(context, start.evaluation());
      Evaluation found = finish.end();
      if (best.filter(old -> !goal.prefers(found, old.ending().best().evaluation())).isEmpty()) {
        best = Optional.of(finish);
      }
      return finish.ending();
    };
  }

  /**
   * The statistics of a fit at the run's best point. If the run's last search has converged, they
   * cost two evaluations for each free direction, and come with a warning where one is due.
   */
  public Optional<FitStatistics> statistics(SearchContext context, Optional<Ending> ending) {
    if (formulas.study().residuals().isEmpty() || context.evaluator().history().best().isEmpty()) {
      return Optional.empty();
    }
    Optional<FitAnalysis> analysis =
        best.filter(finish -> !context.driver().isStopped() && goal.isSatisfied(finish.end()))
            .filter(
                finish ->
                    ending
                        .filter(
                            last ->
                                last.cause().isConvergence()
                                    && last.best().point().equals(finish.ending().best().point()))
                        .isPresent())
            .flatMap(
                finish ->
                    FreeJacobian.measure(finish, goal)
                        .map(jacobian -> new FitAnalysis(jacobian, finish.lengths())));
    Evaluation result = context.evaluator().history().best().orElseThrow();
    double[] residuals = formulas.residuals(result);
    FitStatistics.Builder builder = FitStatistics.builder(residuals);
    List<String> names =
        formulas.study().region().variables().stream().map(Variable::name).toList();
    analysis.ifPresent(found -> found.addTo(builder, names, result.point(), residuals));
    FitStatistics fit = builder.build();
    if (!fit.undetermined().isEmpty()) {
      context
          .reporter()
          .warn(
              "the data do not determine "
                  + String.join(", ", fit.undetermined())
                  + ": other values fit as well; fix some parameters, or add data");
    }
    return Optional.of(fit);
  }

  /** Searches, and again from the end for as long as that shows its scales to have been wrong. */
  private Finish search(SearchContext given, Evaluation start) {
    List<Evaluation> history = given.evaluator().history().all();
    Finish finish = once(scaled(given, start), start, false);
    // At a minimum of 0, every closer look would call for another.
    boolean hasLookedClosely = false;
    for (int k = 0; finish.ending().isOwn(); k++) {
      SearchContext last = finish.context();
      Evaluation end = finish.end();
      boolean isNoisy = finish.noise() > 0;
      int before = history.size();
      Optional<Scales> scales =
          new OutputScales(last, Yardstick.atEnd(goal, start, finish), isNoisy).probeDoubtful();
      if (scales.isEmpty() && !hasLookedClosely && goal.isSatisfied(end)) {
        hasLookedClosely = true;
        scales =
            Yardstick.closeUp(finish)
                .flatMap(close -> new OutputScales(last, close, isNoisy).probeSmall());
      }
      Evaluation from =
          goal.best(Stream.concat(Stream.of(end), history.stream().skip(before))).orElseThrow();
      boolean isBeaten =
          -goal.change(end, from) > VerdictTuning.DEVIATIONS_LEFT * given.noise().at(end);
      if (scales.isEmpty() && !isBeaten) {
        break;
      }
      if (k == CORRECTIONS) {
        return scales.isPresent() ? finish.endedBy(Ending.Cause.UNSCALED) : finish;
      }
      Scales next = scales.orElse(last.problem().scales());
      finish =
          once(next.equals(given.problem().scales()) ? given : given.rescaled(next), from, isNoisy);
    }
    // Values that have fallen and then seem flat are rounded more coarsely than these scales can
    // show.
    boolean seemsFlat =
        finish.ending().cause() == Ending.Cause.FLAT
            && finish.end().value().value() != start.value().value();
    return seemsFlat ? finish.endedBy(Ending.Cause.UNSCALED) : finish;
  }

  /** The context with corrected scales. Earlier results may make the probes needless. */
  private SearchContext scaled(SearchContext given, Evaluation start) {
    if (start.number() == 0
        && given.evaluator().history().all().size() > given.problem().space().dimension()) {
      return given;
    }
    return new OutputScales(given, Yardstick.atStart(formulas, start), false)
        .probeAll()
        .map(given::rescaled)
        .orElse(given);
  }

  private Finish once(SearchContext context, Evaluation start, boolean isNoisy) {
    return context.options().search() == Search.NONE
        ? byPolls(context, start)
        : new GuidedSearch(context, goal, start).run(isNoisy);
  }

  private Finish byPolls(SearchContext context, Evaluation start) {
    Survey survey = new Survey(context, start);
    double sign = formulas.study().sense() == Sense.MINIMIZE ? 1 : -1;
    AugmentedLagrangian first =
        new AugmentedLagrangian(
            sign,
            goal.constraints(),
            new double[goal.constraints().size()],
            survey.constraintSlopes(),
            STIFFNESS * survey.objectiveSlope(),
            LagrangianSearch.hardMargin(FIRST_TOLERANCE * context.options().initialStep()));
    double step = context.options().initialStep();
    LagrangianSearch search = new LagrangianSearch(context, goal, first, start);
    Ending ending = search.run(step, FIRST_TOLERANCE * step);
    double[] lengths =
        IntStream.range(0, start.point().size())
            .mapToDouble(context.problem().scales()::get)
            .toArray();
    return new Finish(ending, context, lengths, search.noise(), search.multipliers());
  }
}
