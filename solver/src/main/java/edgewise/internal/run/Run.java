package edgewise.internal.run;

import edgewise.internal.analysis.Conflicts;
import edgewise.internal.evaluation.Admission;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evaluation.Limits;
import edgewise.internal.evaluation.Requests;
import edgewise.internal.grid.GridPreparation;
import edgewise.internal.gridsearch.GridProblem;
import edgewise.internal.gridsearch.GridSearch;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.outputs.AllowedStart;
import edgewise.internal.outputs.OutputSearch;
import edgewise.internal.region.Preparation;
import edgewise.internal.region.Regions;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.stochastic.GridMoves;
import edgewise.internal.trace.Reporter;
import edgewise.internal.trace.Trace;
import edgewise.internal.work.Checkpoint;
import edgewise.internal.work.Stopped;
import edgewise.internal.work.Supervisor;
import edgewise.problem.Arithmetic;
import edgewise.problem.BlackBox;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.run.Event;
import edgewise.run.FitStatistics;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.util.Optional;
import java.util.function.Predicate;

/** One run, from the study as written to its result. */
public final class Run {
  private final Study study;
  private final Options options;
  private final Requests requests;
  private final Reporter reporter;
  private final Merit merit;
  private final Formulas formulas;

  /** Empty if the objective is the only output, and nothing but linear rows constrains it. */
  private final Optional<OutputSearch> outputs;

  private Optional<SearchContext> searching = Optional.empty();

  private Run(Study study, Options options, Requests requests) {
    this.study = study;
    this.options = options;
    this.requests = requests;
    reporter = new Reporter(options.listeners(), requests.caller());
    merit = Merit.of(study);
    formulas = new Formulas(study);
    outputs =
        merit instanceof ConstrainedMerit goal && !formulas.isPlain()
            ? Optional.of(new OutputSearch(goal, formulas))
            : Optional.empty();
  }

  /** Makes the run, and pauses its coroutine whenever it needs the answer to a request. */
  public static StudyResult solve(Study study, Options options, Requests requests) {
    return new Run(study, options, requests).solve();
  }

  private StudyResult solve() {
    scope().ifPresent(scope -> reporter.trace(() -> scope));

    Limits limits = new Limits(study, options, requests.caller());
    Region region = Continuation.of(study, options, merit);
    Supervisor supervisor =
        new Supervisor(
            reporter::events,
            () -> Thread.currentThread().isInterrupted() || limits.isTimeUp(),
            task -> reporter.on(new Event.Working(task.phrase(), limits.elapsed())));
    StudyResult result;
    try {
      result = Checkpoint.observed(supervisor, () -> solve(region, limits));
    } catch (Stopped stopped) {
      result = Results.cutShort(stopped, region, searching, options, reporter);
    }
    reporter.on(new Event.Finished(result.result()));
    return result;
  }

  /** What a certificate can claim, if that is less than it does for a direct search. */
  private Optional<Trace.Scope> scope() {
    if (isRandom() || !study.nonlinear().isEmpty()) {
      return Optional.of(isRandom() ? Trace.Scope.RANDOM_VALUES : Trace.Scope.MERIT);
    }
    return Optional.of(Trace.Scope.FREE_POINTS)
        .filter(any -> options.async() || outputs.isPresent());
  }

  private StudyResult solve(Region region, Limits limits) {
    return study.grid().isEmpty() ? solveContinuous(region, limits) : solveOnGrid(region, limits);
  }

  private StudyResult solveContinuous(Region region, Limits limits) {
    return Preparation.of(region, options.arithmetic(), reporter::warn)
        .map(
            nonEmpty ->
                PreparedProblem.of(
                    region, nonEmpty, study.logarithmic(), readsExactPoint(), options, reporter))
        .map(problem -> context(problem, limits))
        .map(
            context ->
                isRandom()
                    ? regress(region, context, Optional.empty())
                    : search(region, context, continuousSearch(context)))
        .orElseGet(() -> Results.infeasible(region, options, reporter.warnings()));
  }

  private StudyResult solveOnGrid(Region region, Limits limits) {
    GridPreparation.Answer answer =
        GridPreparation.of(
            study.toBuilder().region(region).build(), options.arithmetic(), reporter::warn);
    if (answer instanceof GridPreparation.Empty
        && Conflicts.find(Regions.system(region)).isPresent()) {
      return Results.infeasible(region, options, reporter.warnings());
    }
    reporter.trace(() -> new Trace.Grid(study.grid().steps()));
    if (answer instanceof GridPreparation.Missing missing) {
      return GridVerdicts.withoutPoint(missing, options, reporter.warnings());
    }
    GridProblem problem =
        new GridProblem(
            study, (GridPreparation.Found) answer, readsExactPoint(), options, reporter);
    SearchContext context = context(problem.prepared(), limits);
    if (isRandom()) {
      return GridVerdicts.withinReach(
          regress(region, context, Optional.of(problem.neighbours(context))), study);
    }
    GridSearch search = problem.search(context, this::continuousSearch);
    StudyResult found = GridVerdicts.explained(search(region, context, search), search, study);
    return GridVerdicts.withinReach(found, study);
  }

  /** The search for continuous variables. With a grid it runs at fixed values of the others. */
  private LocalSearch continuousSearch(SearchContext context) {
    return outputs.map(search -> search.in(context)).orElseGet(() -> LocalSearch.direct(context));
  }

  /** An asynchronous evaluation may belong to no iteration, so each is traced as it is used. */
  private void report(Event event) {
    if (options.async() && event instanceof Event.Evaluated evaluated) {
      reporter.trace(() -> new Trace.Probe(evaluated.point(), evaluated.outcome()));
    }
    reporter.on(event);
  }

  private boolean isRandom() {
    return options.noise() == Noise.RANDOM;
  }

  private boolean readsExactPoint() {
    return study.objective().filter(BlackBox::readsExactPoint).isPresent();
  }

  private SearchContext context(PreparedProblem problem, Limits limits) {
    Admission admission =
        new Admission(
            study.region().variables().size(),
            options.arithmetic() == Arithmetic.EXACT,
            readsExactPoint(),
            study.grid(),
            problem.space()::admits);
    Evaluator evaluator =
        new Evaluator(admission, formulas, merit, options, limits, requests, this::report);
    return SearchContext.of(problem, options, merit, evaluator, requests.caller(), reporter);
  }

  private StudyResult search(Region region, SearchContext context, LocalSearch search) {
    boolean isFresh = study.grid().isEmpty() && Continuation.start(study, options, merit).isEmpty();
    Optional<Ending> ending =
        origin(context).flatMap(origin -> new MultiStart(context, search).run(origin, isFresh));
    boolean wasRefused =
        context.evaluator().calls() == 0
            && !context.driver().isStopped()
            && study.nonlinear().stream().anyMatch(NonlinearConstraint::hard);
    if (wasRefused && ending.isEmpty()) {
      return Results.unstarted(
          Verdict.NO_ALLOWED_POINT, Optional.empty(), options, reporter.warnings());
    }
    Optional<FitStatistics> fit = outputs.flatMap(found -> found.statistics(context, ending));
    StudyResult result = Results.of(region, context, ending, reporter);
    return fit.map(found -> result.toBuilder(result.result()).fit(found).build()).orElse(result);
  }

  private StudyResult regress(Region region, SearchContext context, Optional<GridMoves> grid) {
    RandomRun run = new RandomRun(context, grid, reporter);
    origin(context).ifPresent(run::searchFrom);
    return run.complete(Results.of(region, context, Optional.empty(), reporter));
  }

  /** Returns the start, once the run has taken in what was known before it. */
  private Optional<FeasiblePoint> origin(SearchContext context) {
    searching = Optional.of(context);
    // Where no start keeps the hard rules the origin stays, and is refused.
    Optional<FeasiblePoint> start =
        context.problem().start().map(origin -> AllowedStart.near(origin, context).orElse(origin));
    start.ifPresentOrElse(
        origin -> begin(origin, context),
        () ->
            reporter.warn(
                "the region is too thin to hold a point that passes the feasibility test in doubles"));
    return start;
  }

  private void begin(FeasiblePoint origin, SearchContext context) {
    Evaluator evaluator = context.evaluator();
    int dimension = context.problem().space().dimension();
    reporter.on(new Event.Started(origin.point(), dimension, evaluator.maxEvaluations()));
    long outside =
        Continuation.earlier(study, options).stream()
            .filter(Predicate.not(evaluator::remember))
            .count();
    if (outside > 0) {
      reporter.warn(
          "%d of the %d earlier evaluations are outside the region%s, and are not used"
              .formatted(
                  outside,
                  study.earlier().size(),
                  study.grid().isEmpty() ? "" : " or off the grid"));
    }
    if (options.retryFailed()) {
      evaluator.repeatFailures();
    }
  }
}
