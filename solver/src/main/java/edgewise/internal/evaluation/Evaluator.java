package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Options;
import edgewise.run.OutputCache;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * The search's only way to values. It checks feasibility once more, and answers from the history,
 * else from the archive of earlier runs, else by a request to the caller.
 *
 * <p>A resumed run must retrace the run that it resumes. So {@link #evaluate}, {@link #stop} and
 * {@link #history} depend neither on timing nor on whether an outcome came from the archive. The
 * counts of calls are for the result alone.
 */
public final class Evaluator {
  private final Admission admission;
  private final Formulas formulas;
  private final Merit merit;
  private final Limits limits;
  private final Requests requests;
  private final Listener events;
  private final int workers;
  private final Archive archive;
  private final History history;

  /** The evaluations under way, oldest first. */
  private final Queue<Pending> window = new ArrayDeque<>();

  private final List<String> failures = new ArrayList<>();
  private Optional<StopCause> stop = Optional.empty();
  private int latestUsed;
  private int begun;
  private int finished;

  /** An evaluation to wait for, which is empty after an interrupt, and where it then goes. */
  private record Pending(Supplier<Optional<Evaluation>> evaluation, Consumer<Evaluation> use) {}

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
    this.requests = requests;
    this.events = events;
    workers = options.workers();
    archive = new Archive(stored(options, formulas), admission::key);
    history = new History(admission, merit);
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
    Map<Point, Point> fresh = new LinkedHashMap<>();
    for (Point point : points) {
      if (!admission.feasible().test(point)) {
        throw new IllegalStateException("the search proposed a point outside the region: " + point);
      }
      if (known(point).isEmpty()) {
        fresh.putIfAbsent(admission.key(point), point.on(admission.grid()));
      }
    }
    fresh.values().forEach(this::begin);
    useAll();
    return points.stream()
        .map(this::known)
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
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
    for (Point failed : archive.failedPoints()) {
      makeRoom();
      admission
          .adopt(failed)
          .filter(point -> formulas.refusal(point).isEmpty())
          .filter(point -> stop().isEmpty() && limits.beforeCall(archive.size() + begun).isEmpty())
          .ifPresent(point -> request(point, archive::addRepetition));
    }
    useAll();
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

  private Optional<Evaluation> adoptUpTo(int number) {
    Optional<Evaluation> better =
        merit.best(
            archive.examineUpTo(number).stream()
                .filter(history::isImprovedBy)
                .flatMap(stored -> admission.adopt(stored.point()).map(stored::at).stream()));
    better.ifPresent(this::add);
    return better;
  }

  private void begin(Point point) {
    makeRoom();
    while (limits.isHopeless(history) && !window.isEmpty()) {
      useOldest();
    }
    if (stop.isEmpty() && limits.isHopeless(history)) {
      stop = Optional.of(StopCause.NO_VALUE);
    }
    if (stop().isPresent()) {
      return;
    }
    Optional<Evaluation> stored = archive.take(point);
    if (stored.isPresent()) {
      window.add(new Pending(() -> stored, this::use));
      return;
    }
    stop = limits.beforeCall(archive.size() + begun);
    if (stop.isEmpty()) {
      request(point, this::use);
    }
  }

  private void request(Point point, Consumer<Evaluation> use) {
    int number = archive.nextNumber();
    begun++;
    requests.open(number, point);
    window.add(
        new Pending(
            () -> requests.await(number).map(outputs -> formulas.evaluate(number, point, outputs)),
            use.andThen(this::count)));
  }

  /**
   * A point begins only when the one {@code workers} places before it has been used. So what is
   * under way when a target is reached does not depend on which worker was fastest.
   */
  private void makeRoom() {
    if (window.size() == workers) {
      useOldest();
    }
  }

  private void useAll() {
    while (!window.isEmpty()) {
      useOldest();
    }
  }

  private void useOldest() {
    Pending oldest = window.remove();
    oldest.evaluation().get().ifPresent(oldest.use());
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
    boolean isBest = history.add(evaluation);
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
