package edgewise.cli.simulation;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code evaluate} command. */
@Command(
    name = "evaluate",
    description = "Run the objective once, and show what was sent and received.",
    footer = {"", "Examples:", "  edgewise evaluate blend.toml"})
public final class EvaluateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input.")
  private Path file = Path.of("");

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    terminal.detail("reading " + file);
    throw new UsageException("evaluate is not available yet");
  }
}
