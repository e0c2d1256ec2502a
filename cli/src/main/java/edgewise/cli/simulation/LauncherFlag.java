package edgewise.cli.simulation;

import edgewise.cli.common.UsageException;
import edgewise.io.internal.Hints;
import edgewise.io.simulation.Simulator;
import edgewise.problem.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flag {@code --launcher}. A picocli mixin. */
final class LauncherFlag {
  private static final char NO_QUOTE = 0;

  @Option(
      names = "--launcher",
      paramLabel = "WORDS",
      description =
          "Put these words before the objective's command, as in \"srun -n1 -N1 --exact\".")
  private @Nullable String launcher;

  /** Sets the words to use if the flag was not given. */
  void setDefault(String words) {
    if (launcher == null) {
      launcher = words;
    }
  }

  /** Returns a new simulator of the problem's command, if it has one; the caller closes it. */
  Optional<Simulator> simulator(Study study, long seed) {
    List<String> words = launcher == null ? List.of() : split(launcher);
    if (study.objective().orElse(null) instanceof Simulator plain) {
      return Optional.of(
          plain.running(plain.command().toBuilder().launcher(words).seed(seed).build()));
    }
    if (!words.isEmpty()) {
      throw new UsageException("--launcher needs an objective that is a command");
    }
    return Optional.empty();
  }

  /** Splits at spaces outside quotes. Nothing else has a meaning, since there is no shell. */
  static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    boolean inWord = false;
    char quote = NO_QUOTE;
    for (int i = 0; i <= text.length(); i++) {
      char next = i < text.length() ? text.charAt(i) : ' ';
      if (quote == NO_QUOTE && Character.isWhitespace(next)) {
        if (inWord) {
          words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
      } else if (quote == NO_QUOTE ? next == '"' || next == '\'' : next == quote) {
        quote = quote == NO_QUOTE ? next : NO_QUOTE;
        inWord = true;
      } else {
        word.append(next);
        inWord = true;
      }
    }
    if (quote != NO_QUOTE) {
      throw new UsageException("--launcher has a quote that is not closed: " + Hints.quote(text));
    }
    return words;
  }
}
