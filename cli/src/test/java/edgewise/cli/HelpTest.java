package edgewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class HelpTest {
  static Set<String> commands() {
    return Commands.forArguments().getSubcommands().keySet();
  }

  @Test
  void anEmptyLineListsTheCommands() {
    assertThat(Run.of().exits(0).out()).contains(commands()).isEqualTo(Run.of("help").out());
  }

  @ParameterizedTest
  @MethodSource("commands")
  void aCommandsHelpHasExamples(String command) {
    assertThat(Run.of(command, "--help").exits(0).out())
        .containsSubsequence("Examples:", "edgewise " + command)
        .isEqualTo(Run.of("help", command).out());
  }

  @Test
  void aMisspeltCommandOrFlagGetsASuggestion() {
    Run.of("slove", "a.toml").isRefused("edgewise solve");
    Run.of("solve", "a.toml", "--max-evals", 5).isRefused("--max-evaluations");
    Run.of("solve", "a.toml", "--arithmetic", "exakt").isRefused("did you mean 'exact'?");
  }
}
