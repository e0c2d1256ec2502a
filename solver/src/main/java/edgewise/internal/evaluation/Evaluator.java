package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.problem.Observation;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.OutputCache;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The search's only way to values. It checks feasibility once more, and answers from the history,
 * else from the archive of earlier runs, else by a request to the caller.
 *
 * <p>A resumed run must retrace the run that it resumes. So what the search can see here depends on
 * timing only as the {@link Window} allows, and not on whether an outcome came from the archive.
 * The counts of calls are for the result alone.
 *
 * <p>Random values are never answered from the history: each point is a new call.
 */
public final class Evaluator {
  private final Admission admission;
  private final Formulas formulas;
  private final Merit merit;
  private final Limits limits;

  private final Listener events;
  private final int workers;
  private final boolean async;
  private final boolean random;
  private final Archive archive;
  private final History history;

  private final Window window;
  private final Requests requests;

  private final List<String> failures = new ArrayList<>();
  private Optional<StopCause> stop = Optional.empty();
  private int latestUsed;
  private int taken;
  private int begun;
  private int finished;

  public Evaluator(
      Admission admission,
      Formulas formulas,
      Merit merit,
      Options options,
      Limits limits,
      Requests requests,
      Listener events) {
    this.admission = admission;
    this.formulas = formulas;
    this.merit = merit;
    this.limits = limits;

    this.events = events;
    this.requests = requests;
    workers = options.workers();
    async = options.async();
    random = options.noise() == Noise.RANDOM;
    window = new Window(requests, formulas, options);
    archive = new Archive(stored(options, formulas), admission::key, random);
    history = new History(admission, merit, random);
  }

  /** The evaluations in a run's cache. */
  public static List<Evaluation> stored(Options options, Formulas formulas) {
    Function<Cache.Entry, Outputs> outputs =
        options.cache().orElse(null) instanceof OutputCache wide
            ? wide::outputs
            : entry -> Outputs.of(entry.outcome());
    return options.cache().map(Cache::entries).orElse(List.of()).stream()
        .map(entry -> formulas.evaluate(entry.number(), entry.point(), outputs.apply(entry)))
        .toList();
  }

  /**
   * Returns the points' evaluations in order. When the run must stop it returns those of a prefix,
   * perhaps of all, and {@link #stop} says why. A point that breaks a hard rule fails at no cost,
   * and leaves no record.
   *
   * @throws IllegalStateException if a point is not feasible
   */
  public List<Evaluation> evaluate(List<Point> points) {
    if (stop().isPresent()) {
      return List.of();
    }
    points.forEach(this::requireFeasible);
    List<Call> calls = points.stream().map(this::call).toList();
    List<Evaluation> evaluations = new ArrayList<>();
    for (Call call : calls) {
      while (!call.isFinished() && !window.isEmpty()) {
        window.finishNext();
      }
      if (!call.isFinished()) {
        break;
      }
      evaluations.add(call.evaluation().orElseThrow().at(points.get(evaluations.size())));
    }
    return evaluations;
  }

  /**
   * Begins an evaluation, once a worker is free, unless the point is known or under way.
   *
   * @throws IllegalStateException if the point is not feasible
   */
  public Call begin(Point point) {
    requireFeasible(point);
    return call(point);
  }

  /** Waits for the next evaluation under way, and tells whether there was one. */
  public boolean finishNext() {
    boolean waits = !window.isEmpty();
    if (waits) {
      window.finishNext();
    }
    return waits;
  }

  /** Waits for all evaluations under way. */
  public void finishAll() {
    while (!window.isEmpty()) {
      window.finishNext();
    }
  }

  /** Whether a point's evaluation would take a worker. */
  public boolean isNew(Point point) {
    return known(point).isEmpty();
  }

  public boolean hasFreeWorker() {
    return window.hasRoom();
  }

  public int workers() {
    return workers;
  }

  /** Whether evaluations are used as they finish. */
  public boolean isAsync() {
    return async;
  }

  /** The evaluations that the budget still allows, as far as a search may know it. */
  public int remaining() {
    return maxEvaluations() - Math.max(latestUsed, history.used() + (int) window.calls().count());
  }

  /** Makes an estimate from random values the best of the history. */
  public void believe(Evaluation estimate) {
    history.believe(estimate);
  }

  /** Adds to the history the random values that a run with other options made before now. */
  public void takePast() {
    takeUpTo(latestUsed);
  }

  /** Does the same for all that are left. Call this only when the search is over. */
  public void takeStored() {
    takeUpTo(Integer.MAX_VALUE);
  }

  /** The number of values that those two have brought in. */
  public int taken() {
    return taken;
  }

  private void takeUpTo(int number) {
    rememberOffered();
    List<Evaluation> past =
        archive.takeUpTo(number).stream()
            .flatMap(stored -> admission.adopt(stored.point()).map(stored::at).stream())
            .toList();
    past.forEach(this::add);
    taken += past.size();
  }

  /** Takes a result from before the run into the history, and tells whether it is feasible. */
  public boolean remember(Evaluation earlier) {
    Optional<Point> point = admission.adopt(earlier.point());
    point.ifPresent(own -> history.add(earlier.at(own)));
    stop = limits.isOnTarget(history) ? Optional.of(StopCause.TARGET) : stop;
    return point.isPresent();
  }

  /** Repeats the archive's failures. The search finds the outcomes there, as a resumption will. */
  public void repeatFailures() {
    if (random) {
      // A later run could not tell such a repetition from any other repeat of its point.
      archive.forgetFailures();
    }
    for (Point failed : archive.failedPoints()) {
      makeRoom();
      admission
          .adopt(failed)
          .filter(point -> formulas.refusal(point).isEmpty())
          .filter(point -> stop().isEmpty() && limits.beforeCall(archive.size() + begun).isEmpty())
          .ifPresent(point -> request(new Call(point), archive::addRepetition));
    }
    finishAll();
  }

  /**
   * Makes the archive's best feasible point the best of the history, if it is better, and returns
   * it. The search has not asked for such a point if the options changed, or if the run stopped
   * while it retraced. Call this only when the search is over: until then the archive may hold its
   * future.
   */
  public Optional<Evaluation> adoptStored() {
    return adoptUpTo(Integer.MAX_VALUE);
  }

  /**
   * Does the same for points that are older than one that the search has used. Those cannot be its
   * future, so a search may call this at any time, and catch up with a run that had other options.
   */
  public Optional<Evaluation> adoptPast() {
    return adoptUpTo(latestUsed);
  }

  /** Returns why the run must stop, if it must. A spent budget stops it at the next new point. */
  public Optional<StopCause> stop() {
    return Thread.currentThread().isInterrupted() ? Optional.of(StopCause.INTERRUPT) : stop;
  }

  /** Stops the run for a reason from outside, and waits for the evaluations under way. */
  public void halt(StopCause cause) {
    stop = stop.or(() -> Optional.of(cause));
    finishAll();
  }

  public Formulas formulas() {
    return formulas;
  }

  public History history() {
    return history;
  }

  public int maxEvaluations() {
    return limits.maxEvaluations();
  }

  /** Returns the finished calls of the objective, all those in the archive included. */
  public int calls() {
    return archive.size() + finished;
  }

  /** Returns the causes of the {@link #calls} that failed, oldest first. */
  public List<String> failures() {
    return Stream.concat(archive.failures().stream(), failures.stream()).toList();
  }

  private Optional<Evaluation> known(Point point) {
    return history.at(point).or(() -> formulas.refusal(point));
  }

  /** Takes in the results that the caller has offered, and returns one that has become the best. */
  private Optional<Evaluation> rememberOffered() {
    Optional<Evaluation> before = history.best();
    for (Observation offered : requests.takeOffered()) {
      remember(formulas.evaluate(0, offered.point(), offered.outputs()));
    }
    return history.best().equals(before) ? Optional.empty() : history.best();
  }

  private Optional<Evaluation> adoptUpTo(int number) {
    Optional<Evaluation> offered = rememberOffered();
    if (random) {
      return Optional.empty();
    }
    Optional<Evaluation> better =
        merit.best(
            archive.examineUpTo(number).stream()
                .filter(history::isImprovedBy)
                .flatMap(stored -> admission.adopt(stored.point()).map(stored::at).stream()));
    better.ifPresent(this::add);
    return better.or(() -> offered);
  }

  private void requireFeasible(Point point) {
    if (!admission.feasible().test(point)) {
      throw new IllegalStateException("the search proposed a point outside the region: " + point);
    }
  }

  private Call call(Point point) {
    Point key = admission.key(point);
    return known(point)
        .map(new Call(point)::finish)
        .or(
            () ->
                window
                    .calls()
                    .filter(call -> !random && admission.key(call.point()).equals(key))
                    .findFirst())
        .orElseGet(() -> open(new Call(point.on(admission.grid()))));
  }

  private Call open(Call call) {
    makeRoom();
    while (limits.isHopeless(history) && !window.isEmpty()) {
      window.finishNext();
    }
    if (stop.isEmpty() && limits.isHopeless(history)) {
      stop = Optional.of(StopCause.NO_VALUE);
    }
    if (stop().isEmpty()) {
      archive
          .take(call.point())
          .ifPresentOrElse(stored -> window.replay(call, stored, this::use), () -> pay(call));
    }
    return call;
  }

  private void pay(Call call) {
    stop = limits.beforeCall(archive.size() + begun);
    if (stop.isEmpty()) {
      request(call, this::use);
    }
  }

  private void request(Call call, Consumer<Evaluation> use) {
    begun++;
    window.request(call, archive.nextNumber(), use.andThen(this::count));
  }

  private void makeRoom() {
    if (!window.hasRoom()) {
      window.finishNext();
    }
  }

  private void count(Evaluation paid) {
    finished++;
    paid.cause().ifPresent(failures::add);
  }

  private void use(Evaluation evaluation) {
    latestUsed = Math.max(latestUsed, evaluation.number());
    add(evaluation);
  }

  private void add(Evaluation evaluation) {
    boolean isBest = history.add(evaluation) || history.repeatsBest(evaluation);
    merit.assess(evaluation).map(Event.Assessed::new).ifPresent(events::on);
    Event.Evaluated event =
        new Event.Evaluated(
            history.used(),
            evaluation.number(),
            evaluation.point(),
            evaluation.outcome(),
            isBest,
            limits.elapsed());
    events.on(event);
    stop = limits.after(event, history).or(() -> stop);
  }
}
