package edgewise.cli.analysis;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code sample} command. */
@Command(
    name = "sample",
    description = "Print feasible points as CSV.",
    footer = {"", "Examples:", "  edgewise sample blend.toml"})
public final class SampleCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "The input.")
  private Path file = Path.of("");

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    terminal.detail("reading " + file);
    throw new UsageException("sample is not available yet");
  }
}
