package edgewise.cli.peer;

import edgewise.cli.common.Exit;
import edgewise.cli.common.Terminal;
import edgewise.io.internal.peer.ParameterFile;
import edgewise.io.internal.peer.Translation;
import edgewise.io.internal.problem.ProblemReader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code import} command. */
@Command(
    name = "import",
    description = "Print a NOMAD or HOPSPACK parameter file as a problem file.",
    footer = {
      "",
      "Save the result beside the parameter file, where its paths start.",
      "",
      "Examples:",
      "  edgewise import param.txt > problem.toml"
    })
public final class ImportCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE",
      description = "A parameter file of NOMAD 3 or 4, or of HOPSPACK.")
  private Path file = Path.of("");

  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    Translation translation = ParameterFile.translate(file);
    new ProblemReader(file, translation, terminal::warn).study();
    translation.lines().forEach(terminal.out()::println);
    return Exit.OK;
  }
}
