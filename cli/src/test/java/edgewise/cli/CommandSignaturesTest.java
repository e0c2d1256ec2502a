package edgewise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

class CommandSignaturesTest {
  private enum Speed {
    SLOW,
    VERY_FAST
  }

  @Test
  void everyWayToCallACommandIsALine() {
    CommandSpec run =
        CommandSpec.create()
            .addPositional(PositionalParamSpec.builder().index("0").arity("1").build())
            .addPositional(PositionalParamSpec.builder().index("1").arity("0..1").build())
            .addOption(OptionSpec.builder("-q", "--quiet").build())
            .addOption(OptionSpec.builder("--seed").type(int.class).required(true).build())
            .addOption(OptionSpec.builder("--speed").type(Speed.class).build());
    CommandLine tool = new CommandLine(CommandSpec.create().name("tool")).addSubcommand("run", run);
    assertThat(CommandSignatures.of(tool))
        .containsExactlyInAnyOrder(
            "tool: arguments 0",
            "tool: requires []",
            "tool run: arguments 1",
            "tool run: arguments 2",
            "tool run: requires [--seed]",
            "tool run: -q",
            "tool run: --quiet",
            "tool run: --seed VALUE",
            "tool run: --speed slow",
            "tool run: --speed very-fast");
  }
}
