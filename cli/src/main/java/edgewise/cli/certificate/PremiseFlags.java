package edgewise.cli.certificate;

import edgewise.checker.Premises;
import edgewise.cli.common.UsageException;
import edgewise.io.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is known beyond a certificate. A picocli mixin. */
public final class PremiseFlags {
  @Option(
      names = "--problem",
      paramLabel = "FILE",
      description =
          "Check that the certificate is about this problem file. A formula's values are recomputed, and its gradient bounds the result's stationarity.")
  private @Nullable Path problem;

  @Option(
      names = "--lipschitz",
      paramLabel = "L",
      description = "Bound the result's stationarity, given that the gradient is L-Lipschitz.")
  private @Nullable Double lipschitz;

  @Option(
      names = "--value-error",
      paramLabel = "E",
      description = "The most by which a recorded value errs. Default: rounding alone.")
  private @Nullable Double valueError;

  @Option(
      names = "--convex",
      description = "Also bound the distance to the optimal value, given a convex objective.")
  private boolean convex;

  /** Tells whether any of these flags was given. */
  public boolean isSet() {
    return problem != null || lipschitz != null || valueError != null || convex;
  }

  Premises premises() {
    if (valueError != null && lipschitz == null && problem == null) {
      throw new UsageException("--value-error needs --lipschitz");
    }
    Premises.Builder premises = Premises.builder().convex(convex);
    try {
      if (lipschitz != null) {
        premises.lipschitz(lipschitz);
      }
      if (valueError != null) {
        premises.valueError(valueError);
      }
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
    return (problem == null ? premises : premises.problem(readable(problem))).build();
  }

  private static Path readable(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.readNBytes(1);
      return file;
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }
}
