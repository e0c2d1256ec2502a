package edgewise.cli.report;

import edgewise.internal.influence.Influence;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.run.Assessment;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the report keeps of a run. Its size does not grow with the run's length. */
final class Recording implements Listener {
  /** A new best value. */
  record Gain(int evaluation, double value) {}

  /** An iteration, or several with their largest counts. */
  record Round(int evaluation, int workingSet, int directions, boolean degenerate) {
    Round then(Round later) {
      return new Round(
          later.evaluation,
          Math.max(workingSet, later.workingSet),
          Math.max(directions, later.directions),
          degenerate || later.degenerate);
    }
  }

  /** The step of a poll, or the radius of a round of search steps. */
  record Step(int evaluation, double size) {}

  private final Thinned<Gain> gains = new Thinned<>((earlier, later) -> earlier);
  private final Thinned<Round> rounds = new Thinned<>(Round::then);
  private final Thinned<Step> pollSteps = new Thinned<>((earlier, later) -> later);
  private final Thinned<Step> radii = new Thinned<>((earlier, later) -> later);
  private final Thinned<Event.Evaluated> trials = new Thinned<>((earlier, later) -> earlier);
  private final Thinned<Event.Evaluated> path = new Thinned<>((earlier, later) -> earlier);
  private final Thinned<Influence.Sample> samples = new Thinned<>((earlier, later) -> earlier);
  private final Thinned<Chart.Spot> pace = new Thinned<>((earlier, later) -> later);
  private final FailureLog failures = new FailureLog();
  private @Nullable Point start;
  private Event.@Nullable Evaluated first;
  private @Nullable Assessment firstAssessment;
  private int dimension;
  private int degenerate;
  private int evaluations;
  private boolean isSatisfied = true;
  private Duration elapsed = Duration.ZERO;

  @Override
  public void on(Event event) {
    if (event instanceof Event.Started started) {
      dimension = started.dimension();
      start = start == null ? started.start() : start;
    } else if (event instanceof Event.Assessed assessed) {
      isSatisfied = assessed.assessment().isSatisfied();
      if (first == null) {
        firstAssessment = assessed.assessment();
      }
    } else if (event instanceof Event.Evaluated evaluation) {
      add(evaluation);
    } else if (event instanceof Event.Iterated it) {
      degenerate += it.degenerate() ? 1 : 0;
      rounds.add(new Round(evaluations, it.workingSet(), it.directions(), it.degenerate()));
      if (it.step() > 0 && Double.isFinite(it.step())) {
        (it.directions() > 0 ? pollSteps : radii).add(new Step(evaluations, it.step()));
      }
    }
  }

  List<Gain> gains() {
    return gains.items();
  }

  List<Round> rounds() {
    return rounds.items();
  }

  List<Step> pollSteps() {
    return pollSteps.items();
  }

  List<Step> radii() {
    return radii.items();
  }

  /** Returns the evaluations, if the region is a plane. */
  List<Event.Evaluated> trials() {
    return trials.items();
  }

  /** Returns the best evaluations in turn, unless the variables are too many to keep them. */
  List<Event.Evaluated> path() {
    return path.items();
  }

  /** Returns evaluations with values from all of the run, under the same condition. */
  List<Influence.Sample> samples() {
    return samples.items();
  }

  /** Returns the count of evaluations against the seconds since the start. */
  List<Chart.Spot> pace() {
    return pace.items();
  }

  FailureLog failures() {
    return failures;
  }

  Optional<Point> start() {
    return Optional.ofNullable(start);
  }

  Optional<Event.Evaluated> first() {
    return Optional.ofNullable(first);
  }

  /** Returns the outputs and slacks of the first evaluation, if it gave any. */
  Optional<Assessment> firstAssessment() {
    return Optional.ofNullable(firstAssessment);
  }

  int dimension() {
    return dimension;
  }

  int degenerateIterations() {
    return degenerate;
  }

  int evaluations() {
    return evaluations;
  }

  Duration elapsed() {
    return elapsed;
  }

  private void add(Event.Evaluated evaluation) {
    evaluations++;
    elapsed = evaluation.elapsed();
    if (evaluation.best() && isSatisfied && evaluation.outcome() instanceof Outcome.Value value) {
      gains.add(new Gain(evaluations, value.value()));
    }
    if (dimension == 2) {
      trials.add(evaluation);
    }
    if (first == null) {
      first = evaluation;
    }
    pace.add(new Chart.Spot(elapsed.toMillis() / 1e3, evaluations));
    if (evaluation.outcome() instanceof Outcome.Failure failure) {
      failures.add(evaluation, failure.cause());
    } else if (evaluation.outcome() instanceof Outcome.Value value
        && (dimension == 2 || evaluation.point().size() <= Influence.MAX_VARIABLES)) {
      samples.add(new Influence.Sample(evaluation.point(), value.value()));
      if (evaluation.best()) {
        path.add(evaluation);
      }
    }
  }
}
