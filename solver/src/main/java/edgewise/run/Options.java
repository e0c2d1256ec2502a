package edgewise.run;

import static java.util.Objects.requireNonNull;

import edgewise.problem.Arithmetic;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.concurrent.ExecutorService;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The immutable settings of a black-box run. {@link Builder} describes each, with its default. */
public final class Options {
  // Without a model, polls do best if they follow only the faces that the iterate is on.
  private static final double TOLERANCES_IN_WORKING_RADIUS = 2;

  private final Arithmetic arithmetic;
  private final @Nullable Method method;
  private final @Nullable Search search;
  private final @Nullable SearchStep searchStep;
  private final Polling polling;
  private final @Nullable Integer maxEvaluations;
  private final @Nullable Duration maxTime;
  private final @Nullable Double target;
  private final double initialStep;
  private final double stepTolerance;
  private final double valueTolerance;
  private final @Nullable Double maxWorkingRadius;
  private final @Nullable Double decreaseConstant;
  private final boolean expansion;
  private final boolean outwardNormals;
  private final boolean strict;
  private final int starts;
  private final long seed;
  private final int workers;
  private final boolean async;
  private final Noise noise;
  private final @Nullable ExecutorService executor;
  private final @Nullable Cache cache;
  private final boolean retryFailed;
  private final Predicate<Event.Evaluated> stopWhen;
  private final List<Listener> listeners;

  private Options(Builder builder) {
    arithmetic = builder.arithmetic;
    method = builder.method;
    search = builder.search;
    searchStep = builder.searchStep;
    polling = builder.polling;
    maxEvaluations = builder.maxEvaluations;
    maxTime = builder.maxTime;
    target = builder.target;
    initialStep = builder.initialStep;
    stepTolerance = builder.stepTolerance;
    valueTolerance = builder.valueTolerance;
    maxWorkingRadius = builder.maxWorkingRadius;
    decreaseConstant = builder.decreaseConstant;
    expansion = builder.expansion;
    outwardNormals = builder.outwardNormals;
    strict = builder.strict;
    starts = builder.starts;
    seed = builder.seed;
    workers = builder.workers;
    async = builder.async;
    noise = builder.noise;
    executor = builder.executor;
    cache = builder.cache;
    retryFailed = builder.retryFailed;
    stopWhen = builder.stopWhen;
    listeners = List.copyOf(builder.listeners);
  }

  /** Starts from the defaults. */
  public static Builder builder() {
    return new Builder();
  }

  /** Starts from these settings. */
  public Builder toBuilder() {
    Builder builder = new Builder();
    builder.arithmetic = arithmetic;
    builder.method = method;
    builder.search = search;
    builder.searchStep = searchStep;
    builder.polling = polling;
    builder.maxEvaluations = maxEvaluations;
    builder.maxTime = maxTime;
    builder.target = target;
    builder.initialStep = initialStep;
    builder.stepTolerance = stepTolerance;
    builder.valueTolerance = valueTolerance;
    builder.maxWorkingRadius = maxWorkingRadius;
    builder.decreaseConstant = decreaseConstant;
    builder.expansion = expansion;
    builder.outwardNormals = outwardNormals;
    builder.strict = strict;
    builder.starts = starts;
    builder.seed = seed;
    builder.workers = workers;
    builder.async = async;
    builder.noise = noise;
    builder.executor = executor;
    builder.cache = cache;
    builder.retryFailed = retryFailed;
    builder.stopWhen = stopWhen;
    builder.listeners.addAll(listeners);
    return builder;
  }

  /** See {@link Builder#arithmetic}. */
  public Arithmetic arithmetic() {
    return arithmetic;
  }

  /** See {@link Builder#method}. */
  public Method method() {
    return method != null ? method : arithmetic == Arithmetic.EXACT ? Method.GPS : Method.GSS;
  }

  /** See {@link Builder#search}. */
  public Search search() {
    return search != null ? search : polling.complete() ? Search.NONE : Search.MODEL;
  }

  /** See {@link Builder#searchStep}. */
  public Optional<SearchStep> searchStep() {
    return Optional.ofNullable(searchStep);
  }

  /** See {@link Builder#polling}. */
  public Polling polling() {
    return polling;
  }

  /** See {@link Builder#maxEvaluations}. */
  public OptionalInt maxEvaluations() {
    return maxEvaluations == null ? OptionalInt.empty() : OptionalInt.of(maxEvaluations);
  }

  /** See {@link Builder#maxTime}. */
  public Optional<Duration> maxTime() {
    return Optional.ofNullable(maxTime);
  }

  /** See {@link Builder#target}. */
  public OptionalDouble target() {
    return target == null ? OptionalDouble.empty() : OptionalDouble.of(target);
  }

  /** See {@link Builder#initialStep}. */
  public double initialStep() {
    return initialStep;
  }

  /** See {@link Builder#stepTolerance}. */
  public double stepTolerance() {
    return stepTolerance;
  }

  /** See {@link Builder#valueTolerance}. */
  public double valueTolerance() {
    return valueTolerance;
  }

  /** See {@link Builder#maxWorkingRadius}. */
  public double maxWorkingRadius() {
    if (maxWorkingRadius != null) {
      return maxWorkingRadius;
    }
    boolean pollsAlone = search() == Search.NONE && method() == Method.GSS;
    return pollsAlone ? TOLERANCES_IN_WORKING_RADIUS * stepTolerance : Double.POSITIVE_INFINITY;
  }

  /** See {@link Builder#decreaseConstant}. */
  public OptionalDouble decreaseConstant() {
    return decreaseConstant == null ? OptionalDouble.empty() : OptionalDouble.of(decreaseConstant);
  }

  /** See {@link Builder#expansion}. */
  public boolean expansion() {
    return expansion && !polling.complete();
  }

  /** See {@link Builder#outwardNormals}. */
  public boolean outwardNormals() {
    return outwardNormals;
  }

  /** See {@link Builder#strict}. */
  public boolean strict() {
    return strict;
  }

  /** See {@link Builder#starts}. */
  public int starts() {
    return starts;
  }

  /** See {@link Builder#seed}. */
  public long seed() {
    return seed;
  }

  /** See {@link Builder#workers}. */
  public int workers() {
    return workers;
  }

  /** See {@link Builder#async}. */
  public boolean async() {
    return async;
  }

  /** See {@link Builder#noise}. */
  public Noise noise() {
    return noise;
  }

  /** See {@link Builder#executor}. */
  public Optional<ExecutorService> executor() {
    return Optional.ofNullable(executor);
  }

  /** See {@link Builder#cache}. */
  public Optional<Cache> cache() {
    return Optional.ofNullable(cache);
  }

  /** See {@link Builder#retryFailed}. */
  public boolean retryFailed() {
    return retryFailed;
  }

  /** See {@link Builder#stopWhen}. */
  public Predicate<Event.Evaluated> stopWhen() {
    return stopWhen;
  }

  /** See {@link Builder#listener}. */
  public List<Listener> listeners() {
    return listeners;
  }

  /** Builds {@link Options}. A value out of range is refused at once, by its flag's name. */
  public static final class Builder {
    // Steps are doubles in every arithmetic, and a model divides by their squares.
    private static final double LEAST_STEP = 1e-100;
    private static final double LARGEST_STEP = 1e20;

    private Arithmetic arithmetic = Arithmetic.FLOAT;
    private @Nullable Method method;
    private @Nullable Search search;
    private @Nullable SearchStep searchStep;
    private Polling polling = Polling.DEFAULT;
    private @Nullable Integer maxEvaluations;
    private @Nullable Duration maxTime;
    private @Nullable Double target;
    private double initialStep = 1;
    private double stepTolerance = 1e-8;
    private double valueTolerance;
    private @Nullable Double maxWorkingRadius;
    private @Nullable Double decreaseConstant;
    private boolean expansion = true;
    private boolean outwardNormals = true;
    private boolean strict;
    private int starts = 1;
    private long seed;
    private int workers = 1;
    private boolean async;
    private Noise noise = Noise.DETERMINISTIC;
    private @Nullable ExecutorService executor;
    private @Nullable Cache cache;
    private boolean retryFailed;
    private Predicate<Event.Evaluated> stopWhen = evaluation -> false;
    private final List<Listener> listeners = new ArrayList<>();

    private Builder() {}

    /** Sets the core that computes. Default: floating point. */
    public Builder arithmetic(Arithmetic arithmetic) {
      this.arithmetic = requireNonNull(arithmetic);
      return this;
    }

    /** Sets the direct search that polls. Default: GPS in exact arithmetic, and GSS otherwise. */
    public Builder method(Method method) {
      this.method = requireNonNull(method);
      return this;
    }

    /**
     * Sets what is tried between polls. Default: the quadratic model, unless polling is complete.
     */
    public Builder search(Search search) {
      this.search = requireNonNull(search);
      return this;
    }

    /** Sets a source of further points to try before each poll. Default: none. */
    public Builder searchStep(SearchStep searchStep) {
      this.searchStep = requireNonNull(searchStep);
      return this;
    }

    /** Sets how polls are built and run. Default: {@link Polling#DEFAULT}. */
    public Builder polling(Polling polling) {
      this.polling = requireNonNull(polling);
      return this;
    }

    /** Sets the most calls of the objective. Default: 1000 (n + 1). */
    public Builder maxEvaluations(int maxEvaluations) {
      require(maxEvaluations > 0, "max-evaluations must be positive");
      this.maxEvaluations = maxEvaluations;
      return this;
    }

    /** Sets the time after which no evaluation is begun. Default: none. */
    public Builder maxTime(Duration maxTime) {
      require(maxTime.compareTo(Duration.ZERO) > 0, "max-time must be positive");
      this.maxTime = maxTime;
      return this;
    }

    /** Sets a value that is good enough to stop at. Default: none. */
    public Builder target(double target) {
      require(Double.isFinite(target), "target must be finite");
      this.target = target;
      return this;
    }

    /**
     * Sets the first step, in units of each variable's scale; one below the step tolerance is
     * raised to it. Default: 1.
     */
    public Builder initialStep(double initialStep) {
      require(
          initialStep > 0 && initialStep <= LARGEST_STEP,
          "initial-step must be positive, and at most 1e20");
      this.initialStep = initialStep;
      return this;
    }

    /**
     * Sets the step at which a failed poll ends the run, in units of each variable's scale.
     * Default: 1e-8.
     */
    public Builder stepTolerance(double stepTolerance) {
      require(
          stepTolerance > 0 && stepTolerance <= LARGEST_STEP,
          "step-tolerance must be positive, and at most 1e20");
      require(stepTolerance >= LEAST_STEP, "step-tolerance must be at least 1e-100");
      this.stepTolerance = stepTolerance;
      return this;
    }

    /**
     * Sets a gain, in the objective's unit, that is not worth further evaluations. The run stops
     * when the values indicate that no more is left. Default: 0.
     */
    public Builder valueTolerance(double valueTolerance) {
      require(
          valueTolerance >= 0 && Double.isFinite(valueTolerance),
          "value-tolerance must be finite, and not negative");
      this.valueTolerance = valueTolerance;
      return this;
    }

    /**
     * Sets epsilon max of Algorithm 8.1 (Lewis, Shepherd and Torczon 2007): a poll's working set
     * holds the faces within the smaller of this and the step. It may be infinite; one below the
     * step tolerance is raised to it. Default: twice the step tolerance for generating set search
     * with {@link Search#NONE}, and otherwise infinite.
     */
    public Builder maxWorkingRadius(double maxWorkingRadius) {
      require(maxWorkingRadius > 0, "max-working-radius must be positive");
      this.maxWorkingRadius = maxWorkingRadius;
      return this;
    }

    /**
     * Sets alpha of Algorithm 8.1: above the step tolerance, a poll of generating set search
     * succeeds if it gains alpha times the squared step. Pattern search accepts any gain. Default:
     * a share of the slopes that the last poll saw, so that the objective's unit does not matter:
     * 1/4 with {@link Search#NONE}, and otherwise 1e-4.
     */
    public Builder decreaseConstant(double decreaseConstant) {
      require(
          decreaseConstant > 0 && Double.isFinite(decreaseConstant),
          "decrease-constant must be positive and finite");
      this.decreaseConstant = decreaseConstant;
      return this;
    }

    /**
     * Sets whether the step may grow after successes, which in Algorithm 8.1 it does not. Default:
     * true, but it never grows if polling is complete.
     */
    public Builder expansion(boolean expansion) {
      this.expansion = expansion;
      return this;
    }

    /**
     * Sets whether a poll also steps towards the faces of its working set: the set H of Algorithm
     * 8.1. Default: true.
     */
    public Builder outwardNormals(boolean outwardNormals) {
      this.outwardNormals = outwardNormals;
      return this;
    }

    /**
     * Sets whether every inequality that is not an implied equality must also hold when it is
     * summed in doubles, in any order. Default: false.
     */
    public Builder strict(boolean strict) {
      this.strict = strict;
      return this;
    }

    /**
     * Sets the number of searches: one from the start, the others from sampled points, with one
     * cache and budget. Default: 1.
     */
    public Builder starts(int starts) {
      require(starts > 0, "starts must be positive");
      this.starts = starts;
      return this;
    }

    /** Sets the seed; the same seed and workers give the same run. Default: 0. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets the most evaluations under way at once. Default: 1. */
    public Builder workers(int workers) {
      require(workers > 0, "workers must be positive");
      this.workers = workers;
      return this;
    }

    /**
     * Sets whether a worker gets its next point as soon as it is free. The run then depends on the
     * order in which evaluations finish, which a {@link #cache} keeps. Default: false.
     */
    public Builder async(boolean async) {
      this.async = async;
      return this;
    }

    /** Sets whether a point can give different values. Default: it cannot. */
    public Builder noise(Noise noise) {
      this.noise = requireNonNull(noise);
      return this;
    }

    /**
     * Sets where evaluations run, as serializable tasks; the caller shuts it down. Default: the
     * caller's thread for one worker, and a pool of the run's own for more.
     */
    public Builder executor(ExecutorService executor) {
      this.executor = requireNonNull(executor);
      return this;
    }

    /** Sets evaluations that outlive the run, such as a journal. Default: none. */
    public Builder cache(Cache cache) {
      this.cache = requireNonNull(cache);
      return this;
    }

    /** Sets whether the cache's failures are evaluated again first. Default: false. */
    public Builder retryFailed(boolean retryFailed) {
      this.retryFailed = retryFailed;
      return this;
    }

    /** Sets a test after each evaluation that ends the run as interrupted. Default: never. */
    public Builder stopWhen(Predicate<Event.Evaluated> stopWhen) {
      this.stopWhen = requireNonNull(stopWhen);
      return this;
    }

    /** Adds a listener of the run's events. */
    public Builder listener(Listener listener) {
      listeners.add(requireNonNull(listener));
      return this;
    }

    /** Returns the settings so far. */
    public Options build() {
      return new Options(this);
    }

    private static void require(boolean condition, String message) {
      if (!condition) {
        throw new IllegalArgumentException(message);
      }
    }
  }
}
