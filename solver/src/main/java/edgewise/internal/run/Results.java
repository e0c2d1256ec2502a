package edgewise.internal.run;

import edgewise.internal.analysis.Conflicts;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evaluation.History;
import edgewise.internal.evaluation.StopCause;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.program.Projection;
import edgewise.internal.region.Regions;
import edgewise.internal.search.Ending;
import edgewise.internal.search.SearchContext;
import edgewise.internal.trace.Reporter;
import edgewise.internal.work.Stopped;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.run.Assessment;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.List;
import java.util.Optional;

/** Puts together what a run found. */
final class Results {
  private Results() {}

  /** Takes the ending of the search that found the best point, if any point had a value. */
  static StudyResult of(
      Region region, SearchContext context, Optional<Ending> ending, Reporter reporter) {
    Evaluator evaluator = context.evaluator();
    History history = evaluator.history();
    Optional<Assessment> assessment = history.best().flatMap(context.merit()::assess);
    Verdict verdict = verdict(evaluator, ending).given(assessment);
    if (history.used() == 0 && evaluator.calls() >= evaluator.maxEvaluations()) {
      reporter.warn("the stored evaluations already fill the budget; raise max-evaluations");
    }
    if (context.noise().looksRandom()) {
      reporter.warn(
          "the values look noisy, so the best may be only the luckiest; if the same point can give different values, use --noise random");
    }
    List<String> failures = evaluator.failures();
    Result result =
        new Result(
            verdict.status(),
            history.best().map(best -> new Result.Best(best.point(), best.value())),
            new Result.Effort(
                evaluator.calls(),
                failures.size(),
                failures.stream().findFirst(),
                reporter.iterations(),
                ending
                    .map(Ending::step)
                    .orElse(reporter.step().orElse(context.options().initialStep()))),
            ending.flatMap(Ending::finalPoll).filter(kind -> verdict.status() == Status.CONVERGED),
            ending
                .flatMap(Ending::optimality)
                .filter(any -> verdict.status() != Status.UNSATISFIED),
            context.problem().patterns().crossCheck(),
            Optional.empty(),
            reporter.warnings());
    StudyResult.Builder builder = StudyResult.builder(result, verdict.reason());
    assessment.ifPresent(builder::assessment);
    history.best().ifPresent(best -> context.noise().aboveRounding(best).ifPresent(builder::noise));
    return builder.build();
  }

  /** The result of a run that was stopped amid its own work, before or during its search. */
  static StudyResult cutShort(
      Stopped stopped,
      Region region,
      Optional<SearchContext> search,
      Options options,
      Reporter reporter) {
    StopCause cause = stopped.wasInterrupted() ? StopCause.INTERRUPT : StopCause.TIME;
    if (search.isEmpty()) {
      Verdict verdict = Verdict.beforeSearch(cause, stopped.task());
      return unstarted(verdict, Optional.empty(), options, reporter.warnings());
    }
    SearchContext context = search.get();
    context.evaluator().halt(cause);
    context.evaluator().adoptStored().ifPresent(context.driver()::resume);
    return of(region, context, Optional.empty(), reporter);
  }

  static StudyResult infeasible(Region region, Options options, List<String> warnings) {
    LinearSystem system = Regions.system(region);
    List<String> conflict =
        Conflicts.find(system).orElseThrow().sides().stream()
            .map(side -> Regions.name(region, side))
            .toList();
    Optional<Point> nearest = Projection.leastViolating(system).map(x -> Point.of(List.of(x)));
    return unstarted(
        Verdict.INFEASIBLE,
        Optional.of(new Result.Infeasibility(conflict, nearest)),
        options,
        warnings);
  }

  /** The result of a run that had no point to evaluate. */
  static StudyResult unstarted(
      Verdict verdict, Optional<Result.Infeasibility> why, Options options, List<String> warnings) {
    Result result =
        new Result(
            verdict.status(),
            Optional.empty(),
            new Result.Effort(0, 0, Optional.empty(), 0, options.initialStep()),
            Optional.empty(),
            Optional.empty(),
            new Result.CrossCheck(0, 0, 0, 0),
            why,
            warnings);
    return StudyResult.builder(result, verdict.reason()).build();
  }

  private static Verdict verdict(Evaluator evaluator, Optional<Ending> ending) {
    Verdict verdict =
        evaluator
            .stop()
            .map(Verdict::of)
            .or(() -> ending.map(last -> Verdict.of(last.cause())))
            .orElse(Verdict.NO_VALUE);
    boolean allFailed = evaluator.history().best().isEmpty() && evaluator.history().used() > 0;
    return allFailed && verdict.status() == Status.BUDGET ? Verdict.NO_VALUE : verdict;
  }
}
