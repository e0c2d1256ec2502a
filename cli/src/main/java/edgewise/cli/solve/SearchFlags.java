package edgewise.cli.solve;

import edgewise.cli.common.ArithmeticFlag;
import edgewise.io.ProblemFile;
import edgewise.problem.Arithmetic;
import edgewise.problem.Study;
import edgewise.run.Method;
import edgewise.run.Noise;
import edgewise.run.Options;
import edgewise.run.Search;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that set a run's {@link Options}; one that is not given keeps the default. A mixin. */
final class SearchFlags {
  @Option(
      names = "--max-evaluations",
      paramLabel = "N",
      description = "Stop after N evaluations. Default: 1000 (n + 1).")
  private @Nullable Integer maxEvaluations;

  @Option(
      names = "--max-time",
      paramLabel = "S",
      description = "Begin no more work after S seconds, or after a time like 30m, 12h or 2d.")
  private @Nullable Duration maxTime;

  @Option(names = "--target", paramLabel = "F", description = "Stop at a value as good as F.")
  private @Nullable Double target;

  @Option(
      names = "--step-tolerance",
      paramLabel = "T",
      description = "Stop when a poll fails at step T, in each variable's scale. Default: 1e-8.")
  private @Nullable Double stepTolerance;

  @Option(
      names = "--value-tolerance",
      paramLabel = "T",
      description = "Stop when no more than T is left to gain.")
  private @Nullable Double valueTolerance;

  @Option(
      names = "--initial-step",
      paramLabel = "T",
      description = "The first step, in each variable's scale. Default: 1.")
  private @Nullable Double initialStep;

  @Option(
      names = "--method",
      paramLabel = "NAME",
      description =
          "gss (generating set search) or gps (generalized pattern search)."
              + " Default: gps in exact arithmetic, else gss.")
  private @Nullable Method method;

  @Option(
      names = "--search",
      paramLabel = "NAME",
      description = "What is tried between polls: model (the default) or none.")
  private @Nullable Search search;

  @Option(
      names = "--strict",
      description = "Keep every inequality true even when it is summed in doubles.")
  private boolean strict;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description =
          "Evaluate a formula at the exact point to N digits. The defaults become exact"
              + " arithmetic and a step tolerance of 10^(-N/2).")
  private @Nullable Integer digits;

  @Option(
      names = "--starts",
      paramLabel = "N",
      description = "Search from N points, within one budget. Default: 1.")
  private @Nullable Integer starts;

  @Option(names = "--seed", paramLabel = "N", description = "The random seed. Default: 0.")
  private @Nullable Long seed;

  @Option(
      names = "--workers",
      paramLabel = "N",
      description = "Evaluate up to N points at once. Default: 1.")
  private @Nullable Integer workers;

  @Option(
      names = "--async",
      description =
          "Give a worker its next point as soon as it is free. Timing then affects the run.")
  private boolean async;

  @Option(
      names = "--noise",
      paramLabel = "KIND",
      description = "random if the same point can give different values. Default: deterministic.")
  private @Nullable Noise noise;

  /** Returns the digits asked for, or null for doubles. */
  @Nullable Integer digits() {
    return digits;
  }

  /** Applies --digits; {@link IllegalArgumentException} if it does not fit. */
  Study apply(Study study) {
    return digits == null ? study : ProblemFile.withDigits(study, digits);
  }

  /** Returns the settings; {@link IllegalArgumentException} if one is out of range. */
  Options.Builder options(ArithmeticFlag arithmetic) {
    Options.Builder options = Options.builder().strict(strict);
    options.arithmetic(arithmetic.or(digits == null ? Arithmetic.FLOAT : Arithmetic.EXACT));
    if (digits != null && arithmetic.or(Arithmetic.EXACT) == Arithmetic.EXACT) {
      // Near a smooth minimum, a step changes the value by its square.
      options.stepTolerance(Math.max(StrictMath.pow(10, -digits / 2.0), 1e-100));
    }
    set(maxEvaluations, options::maxEvaluations);
    set(maxTime, options::maxTime);
    set(target, options::target);
    set(stepTolerance, options::stepTolerance);
    set(valueTolerance, options::valueTolerance);
    set(initialStep, options::initialStep);
    set(method, options::method);
    set(search, options::search);
    set(starts, options::starts);
    set(seed, options::seed);
    set(workers, options::workers);
    set(noise, options::noise);
    options.async(async);
    return options;
  }

  Optional<Duration> maxTime() {
    return Optional.ofNullable(maxTime);
  }

  private static <T> void set(@Nullable T value, Consumer<T> setter) {
    if (value != null) {
      setter.accept(value);
    }
  }
}
