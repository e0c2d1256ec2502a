package edgewise.cli.simulation;

import edgewise.Edgewise;
import edgewise.cli.common.Exit;
import edgewise.cli.common.JsonFlag;
import edgewise.cli.common.Terminal;
import edgewise.io.internal.problem.ProblemReader;
import edgewise.io.simulation.Simulator;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The {@code evaluate} command: a run of one evaluation, so that its point is that of solve. */
@Command(
    name = "evaluate",
    description = "Run the objective once at the start, and show what was sent and received.",
    footer = {
      "",
      "Examples:",
      "  edgewise evaluate wing.toml",
      "  edgewise evaluate wing.toml --launcher \"srun -n1 -N1 --exact\""
    })
public final class EvaluateCommand implements Callable<Integer> {
  @Parameters(paramLabel = "FILE", description = "A problem file.")
  private Path file = Path.of("");

  @Mixin private LauncherFlag launcher = new LauncherFlag();
  @Mixin private JsonFlag json = new JsonFlag();
  @Mixin private Terminal terminal = new Terminal();

  @Override
  public Integer call() {
    ProblemReader reader = new ProblemReader(file, terminal::warn);
    Study study = reader.study();
    setting(reader, "launcher").ifPresent(launcher::setDefault);
    boolean strict = setting(reader, "strict").map(Boolean::parseBoolean).orElse(false);
    Options.Builder options = Options.builder().maxEvaluations(1).strict(strict);
    Signals signals = new Signals(() -> {});
    try (signals;
        Simulator simulator = launcher.simulator(study, 0).orElse(null)) {
      Trial trial = new Trial(study);
      Study watched = simulator == null ? study : trial.through(simulator);
      Result result = Edgewise.solve(watched, options.listener(trial).build()).result();
      result.warnings().forEach(terminal::warn);
      if (json.isSet()) {
        trial.json(result).print(terminal.out());
      } else {
        trial.print(result, terminal.out());
      }
      if (result.status() == Status.INTERRUPTED) {
        return Exit.INTERRUPTED;
      }
      return result.best().isPresent() ? Exit.OK : Exit.NEGATIVE;
    }
  }

  private static Optional<String> setting(ProblemReader reader, String name) {
    return reader.settings().stream()
        .filter(setting -> setting.name().equals(name))
        .map(ProblemReader.Setting::value)
        .findFirst();
  }
}
