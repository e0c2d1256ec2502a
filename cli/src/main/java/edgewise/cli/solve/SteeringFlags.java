package edgewise.cli.solve;

import edgewise.cli.common.ArithmeticFlag;
import edgewise.cli.common.UsageException;
import edgewise.io.internal.problem.ProblemReader.Setting;
import edgewise.run.Options;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;

/** The flags of {@code solve} that steer the search, for another command. A picocli mixin. */
public final class SteeringFlags {
  @Mixin private SearchFlags search = new SearchFlags();
  @Mixin private PollFlags poll = new PollFlags();

  /**
   * Returns the options, after it has set the command's flags from a problem file's. Settings that
   * only solve has are passed over, so that one file serves both.
   */
  public Options options(CommandLine command, Path file, List<Setting> settings) {
    try {
      options();
    } catch (IllegalArgumentException e) {
      throw new UsageException("--" + e.getMessage());
    }
    CommandSpec solve = CommandSpec.forAnnotatedObject(new SolveCommand());
    List<Setting> own =
        settings.stream()
            .filter(setting -> has(command.getCommandSpec(), setting) || !has(solve, setting))
            .toList();
    FileOptions.apply(command, file, own, this::options);
    return options();
  }

  private Options options() {
    return poll.apply(search.options(new ArithmeticFlag())).build();
  }

  private static boolean has(CommandSpec command, Setting setting) {
    return command.findOption("--" + setting.name()) != null;
  }
}
