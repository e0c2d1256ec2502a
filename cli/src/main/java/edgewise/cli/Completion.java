package edgewise.cli;

import edgewise.cli.common.Exit;
import edgewise.cli.common.Words;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The {@code completion} command. */
@Command(
    name = "completion",
    description = "Print a script that completes commands and flags in bash and zsh.",
    footer = {"", "Examples:", "  source <(edgewise completion)"})
final class Completion implements Callable<Integer> {
  private final Supplier<CommandLine> tree;

  @Spec private @Nullable CommandSpec spec;

  Completion(Supplier<CommandLine> tree) {
    this.tree = tree;
  }

  @Override
  public Integer call() {
    CommandLine root = tree.get();
    root.getSubcommands().values().forEach(command -> offerWords(command.getCommandSpec()));
    Objects.requireNonNull(spec).commandLine().getOut().print(AutoComplete.bash("edgewise", root));
    return Exit.OK;
  }

  /** Offers "double-description" where picocli would offer the constant's name. */
  private static void offerWords(CommandSpec command) {
    for (OptionSpec option : List.copyOf(command.options())) {
      if (option.type().isEnum()) {
        List<String> words =
            Arrays.stream(option.type().getEnumConstants())
                .map(c -> Words.of((Enum<?>) c))
                .toList();
        // The script keeps the words under the label, which two flags may share.
        String label = option.longestName().substring("--".length()).replace('-', '_');
        command
            .remove(option)
            .addOption(option.toBuilder().paramLabel(label).completionCandidates(words).build());
      }
    }
  }
}
