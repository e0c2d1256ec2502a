package edgewise.cli.convert;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.polyhedra.Conversion;
import edgewise.polyhedra.ConversionOptions;
import edgewise.polyhedra.Polyhedron;
import edgewise.problem.Arithmetic;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that limit an enumeration. A picocli mixin. */
public final class LimitFlags {
  private static final long MEGABYTE = 1 << 20;

  @Option(
      names = "--max-rays",
      paramLabel = "N",
      description = "Stop when an intermediate cone has more rays.")
  private int maxRays = Integer.MAX_VALUE;

  @Option(
      names = "--max-memory",
      paramLabel = "MB",
      description = "Stop when the rays take more megabytes. Default: half of Java's heap.")
  private @Nullable Integer maxMegabytes;

  @Option(names = "--max-time", paramLabel = "S", description = "Stop after this many seconds.")
  private @Nullable Duration maxTime;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  /** Converts within the limits and shows the progress; reaching a limit refuses the file. */
  public Conversion convert(
      Polyhedron polyhedron, Arithmetic arithmetic, Path file, Terminal terminal) {
    ConversionOptions options = options().withArithmetic(arithmetic);
    if (terminal.isLive() || terminal.isVerbose()) {
      options = options.withProgress(new ProgressLine(terminal));
    }
    Conversion conversion = polyhedron.convert(options);
    terminal.status("");
    if (conversion.polyhedron().isEmpty()) {
      throw new UsageException(file + ": " + conversion.message() + "; " + remedy(conversion));
    }
    return conversion;
  }

  private String remedy(Conversion conversion) {
    return switch (conversion.status()) {
      case RAY_LIMIT -> "raise --max-rays";
      case TIME_LIMIT -> "raise --max-time";
      default ->
          (maxMegabytes == null ? "give" : "raise --max-memory, or give")
              + " Java more memory, as with JAVA_OPTS=-Xmx8g";
    };
  }

  private ConversionOptions options() {
    try {
      ConversionOptions options = ConversionOptions.defaults().withMaxRays(maxRays);
      if (maxMegabytes != null) {
        options = options.withMaxBytes(maxMegabytes * MEGABYTE);
      }
      if (maxTime != null) {
        options = options.withMaxTime(maxTime);
      }
      return threads == null ? options : options.withThreads(threads);
    } catch (IllegalArgumentException outOfRange) {
      throw new UsageException("--" + outOfRange.getMessage());
    }
  }
}
