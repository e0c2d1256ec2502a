package edgewise.cli.solve;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.Lookalikes;
import edgewise.io.internal.problem.ProblemReader.Setting;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** Sets a command's flags from a problem file's [options], where the command line does not. */
final class FileOptions {
  private FileOptions() {}

  /**
   * Parses the command line again, with the file's settings before it.
   *
   * @param check throws {@link IllegalArgumentException} if a flag as set now is out of range
   */
  static void apply(CommandLine command, Path file, List<Setting> settings, Runnable check) {
    if (settings.isEmpty()) {
      return;
    }
    List<OptionSpec> given = command.getParseResult().matchedOptions();
    List<String> typed = command.getParent().getParseResult().originalArgs();
    List<String> words = new ArrayList<>(typed.subList(1, typed.size()));
    for (Setting setting : settings) {
      OptionSpec option = find(command, file, setting);
      if (given.contains(option)) {
        continue;
      }
      // One at a time, so that a fault is known by its line.
      try {
        words.add(0, option.longestName() + "=" + value(option, setting.value(), file));
        command.parseArgs(words.toArray(new String[0]));
        check.run();
      } catch (ParameterException | IllegalArgumentException e) {
        throw new InputException(
            file, setting.line(), Hints.printable(String.valueOf(e.getMessage())));
      }
    }
  }

  /** A path or a command is taken sign for sign, and a number or a word as it looks. */
  private static String value(OptionSpec option, String written, Path file) {
    if (option.type() == Path.class) {
      return file.resolveSibling(written).toString();
    }
    return option.type() == String.class ? written : Lookalikes.replaced(written);
  }

  private static OptionSpec find(CommandLine command, Path file, Setting setting) {
    List<String> names = new ArrayList<>();
    for (OptionSpec option : command.getCommandSpec().options()) {
      String name = option.longestName().substring("--".length());
      if (!option.usageHelp()) {
        if (name.equals(setting.name())) {
          return option;
        }
        names.add(name);
      }
    }
    throw new InputException(file, setting.line(), Hints.unknown("option", setting.name(), names));
  }
}
