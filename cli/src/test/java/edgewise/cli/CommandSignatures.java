package edgewise.cli;

import edgewise.cli.common.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Describes commands as lines, each a way to call one that a script may rely on. */
public final class CommandSignatures {
  private CommandSignatures() {}

  /** Describes the commands of Edgewise. */
  public static SortedSet<String> ofProduct() {
    return of(Commands.forArguments());
  }

  /** Describes a command and those below it. */
  public static SortedSet<String> of(CommandLine command) {
    CommandSpec spec = command.getCommandSpec();
    SortedSet<String> lines = new TreeSet<>();
    uses(spec).forEach(use -> lines.add(spec.qualifiedName() + ": " + use));
    command.getSubcommands().values().forEach(below -> lines.addAll(of(below)));
    return lines;
  }

  private static List<String> uses(CommandSpec command) {
    List<String> uses = new ArrayList<>();
    uses.add(
        "requires "
            + command.options().stream()
                .filter(ArgSpec::required)
                .map(OptionSpec::longestName)
                .sorted()
                .toList());
    long least = command.positionalParameters().stream().mapToLong(it -> it.arity().min()).sum();
    long most = command.positionalParameters().stream().mapToLong(it -> it.arity().max()).sum();
    // Two counts past the least stand for an open-ended list.
    for (long count = least; count <= Math.min(most, least + 2); count++) {
      uses.add("arguments " + count);
    }
    for (OptionSpec option : command.options()) {
      for (String name : option.names()) {
        values(option).forEach(value -> uses.add((name + " " + value).strip()));
      }
    }
    return uses;
  }

  /** Returns what may follow a flag; the empty string if it may stand alone. */
  private static List<String> values(OptionSpec option) {
    List<String> values = new ArrayList<>();
    if (option.arity().min() == 0) {
      values.add("");
    }
    if (option.type().isEnum()) {
      for (Object constant : option.type().getEnumConstants()) {
        values.add(Words.of((Enum<?>) constant));
      }
    } else if (option.arity().max() > 0) {
      values.add("VALUE");
    }
    return values;
  }
}
