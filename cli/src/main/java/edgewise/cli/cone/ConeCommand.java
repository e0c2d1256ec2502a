package edgewise.cli.cone;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code cone} command. */
@Command(
    name = "cone",
    description = "Print the working set and the tangent cone's generators at a point.",
    footer = {"", "Examples:", "  edgewise cone blend.toml"})
public final class ConeCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input.")
  private Path file = Path.of("");

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    terminal.detail("reading " + file);
    throw new UsageException("cone is not available yet");
  }
}
