package edgewise.cli.solve;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code solve} command. */
@Command(
    name = "solve",
    description = "Minimize a black box, or solve a linear or quadratic program.",
    footer = {"", "Examples:", "  edgewise solve blend.toml"})
public final class SolveCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input.")
  private Path file = Path.of("");

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    terminal.detail("reading " + file);
    throw new UsageException("solve is not available yet");
  }
}
