package edgewise.internal.run;

import edgewise.internal.grid.GridPreparation;
import edgewise.internal.grid.GridRegion;
import edgewise.internal.gridsearch.GridSearch;
import edgewise.internal.region.Regions;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import edgewise.run.Neighbourhood;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The results and reasons that only a study with a grid can have. */
final class GridVerdicts {
  private GridVerdicts() {}

  /** The result of a run without a first point, in a continuous region that is not empty. */
  static StudyResult withoutPoint(
      GridPreparation.Missing answer, Options options, List<String> warnings) {
    if (answer instanceof GridPreparation.Empty empty) {
      Result.Infeasibility why = new Result.Infeasibility(empty.conflict(), Optional.empty());
      return Results.unstarted(
          new Verdict(Status.INFEASIBLE, empty.reason()), Optional.of(why), options, warnings);
    }

    return Results.unstarted(
        new Verdict(Status.FAILED, answer.reason()), Optional.empty(), options, warnings);
  }

  /** Adds to a result which neighbours it rests on, if its search ended by itself. */
  static StudyResult explained(StudyResult found, GridSearch search, Study study) {
    Result result = found.result();
    Neighbourhood neighbours =
        result.best().flatMap(best -> search.neighboursOf(best.point())).orElse(null);
    if (neighbours == null
        || !List.of(Status.CONVERGED, Status.STALLED, Status.UNSATISFIED)
            .contains(result.status())) {
      return found;
    }
    boolean isMixed = study.grid().steps().size() < study.region().variables().size();
    String reason = reason(found, neighbours, isMixed, search.isFinishedAt(result.x()));
    return found.toBuilder(result).reason(reason).neighbours(neighbours).build();
  }

  /** A variable that runs out of steps before its bound does not make the problem unbounded. */
  static StudyResult withinReach(StudyResult found, Study study) {
    Result result = found.result();
    if (result.status() != Status.UNBOUNDED) {
      return found;
    }
    for (Map.Entry<Integer, Rational> step : study.grid().steps().entrySet()) {
      Variable variable = study.region().variables().get(step.getKey());
      Interval bounds = variable.bounds();
      double value = result.x().get(step.getKey());
      if (GridRegion.isRunningOut(value, bounds, step.getValue().doubleValue())
          && (value > 0 ? bounds.doubleMax() : -bounds.doubleMin()) < Regions.INFINITE_BOUND) {
        Result stalled =
            new Result(
                Status.STALLED,
                result.best(),
                result.effort(),
                Optional.empty(),
                Optional.empty(),
                result.crossCheck(),
                Optional.empty(),
                result.warnings());
        return found.toBuilder(stalled)
            .reason(
                "The value kept improving until %s was nearly as many steps from 0 as doubles resolve; give it a coarser step, or none."
                    .formatted(variable.name()))
            .build();
      }
    }
    return found;
  }

  private static String reason(
      StudyResult found, Neighbourhood neighbours, boolean isMixed, boolean hadContinuousSearch) {
    Status status = found.result().status();
    String own = found.reason();
    String onGrid = sentence(neighbours, isMixed, status);
    if (status == Status.UNSATISFIED) {
      return neighbours.kind() == Neighbourhood.Kind.ALL_POINTS ? own + " " + onGrid : own;
    }
    if (!hadContinuousSearch && status != Status.CONVERGED) {
      return own;
    }
    return hadContinuousSearch
        ? onGrid
            + " As for the continuous variables, "
            + Character.toLowerCase(own.charAt(0))
            + own.substring(1)
        : onGrid;
  }

  private static String sentence(Neighbourhood neighbours, boolean isMixed, Status status) {
    String failed =
        neighbours.failures() == 0 ? "" : " (%d without a value)".formatted(neighbours.failures());
    String moves =
        switch (neighbours.kind()) {
          case ALL_POINTS -> "";
          case GRAVER_BASIS -> "every feasible move of the Graver basis";
          case REDUCED_BASIS ->
              "the moves of a reduced basis, a shift of each variable and the model's best points";
        };
    if (!moves.isEmpty()) {
      return "None of the %d neighbours tried on the grid%s is better%s; they include %s."
          .formatted(
              neighbours.count(),
              failed,
              isMixed ? ", with the continuous variables following" : "",
              moves);
    }
    if (neighbours.count() == 0) {
      return "The constraints allow no other values on the grid.";
    }
    return isMixed
        ? "All %d feasible settings of the grid variables were tried%s, with the continuous variables following."
            .formatted(neighbours.count() + 1, failed)
        : "All %d feasible points of the grid were tried%s%s."
            .formatted(
                neighbours.count() + 1,
                failed,
                status == Status.CONVERGED ? ", so this is the best there is" : "");
  }
}
