package edgewise.internal.evaluation;

import edgewise.problem.Arithmetic;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Sense;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The only way to the objective: it checks feasibility, consults the cache, and counts.
 *
 * <p>A resumed run must retrace the run that it resumes. So all that a search may act on, which is
 * {@link #evaluate}, {@link #stop}, {@link #used} and {@link #best}, depends neither on timing nor
 * on whether an outcome came from the cache. The other counts are for the result alone.
 */
public final class Gate implements AutoCloseable {
  private static final int DEFAULT_BUDGET_PER_VARIABLE = 1000;

  // An objective that has never succeeded is given up after two whole polls and this many more.
  private static final int PATIENCE_PER_VARIABLE = 4;
  private static final int PATIENCE = 20;

  private final Problem problem;
  private final Options options;
  private final Predicate<Point> feasible;
  private final Listener events;
  private final Archive archive;
  private final Workers workers;
  private final long startNanos = System.nanoTime();
  private final Map<Point, Outcome> memory = new HashMap<>();
  private final Queue<Pending> window = new ArrayDeque<>();
  private boolean mustRepeatFailures;
  private int latestUsed;
  private int begun;
  private int finished;
  private int failed;
  private @Nullable String firstFailure;
  private Result.@Nullable Best best;
  private @Nullable Status stop;
  private boolean interrupted;

  private enum Source {
    STORED,
    NEW,
    REPEATED
  }

  private record Pending(int number, Point point, Future<Outcome> outcome, Source source) {}

  /** Opens the gate of one run; its clock starts now. */
  public Gate(Problem problem, Options options, Predicate<Point> feasible, Listener events) {
    this.problem = problem;
    this.options = options;
    this.feasible = feasible;
    this.events = events;
    archive = new Archive(options.cache().map(Cache::entries).orElse(List.of()), this::key);
    mustRepeatFailures = options.retryFailed();
    workers = new Workers(options);
  }

  /**
   * Returns the points' outcomes in order. When the run must stop it returns those of a prefix,
   * perhaps of all, and {@link #stop} says why.
   *
   * @throws IllegalStateException if a point is not feasible
   */
  public List<Outcome> evaluate(List<Point> points) {
    if (stop != null) {
      return List.of();
    }
    List<Point> keys = points.stream().map(this::key).toList();
    Map<Point, Point> fresh = new LinkedHashMap<>();
    for (int i = 0; i < points.size(); i++) {
      requireFeasible(points.get(i));
      if (!memory.containsKey(keys.get(i))) {
        fresh.putIfAbsent(keys.get(i), points.get(i));
      }
    }
    try {
      repeatFailuresOnce();
      run(fresh.values());
    } catch (InterruptedException e) {
      salvage();
    }
    List<Outcome> outcomes = new ArrayList<>();
    for (Point key : keys) {
      Outcome outcome = memory.get(key);
      if (outcome == null) {
        break;
      }
      outcomes.add(outcome);
    }
    return outcomes;
  }

  /**
   * Uses the best feasible point of the cache that the search never asked for, if it beats {@link
   * #best}. There are such points when the options have changed, or the run stopped while it
   * retraced. Call it only when the search is over: before that, the cache may hold its future.
   *
   * @return whether {@link #best} moved
   */
  public boolean adoptStored() {
    return adopt(Integer.MAX_VALUE);
  }

  /**
   * Does the same for points that are older than one that the search has used. Those cannot be its
   * future, so a search may call this at any time, and catch up with a run that had other options.
   */
  public boolean adoptPast() {
    return adopt(latestUsed);
  }

  /** Returns why the run must stop, if it must. A spent budget stops it at the next new point. */
  public Optional<Status> stop() {
    return Optional.ofNullable(stop);
  }

  /** Returns the budget. */
  public int maxEvaluations() {
    return options.maxEvaluations().orElse(DEFAULT_BUDGET_PER_VARIABLE * (variables() + 1));
  }

  /** Returns the number of distinct evaluations that the search has seen. */
  public int used() {
    return memory.size();
  }

  /** Returns the finished calls of the objective, all those in the cache included. */
  public int evaluations() {
    return archive.size() + finished;
  }

  /** Returns how many of the {@link #evaluations} failed. */
  public int failures() {
    return archive.failures() + failed;
  }

  /** Returns the cause of the first failure. */
  public Optional<String> firstFailure() {
    return Optional.ofNullable(firstFailure).or(archive::firstFailure);
  }

  /** Returns the best point that the search has seen; of equals, the first. */
  public Optional<Result.Best> best() {
    return Optional.ofNullable(best);
  }

  /** Ends the workers, and gives the thread back the interrupt that stopped the run. */
  @Override
  public void close() {
    workers.cancel();
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  private boolean adopt(int latestNumber) {
    Outcome.Value toBeat = best == null ? null : best.value();
    Optional<Cache.Entry> stored =
        archive.best(latestNumber, toBeat, problem.sense(), this::fitsThisRun);
    stored.ifPresent(
        found -> use(found.number(), inThisArithmetic(found.point()), found.outcome()));
    return stored.isPresent();
  }

  /** The outcomes go into the archive, where the search finds them as a later resumption will. */
  private void repeatFailuresOnce() throws InterruptedException {
    if (!mustRepeatFailures) {
      return;
    }
    mustRepeatFailures = false;
    for (Point point : archive.failedPoints()) {
      makeRoom();
      if (fitsThisRun(point) && canPay()) {
        pay(inThisArithmetic(point), Source.REPEATED);
      }
    }
    useAll();
  }

  /**
   * A point begins only when the one {@code workers} places before it has been used. So what is
   * under way when a target is reached does not depend on which worker was fastest.
   */
  private void run(Collection<Point> points) throws InterruptedException {
    checkInterrupt();
    for (Point point : points) {
      makeRoom();
      while (isHopeless() && !window.isEmpty()) {
        useOldest();
      }
      if (stop == null && isHopeless()) {
        stop = Status.FAILED;
      }
      if (stop != null) {
        break;
      }
      begin(point);
    }
    useAll();
  }

  private void begin(Point point) throws InterruptedException {
    Cache.Entry stored = archive.take(point).orElse(null);
    if (stored != null) {
      Future<Outcome> outcome = CompletableFuture.completedFuture(stored.outcome());
      window.add(new Pending(stored.number(), point, outcome, Source.STORED));
    } else if (canPay()) {
      pay(point, Source.NEW);
    } else {
      stop = Status.BUDGET;
    }
  }

  private boolean canPay() {
    return archive.size() + begun < maxEvaluations() && !isOutOfTime();
  }

  private void pay(Point point, Source source) throws InterruptedException {
    begun++;
    Task task = new Task(problem.objective(), archive.nextNumber(), point);
    window.add(new Pending(task.number(), point, workers.begin(task), source));
  }

  private void makeRoom() throws InterruptedException {
    if (window.size() == options.workers()) {
      useOldest();
      checkInterrupt();
    }
  }

  private void useAll() throws InterruptedException {
    while (!window.isEmpty()) {
      useOldest();
    }
  }

  private void useOldest() throws InterruptedException {
    Outcome outcome = Workers.await(window.element().outcome());
    Pending oldest = window.remove();
    if (oldest.source() != Source.STORED) {
      finished++;
      failed += outcome instanceof Outcome.Failure ? 1 : 0;
    }
    if (oldest.source() == Source.REPEATED) {
      archive.mend(new Cache.Entry(oldest.number(), oldest.point(), outcome));
    } else {
      latestUsed = Math.max(latestUsed, oldest.number());
      use(oldest.number(), oldest.point(), outcome);
    }
  }

  /** After an interrupt, cancels what is under way and keeps what had finished. */
  private void salvage() {
    interrupted = true;
    workers.cancel();
    while (!window.isEmpty()) {
      try {
        window.element().outcome().cancel(false);
        if (window.element().outcome().isCancelled()) {
          window.remove();
        } else {
          useOldest();
        }
      } catch (InterruptedException e) {
        window.remove();
      }
    }
    stop = Status.INTERRUPTED;
  }

  private void use(int call, Point point, Outcome outcome) {
    memory.put(key(point), outcome);
    boolean isBest = false;
    if (outcome instanceof Outcome.Value value) {
      isBest = best == null || value.isBetterThan(best.value(), problem.sense());
      if (isBest) {
        best = new Result.Best(point, value);
      }
    } else if (outcome instanceof Outcome.Failure failure && firstFailure == null) {
      firstFailure = failure.cause();
    }
    Event.Evaluated event = new Event.Evaluated(used(), call, point, outcome, isBest, elapsed());
    events.on(event);
    updateStop(event);
  }

  private void updateStop(Event.Evaluated event) {
    boolean asked = options.stopWhen().test(event);
    if (best != null && reachesTarget(best.value().value())) {
      stop = Status.TARGET;
    } else if (asked) {
      stop = Status.INTERRUPTED;
    }
  }

  private boolean isHopeless() {
    return best == null && used() >= PATIENCE + PATIENCE_PER_VARIABLE * variables();
  }

  private boolean reachesTarget(double value) {
    return options.target().stream()
        .anyMatch(target -> problem.sense() == Sense.MINIMIZE ? value <= target : value >= target);
  }

  private boolean isOutOfTime() {
    return options.maxTime().filter(limit -> elapsed().compareTo(limit) >= 0).isPresent();
  }

  private Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  private int variables() {
    return problem.region().variables().size();
  }

  /** Returns what the objective can see of a point. */
  private Point key(Point point) {
    return problem.objective().readsExactPoint() ? point : rounded(point);
  }

  private boolean fitsThisRun(Point stored) {
    return stored.size() == variables()
        && (options.arithmetic() != Arithmetic.EXACT || stored.exact().isPresent())
        && feasible.test(inThisArithmetic(stored));
  }

  private Point inThisArithmetic(Point stored) {
    return options.arithmetic() == Arithmetic.EXACT ? stored : rounded(stored);
  }

  private static Point rounded(Point point) {
    return point.exact().isPresent() ? Point.of(point.toArray()) : point;
  }

  private void requireFeasible(Point point) {
    if (!feasible.test(point)) {
      throw new IllegalStateException("the search proposed a point outside the region: " + point);
    }
  }

  private static void checkInterrupt() throws InterruptedException {
    if (Thread.interrupted()) {
      throw new InterruptedException();
    }
  }
}
