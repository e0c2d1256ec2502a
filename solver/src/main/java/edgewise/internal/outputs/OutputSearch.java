package edgewise.internal.outputs;

import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.SearchContext;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import edgewise.run.FitStatistics;
import edgewise.run.Search;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The local searches of one run whose study has several outputs, a formula of them, or nonlinear
 * constraints.
 */
public final class OutputSearch {
  // The first augmented Lagrangian's weights, as a multiple of the objective's slope.
  private static final double STIFFNESS = 3;
  // Its step tolerance, as a share of the first step.
  private static final double FIRST_TOLERANCE = 1e-2;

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
      Finish finish =
          context.options().search() == Search.NONE
              ? byPolls(context, start.evaluation())
              : new GuidedSearch(context, goal, start.evaluation()).run();
      Evaluation found = finish.ending().best().evaluation();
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
        best.filter(
                finish ->
                    !context.driver().isStopped()
                        && goal.isSatisfied(finish.ending().best().evaluation()))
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
    return new Finish(ending, context, lengths, search.noise());
  }
}
