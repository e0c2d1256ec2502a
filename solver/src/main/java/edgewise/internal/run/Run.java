package edgewise.internal.run;

import edgewise.internal.evaluation.Admission;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evaluation.Limits;
import edgewise.internal.evaluation.Requests;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.internal.region.Preparation;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.trace.Reporter;
import edgewise.problem.Arithmetic;
import edgewise.problem.BlackBox;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.run.Event;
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

  private Run(Study study, Options options, Requests requests) {
    this.study = study;
    this.options = options;
    this.requests = requests;
    reporter = new Reporter(options.listeners(), requests.caller());
    merit = Merit.of(study);
  }

  /** Makes the run, and pauses its coroutine whenever it needs the answer to a request. */
  public static StudyResult solve(Study study, Options options, Requests requests) {
    return new Run(study, options, requests).solve();
  }

  private StudyResult solve() {
    if (!study.grid().isEmpty()) {
      throw new IllegalArgumentException(
          "the search does not take integer or stepped variables yet");
    }
    Limits limits = new Limits(study, options, requests.caller());
    Region region = Continuation.of(study, options, merit);
    StudyResult result =
        Preparation.of(region, options.arithmetic(), reporter::warn)
            .map(nonEmpty -> search(region, nonEmpty, limits))
            .orElseGet(() -> Results.infeasible(region, options, reporter.warnings()));
    reporter.on(new Event.Finished(result.result()));
    return result;
  }

  private StudyResult search(Region region, NonEmptyRegion nonEmpty, Limits limits) {
    boolean readsExactPoint = study.objective().filter(BlackBox::readsExactPoint).isPresent();
    PreparedProblem problem =
        PreparedProblem.of(region, nonEmpty, readsExactPoint, options, reporter);
    Admission admission =
        new Admission(
            region.variables().size(),
            options.arithmetic() == Arithmetic.EXACT,
            readsExactPoint,
            study.grid(),
            problem.space()::admits);
    Evaluator evaluator =
        new Evaluator(admission, new Formulas(study), merit, options, limits, requests, reporter);
    SearchContext context =
        SearchContext.of(problem, options, merit, evaluator, requests.caller(), reporter);
    Optional<Ending> ending = problem.start().flatMap(origin -> searchFrom(origin, context));
    if (problem.start().isEmpty()) {
      reporter.warn(
          "the region is too thin to hold a point that passes the feasibility test in doubles");
    }
    return Results.of(region, context, ending, reporter);
  }

  private Optional<Ending> searchFrom(FeasiblePoint origin, SearchContext context) {
    Evaluator evaluator = context.evaluator();
    int dimension = context.problem().space().dimension();
    reporter.on(new Event.Started(origin.point(), dimension, evaluator.maxEvaluations()));
    long outside =
        Continuation.earlier(study, options).stream()
            .filter(Predicate.not(evaluator::remember))
            .count();
    if (outside > 0) {
      reporter.warn(
          "%d of the %d earlier evaluations are outside the region, and are not used"
              .formatted(outside, study.earlier().size()));
    }
    if (options.retryFailed()) {
      evaluator.repeatFailures();
    }
    return new MultiStart(context, LocalSearch.direct(context)).run(origin);
  }
}
