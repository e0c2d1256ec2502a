package edgewise.io.journal;

import edgewise.internal.merit.Formulas;
import edgewise.io.internal.journal.Stored;
import edgewise.problem.Outcome;
import edgewise.problem.Study;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** States the result of a replay in the journal's terms, which outlast any one search. */
final class Standing {
  private Standing() {}

  static StudyResult of(Study study, Options options, Ledger ledger, Replay replay) {
    StudyResult ended = replay.stop();
    Result result = ended.result();
    List<String> warnings = new ArrayList<>(result.warnings());
    Optional<Result.Best> best =
        options.noise() == Noise.RANDOM
            ? result.best()
            : result.best().map(found -> asMade(study, found, replay, warnings));
    boolean isStopped = result.status() == Status.INTERRUPTED;
    boolean isSpent = isStopped && !replay.isBudgetLeft() && ledger.pending().isEmpty();
    StudyResult.Builder standing =
        ended.toBuilder(
            new Result(
                isSpent ? Status.BUDGET : result.status(),
                best,
                effort(result.effort(), ledger.results()),
                result.finalPoll(),
                result.optimality(),
                result.crossCheck(),
                result.infeasibility(),
                warnings));
    if (isStopped) {
      standing.reason(
          isSpent
              ? "The budget of evaluations is spent; raise it to go on."
              : "The search is not finished; ask and tell go on with it.");
    }
    return standing.build();
  }

  /** Where another recipe's result stood in for the best point's, the result says so. */
  private static Result.Best asMade(
      Study study, Result.Best best, Replay replay, List<String> warnings) {
    Stored made = replay.standIn(best.point()).orElse(null);
    if (made == null) {
      return best;
    }
    Recipes recipes = new Recipes(study);
    Outcome outcome = new Formulas(study).evaluate(0, made.point(), made.outputs()).outcome();
    if (study.nonlinear().isEmpty()
        && recipes.isFeasible(made.point())
        && outcome instanceof Outcome.Value value) {
      return new Result.Best(made.point().on(study.grid()), value);
    }
    warnings.add(
        "the best value was measured on number %d, which was made with %s"
            .formatted(made.number(), recipes.difference(best.point(), made.point())));
    return best;
  }

  private static Result.Effort effort(Result.Effort search, List<Stored> results) {
    List<String> causes = new ArrayList<>();
    for (Stored result : results) {
      if (result.outputs().first() instanceof Outcome.Failure failure) {
        causes.add(failure.cause());
      }
    }
    return new Result.Effort(
        results.size(),
        causes.size(),
        causes.stream().findFirst(),
        search.iterations(),
        search.step());
  }
}
