package edgewise.internal.run;

import edgewise.internal.evaluation.StopCause;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.Ending;
import edgewise.internal.search.SearchContext;
import edgewise.internal.search.Starts;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.stochastic.Belief;
import edgewise.internal.stochastic.GridMoves;
import edgewise.internal.stochastic.RandomValues;
import edgewise.internal.trace.Reporter;
import edgewise.internal.tuning.SearchTuning;
import edgewise.problem.Study;
import edgewise.run.Assessment;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** The searches of a run under random values, and what they believe as a result. */
final class RandomRun {
  private final SearchContext context;
  private final Optional<GridMoves> grid;
  private final Reporter reporter;
  private Optional<Belief> belief = Optional.empty();

  RandomRun(SearchContext context, Optional<GridMoves> grid, Reporter reporter) {
    this.context = context;
    this.grid = grid;
    this.reporter = reporter;
  }

  void searchFrom(FeasiblePoint origin) {
    Starts starts = new Starts(context, origin);
    RandomValues search = new RandomValues(context, grid);
    Optional<EvaluatedPoint> start =
        context.evaluator().history().best().map(context.driver()::resume).or(starts::first);
    for (int k = 0;
        k < SearchTuning.START_DRAWS && start.isPresent() && !RandomValues.canStartAt(start.get());
        k++) {
      start = starts.random();
    }
    belief =
        start
            .filter(RandomValues::canStartAt)
            .map(first -> search.run(first, context.options().starts() - 1, starts::random));
    context.evaluator().finishAll();
    if (belief.filter(found -> found.noise().equals(OptionalDouble.of(0))).isPresent()) {
      reporter.warn(
          "every repeat at the result gave the same value; if the objective is not random, leave out --noise random, and if it is, give it a new seed each time");
    }
  }

  /** Puts the belief into a result that has the run's effort. */
  StudyResult complete(StudyResult plain) {
    return belief.map(found -> complete(plain.result(), found)).orElse(plain);
  }

  private StudyResult complete(Result plain, Belief found) {
    Evaluation mean = found.mean();
    Study study = context.evaluator().formulas().study();
    Optional<Assessment> assessment =
        context
            .merit()
            .assess(mean)
            .map(any -> Assessment.of(study, mean.outputs(), slacks(study, mean), found.missed()));
    Verdict verdict = verdict(found).given(assessment);
    Result.Effort effort = plain.effort();
    Result result =
        new Result(
            verdict.status(),
            plain.best(),
            new Result.Effort(
                effort.evaluations(),
                effort.failures(),
                effort.firstFailure(),
                effort.iterations(),
                found.radius()),
            Optional.empty(),
            Optional.empty(),
            plain.crossCheck(),
            Optional.empty(),
            plain.warnings());
    StudyResult.Builder builder = StudyResult.builder(result, verdict.reason());
    assessment.ifPresent(builder::assessment);
    found.standardError().ifPresent(builder::standardError);
    found.noise().stream().filter(deviation -> deviation > 0).forEach(builder::noise);
    return builder.build();
  }

  private static List<Double> slacks(Study study, Evaluation mean) {
    return IntStream.range(0, study.nonlinear().size())
        .mapToObj(j -> study.nonlinear().get(j).slack(mean.constraints()[j]))
        .toList();
  }

  private Verdict verdict(Belief found) {
    Optional<StopCause> stop = context.evaluator().stop();
    if (stop.filter(cause -> cause != StopCause.EVALUATIONS).isPresent()) {
      return Verdict.of(stop.get());
    }
    return switch (found.cause()) {
      case CONVERGED ->
          new Verdict(
              Status.CONVERGED,
              "A quadratic fits the values around the point, and leaves less to gain than their noise or the value tolerance.");
      case ON_GRID ->
          new Verdict(
              Status.CONVERGED,
              "Repeats show no neighbour on the grid to be better; points further away may be.");
      case TARGET -> new Verdict(Status.TARGET, "The mean of fresh repeats reached the target.");
      case SPENT -> Verdict.of(StopCause.EVALUATIONS);
      case FLAT ->
          new Verdict(
              Status.STALLED,
              "The values around the point show no trend above their noise; give a start where the objective varies, or try more starts.");
      case ROUGH ->
          new Verdict(
              Status.STALLED,
              "No quadratic fits the mean values here, even at the step tolerance; the objective may have a kink or a jump.");
      case AT_WALL ->
          new Verdict(
              Status.STALLED,
              "The way on leads to failed evaluations; declare the limit that they stand for as a constraint.");
      case FAILURES -> Verdict.of(Ending.Cause.FAILURES);
      case DIVERGED -> Verdict.of(Ending.Cause.DIVERGED);
    };
  }
}
