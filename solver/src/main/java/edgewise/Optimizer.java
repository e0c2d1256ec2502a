package edgewise;

import edgewise.internal.coroutine.Coroutine;
import edgewise.internal.evaluation.Requests;
import edgewise.internal.run.Run;
import edgewise.problem.Observation;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Cache;
import edgewise.run.Options;
import edgewise.run.OutputCache;
import edgewise.run.StudyResult;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A run whose evaluations the caller makes: {@link #ask} for points, {@link #tell} their values in
 * any order, and take the {@link #result}.
 *
 * <pre>{@code
 * try (Optimizer optimizer = Optimizer.of(study, Options.builder().workers(4).build())) {
 *   while (!optimizer.isFinished()) {
 *     for (Optimizer.Trial trial : optimizer.ask()) {
 *       optimizer.tell(trial, measure(trial.point()));
 *     }
 *   }
 *   StudyResult result = optimizer.result();
 * }
 * }</pre>
 *
 * <p>Up to {@link Options#workers} trials are open at a time. The search uses values in the order
 * in which it asked for them, so the order in which they are told does not change the run.
 *
 * <p>With {@link Options#async} it uses them in the order in which they are told, and each value
 * frees a place for a new trial. So {@link #ask} fills the {@link #pending} trials up to the number
 * of workers, however many earlier ones are late. There are fewer only when the budget or the
 * region has no more points, when a poll has long waited for one value, or in the last polls, whose
 * steps are too short for any other point to help.
 *
 * <p>The study, the options and the order of the told values determine such a run, and it does not
 * matter when {@code ask} was called. The {@link Options#cache} keeps that order. So an optimizer
 * can be closed with trials pending, and another one made days later on the same cache: its first
 * {@code ask} retraces the run and returns the trials that are open, with the same numbers and
 * points as before. To tell late values in a new process, ask first, and tell those trials that
 * have one.
 *
 * <p>An optimizer is for one thread at a time, on which it also calls the listeners. An interrupt
 * of that thread stops the run. The search keeps its place on a thread of its own, which runs only
 * during these methods and ends when the run finishes or the optimizer is closed.
 */
public final class Optimizer implements AutoCloseable {
  private final Study study;
  private final Options options;
  private final Requests requests;
  private final Coroutine<StudyResult> search;
  private final Map<Integer, Trial> pending = new LinkedHashMap<>();

  private Optimizer(Study study, Options options) {
    if (study.outputs().size() > 1
        && options.cache().filter(cache -> !(cache instanceof OutputCache)).isPresent()) {
      throw new IllegalArgumentException("a study with several outputs needs an OutputCache");
    }
    this.study = study;
    this.options = options;
    search = new Coroutine<>("edgewise-search");
    requests = new Requests(search);
    search.define(() -> Run.solve(study, options, requests));
  }

  /** Prepares a run. The study needs no objective, and one that it has is not called. */
  public static Optimizer of(Study study, Options options) {
    return new Optimizer(study, options);
  }

  /**
   * Returns the points that can be evaluated now and were not returned before. There are none if
   * the run is finished, or if it waits for a {@link #pending} trial.
   */
  public List<Trial> ask() {
    advance();
    List<Trial> trials = new ArrayList<>();
    requests.takeNew().forEach((number, point) -> trials.add(new Trial(number, point)));
    trials.forEach(trial -> pending.put(trial.number(), trial));
    return List.copyOf(trials);
  }

  /** Returns the trials that were asked for and not yet told, oldest first. */
  public List<Trial> pending() {
    return List.copyOf(pending.values());
  }

  /** Tells a trial's value; one that is not finite is a failed evaluation. */
  public void tell(Trial trial, double value) {
    tell(trial, Outcome.of(value));
  }

  /** Tells a trial's outcome. */
  public void tell(Trial trial, Outcome outcome) {
    tell(trial, Outputs.of(outcome));
  }

  /**
   * Tells a trial's outputs, and stores them in the {@link Options#cache} at once. A missing or
   * extra output, or one that is not finite, makes a failed evaluation.
   *
   * @throws IllegalArgumentException if the trial is not {@link #pending}
   */
  public void tell(Trial trial, Outputs told) {

    if (!pending.containsValue(trial)) {
      throw new IllegalArgumentException(trial + " was told already, or is of another run");
    }
    store(trial, told);
    answer(trial, told);
  }

  /**
   * Offers a result that was not asked for. The search takes it in after its current iteration,
   * like one of the {@link Study#earlier} results, if it is a feasible point of the run's
   * arithmetic. It is not stored in the cache.
   */
  public void offer(Observation observation) {
    if (observation.point().size() != study.region().variables().size()) {
      throw new IllegalArgumentException(observation.point() + " has the wrong length");
    }
    requests.offer(observation);
  }

  /** Tells whether the run has ended, given what was told so far. */
  public boolean isFinished() {
    advance();
    return search.result().isPresent();
  }

  /** Ends the run as interrupted, unless it is finished. Every value that was told counts. */
  public void stop() {
    search.interrupt();
  }

  /**
   * Returns how the run ended.
   *
   * @throws IllegalStateException if it is neither finished nor stopped
   */
  public StudyResult result() {
    advance();
    return search
        .result()
        .orElseThrow(() -> new IllegalStateException("the run goes on: tell more, or stop it"));
  }

  /** Gives up a run that is not finished, without a result. */
  @Override
  public void close() {
    search.close();
  }

  /** The first half of telling, which any thread may do. */
  void store(Trial trial, Outputs told) {
    Outputs outputs = told.checked(study.outputs());
    options.cache().ifPresent(cache -> store(cache, trial, outputs));
  }

  /** The second half, in the same order as the first. */
  void answer(Trial trial, Outputs told) {
    pending.remove(trial.number());
    requests.answer(trial.number(), told.checked(study.outputs()));
  }

  private static void store(Cache cache, Trial trial, Outputs outputs) {
    if (cache instanceof OutputCache wide) {
      wide.store(trial.number(), trial.point(), outputs);
    } else {
      cache.store(new Cache.Entry(trial.number(), trial.point(), outputs.first()));
    }
  }

  private void advance() {
    if (requests.canGoOn()) {
      search.resume();
    }
  }

  /** A feasible point whose value the search wants. */
  public static final class Trial {
    private final int number;
    private final Point point;

    private Trial(int number, Point point) {
      this.number = number;
      this.point = point;
    }

    /** Returns its number, from 1; runs that share a cache never share a number. */
    public int number() {
      return number;
    }

    /** Returns where to evaluate. */
    public Point point() {
      return point;
    }

    @Override
    public String toString() {
      return "trial " + number + " at " + point;
    }
  }
}
