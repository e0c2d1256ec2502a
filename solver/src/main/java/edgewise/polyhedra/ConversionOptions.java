package edgewise.polyhedra;

import edgewise.problem.Arithmetic;
import java.time.Duration;
import java.time.temporal.ChronoUnit;

/** The arithmetic and the limits of a conversion. Start from {@link #defaults()}. */
public final class ConversionOptions {
  /** Hears how far a conversion is, on the thread that called it. */
  @FunctionalInterface
  public interface Progress {
    /**
     * Reports one more inserted row. A cone that is a product reports each factor in turn.
     *
     * @param rays the extreme rays of the intermediate cone
     */
    void inserted(int rowsDone, int rows, int rays);
  }

  /** More threads than this only cost memory. */
  private static final int MAX_THREADS = 1024;

  private final Arithmetic arithmetic;
  private final long maxRays;
  private final long maxBytes;
  private final Duration maxTime;
  private final int threads;
  private final Progress progress;

  private ConversionOptions(
      Arithmetic arithmetic,
      long maxRays,
      long maxBytes,
      Duration maxTime,
      int threads,
      Progress progress) {
    require(maxRays > 0, "max-rays must be positive");
    require(maxBytes > 0, "max-memory must be positive");
    require(maxTime.compareTo(Duration.ZERO) > 0, "max-time must be positive");
    require(threads > 0 && threads <= MAX_THREADS, "threads must be from 1 to " + MAX_THREADS);
    this.arithmetic = arithmetic;
    this.maxRays = maxRays;
    this.maxBytes = maxBytes;
    this.maxTime = maxTime;
    this.threads = threads;
    this.progress = progress;
  }

  /** Returns exact arithmetic on all cores, with half of the heap as the only limit. */
  public static ConversionOptions defaults() {
    Runtime runtime = Runtime.getRuntime();
    return new ConversionOptions(
        Arithmetic.EXACT,
        Long.MAX_VALUE,
        runtime.maxMemory() / 2,
        ChronoUnit.FOREVER.getDuration(),
        Math.min(runtime.availableProcessors(), MAX_THREADS),
        (rowsDone, rows, rays) -> {});
  }

  /** Returns a copy with another core. */
  public ConversionOptions withArithmetic(Arithmetic arithmetic) {
    return new ConversionOptions(arithmetic, maxRays, maxBytes, maxTime, threads, progress);
  }

  /** Returns a copy that stops when an enumeration holds more rays than this. */
  public ConversionOptions withMaxRays(long maxRays) {
    return new ConversionOptions(arithmetic, maxRays, maxBytes, maxTime, threads, progress);
  }

  /** Returns a copy that stops when the rays take about this much heap. */
  public ConversionOptions withMaxBytes(long maxBytes) {
    return new ConversionOptions(arithmetic, maxRays, maxBytes, maxTime, threads, progress);
  }

  /** Returns a copy that stops after this much wall time. */
  public ConversionOptions withMaxTime(Duration maxTime) {
    return new ConversionOptions(arithmetic, maxRays, maxBytes, maxTime, threads, progress);
  }

  /** Returns a copy that works on this many threads, the caller's included. */
  public ConversionOptions withThreads(int threads) {
    return new ConversionOptions(arithmetic, maxRays, maxBytes, maxTime, threads, progress);
  }

  /** Returns a copy that reports its progress. */
  public ConversionOptions withProgress(Progress progress) {
    return new ConversionOptions(arithmetic, maxRays, maxBytes, maxTime, threads, progress);
  }

  Arithmetic arithmetic() {
    return arithmetic;
  }

  long maxRays() {
    return maxRays;
  }

  long maxBytes() {
    return maxBytes;
  }

  Duration maxTime() {
    return maxTime;
  }

  int threads() {
    return threads;
  }

  Progress progress() {
    return progress;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
