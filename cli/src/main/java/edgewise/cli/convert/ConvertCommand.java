package edgewise.cli.convert;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code convert} command. */
@Command(
    name = "convert",
    description = "Convert inequalities to generators, or back.",
    footer = {"", "Examples:", "  edgewise convert cube.ine"})
public final class ConvertCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input.")
  private Path file = Path.of("");

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    terminal.detail("reading " + file);
    throw new UsageException("convert is not available yet");
  }
}
