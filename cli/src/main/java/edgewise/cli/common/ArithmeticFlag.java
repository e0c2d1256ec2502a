package edgewise.cli.common;

import edgewise.problem.Arithmetic;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --arithmetic}. A picocli mixin. */
public final class ArithmeticFlag {
  @Option(
      names = "--arithmetic",
      paramLabel = "KIND",
      description =
          "float, exact, or checked: floating point that the exact core confirms."
              + " Default: float for solve, exact otherwise.")
  private @Nullable Arithmetic arithmetic;

  /** Returns the user's choice, or the command's default. */
  public Arithmetic or(Arithmetic fallback) {
    return arithmetic == null ? fallback : arithmetic;
  }
}
