package edgewise.internal.search;

import edgewise.internal.analysis.Conflicts;
import edgewise.internal.evaluation.Gate;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.program.Projection;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.internal.region.Preparation;
import edgewise.internal.region.Regions;
import edgewise.internal.trial.Reporter;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.List;
import java.util.Optional;

/** One call of the solver, from the problem as written to the result. */
public final class Run {
  private Run() {}

  public static Result solve(Problem problem, Options options) {
    Reporter reporter = new Reporter(options.listeners());
    Optional<NonEmptyRegion> feasible =
        Preparation.of(problem.region(), options.arithmetic(), reporter::warn);
    if (feasible.isEmpty()) {
      return finish(infeasible(problem.region(), options, reporter), reporter);
    }
    PreparedProblem setting = PreparedProblem.of(problem, options, feasible.get(), reporter);
    // Listeners hear the end before the gate restores an interrupt, which would stop their writes.
    try (Gate gate = new Gate(problem, options, setting.space()::admits, reporter)) {
      return finish(new MultiStart(problem, options, setting, gate, reporter).run(), reporter);
    }
  }

  private static Result finish(Result result, Reporter reporter) {
    reporter.on(new Event.Finished(result));
    return result;
  }

  private static Result infeasible(Region region, Options options, Reporter reporter) {
    LinearSystem system = Regions.system(region);
    List<String> conflict =
        Conflicts.find(system).orElseThrow().sides().stream()
            .map(side -> Regions.name(region, side))
            .toList();
    Optional<Point> nearest = Projection.leastViolating(system).map(x -> Point.of(List.of(x)));
    return new Result(
        Status.INFEASIBLE,
        Optional.empty(),
        new Result.Effort(0, 0, Optional.empty(), 0, options.initialStep()),
        Optional.empty(),
        Optional.empty(),
        new Result.CrossCheck(0, 0, 0, 0),
        Optional.of(new Result.Infeasibility(conflict, nearest)),
        reporter.warnings());
  }
}
