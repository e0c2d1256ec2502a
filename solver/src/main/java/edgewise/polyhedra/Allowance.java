package edgewise.polyhedra;

import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.OverBudgetException.Resource;
import edgewise.polyhedra.Conversion.Status;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.TimeUnit;

/** One conversion's limits as a running {@link Budget}, and what to say when one is reached. */
final class Allowance implements Budget.Observer {
  private static final int MEGABYTE = 1 << 20;

  /**
   * Until the JIT has compiled the inner loops it needs a core itself, and threads that share its
   * profile counters are slower together than one is alone.
   */
  private static final long SOLO_NANOS = 1_000_000_000;

  private final ConversionOptions options;
  private final long begun = System.nanoTime();
  private int rowsDone;
  private int rows;
  private int rays;

  Allowance(ConversionOptions options) {
    this.options = options;
  }

  Budget budget() {
    long nanos = TimeUnit.NANOSECONDS.convert(options.maxTime());
    return new Budget(
        options.maxRays(),
        options.maxBytes(),
        () -> System.nanoTime() - begun > nanos,
        options.threads(),
        SOLO_NANOS,
        this);
  }

  @Override
  public void inserted(int rowsDone, int rows, int rays) {
    this.rowsDone = rowsDone;
    this.rows = rows;
    this.rays = rays;
    options.progress().inserted(rowsDone, rows, rays);
  }

  Conversion spent(Resource resource) {
    return switch (resource) {
      case RAYS -> stopped(Status.RAY_LIMIT, "the limit of " + options.maxRays() + " rays");
      case MEMORY ->
          stopped(Status.MEMORY_LIMIT, "the limit of " + options.maxBytes() / MEGABYTE + " MB");
      case TIME -> stopped(Status.TIME_LIMIT, "the time limit");
    };
  }

  Conversion outOfHeap() {
    return stopped(Status.MEMORY_LIMIT, "the end of Java's heap");
  }

  private Conversion stopped(Status status, String limit) {
    String place =
        rows == 0 ? "" : ", with " + rays + " rays after " + rowsDone + " of " + rows + " cuts";
    return new Conversion(
        status, Optional.empty(), OptionalDouble.empty(), "stopped at " + limit + place);
  }
}
