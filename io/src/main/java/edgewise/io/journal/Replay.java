package edgewise.io.journal;

import edgewise.Optimizer;
import edgewise.io.internal.journal.Asked;
import edgewise.io.internal.journal.Line;
import edgewise.io.internal.journal.Stored;
import edgewise.problem.Observation;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.Status;
import edgewise.run.StudyResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * An asynchronous search, brought up to date by the lines of a journal.
 *
 * <p>The search is deterministic, so it asks again for the points that the journal has. Where it
 * does not, because the problem, the options or a result was changed, a new search begins from all
 * results so far. So does one for a larger count. The next replay finds the same places.
 */
final class Replay implements AutoCloseable {
  private final Study study;
  private final Options options;
  private final Recipes recipes;
  private final Map<Integer, Asked> pending = new LinkedHashMap<>();

  /** The trials of the current search that have been handed out, by the journal's numbers. */
  private final Map<Integer, Optimizer.Trial> trials = new HashMap<>();

  private final List<Observation> learnt = new ArrayList<>();
  private final Map<Point, Outputs> known = new HashMap<>();
  private final Map<Point, Stored> standIns = new HashMap<>();
  private final Set<Point> missed = new HashSet<>();
  private Optimizer search;
  private int workers;
  private int results;
  private boolean isCurrent;

  Replay(Study study, Options options, List<Line> lines) {
    this.study = study;
    this.options = options;
    recipes = new Recipes(study);
    search = Optimizer.of(study, options);
    for (Line line : lines) {
      if (line instanceof Asked asked) {
        asked(asked);
      } else {
        told((Stored) line);
      }
    }
    // At its target a search waits for all its trials, even those that were never handed out.
    if (isCurrent && isOnTarget()) {
      restart();
    }
  }

  /** Returns a point that the search wants and that is not handed out, if there is one. */
  Optional<Point> next(int count) {
    prepare(count);
    return isBudgetLeft() ? free().map(Optimizer.Trial::point).findFirst() : Optional.empty();
  }

  /** Notes that a point is handed out. */
  void asked(Asked asked) {
    prepare(asked.count());
    pending.put(asked.number(), asked);
    if (!link(asked)) {
      restart();
      isCurrent = trials.containsKey(asked.number());
    }
  }

  /** Ends the search where it stands. */
  StudyResult stop() {
    prepare(1);
    search.stop();
    return search.result();
  }

  boolean isBudgetLeft() {
    return results + pending.size() < options.maxEvaluations().orElse(Integer.MAX_VALUE);
  }

  /** Returns the result of another recipe that the search has taken for this point's, if any. */
  Optional<Stored> standIn(Point point) {
    return Optional.ofNullable(standIns.get(point));
  }

  @Override
  public void close() {
    search.close();
  }

  private void told(Stored result) {
    results++;
    Point made = result.point();
    Point asked =
        Optional.ofNullable(pending.remove(result.number())).map(Asked::point).orElse(made);
    Optional<Optimizer.Trial> trial = Optional.ofNullable(trials.remove(result.number()));
    if (recipes.isNear(asked, made)) {
      if (!asked.equals(made)) {
        standIns.put(asked, result);
      }
      learn(asked, result.outputs(), trial);
    } else {
      learn(made, result.outputs(), Optional.empty());
      // The point is asked for once more, and then given up.
      if (!missed.add(asked)) {
        learn(asked, Outputs.failure("the recipe was twice not made as asked"), trial);
      }
    }
    advance();
  }

  private void learn(Point point, Outputs outputs, Optional<Optimizer.Trial> trial) {
    Observation observation = Observation.of(point, outputs);
    learnt.add(observation);
    if (options.noise() != Noise.RANDOM) {
      known.put(point, outputs);
    }
    isCurrent = isCurrent && !search.isFinished();
    if (isCurrent) {
      trial.ifPresentOrElse(own -> search.tell(own, outputs), () -> search.offer(observation));
    }
  }

  private void prepare(int count) {
    if (!isCurrent || count > workers) {
      workers = Math.max(workers, count);
      restart();
    }
  }

  private boolean isOnTarget() {
    if (options.target().isEmpty() || options.noise() == Noise.RANDOM) {
      return false;
    }
    try (Optimizer fresh = Optimizer.of(informed(), options)) {
      return fresh.isFinished() && fresh.result().result().status() == Status.TARGET;
    }
  }

  private Study informed() {
    Study.Builder informed = study.toBuilder();
    learnt.forEach(informed::earlier);
    return informed.build();
  }

  private void restart() {
    search.close();
    Options.Builder rest = options.toBuilder().async(true).workers(workers);
    options.maxEvaluations().ifPresent(most -> rest.maxEvaluations(Math.max(1, most - results)));
    search = Optimizer.of(informed(), rest.build());
    trials.clear();
    isCurrent = true;
    advance();
  }

  /** Lets the search go on until all that it wants is unknown, and finds what is under way. */
  private void advance() {
    while (isCurrent) {
      search.ask();
      Optional<Optimizer.Trial> answered =
          free().filter(trial -> known.containsKey(trial.point())).findFirst();
      if (answered.isEmpty()) {
        pending.values().forEach(this::link);
        return;
      }
      search.tell(answered.get(), Objects.requireNonNull(known.get(answered.get().point())));
    }
  }

  private boolean link(Asked asked) {
    free()
        .filter(trial -> trial.point().equals(asked.point()))
        .findFirst()
        .ifPresent(trial -> trials.putIfAbsent(asked.number(), trial));
    return trials.containsKey(asked.number());
  }

  private Stream<Optimizer.Trial> free() {
    return search.pending().stream().filter(trial -> !trials.containsValue(trial));
  }
}
