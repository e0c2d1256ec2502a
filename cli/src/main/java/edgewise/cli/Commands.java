package edgewise.cli;

import edgewise.cli.analysis.AnalyzeCommand;
import edgewise.cli.analysis.SampleCommand;
import edgewise.cli.cone.ConeCommand;
import edgewise.cli.convert.ConvertCommand;
import edgewise.cli.laboratory.AskCommand;
import edgewise.cli.laboratory.TellCommand;
import edgewise.cli.peer.ImportCommand;
import edgewise.cli.simulation.EvaluateCommand;
import edgewise.cli.solve.BridgeCommand;
import edgewise.cli.solve.SolveCommand;
import edgewise.cli.verify.VerifyCommand;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The tree of commands. */
final class Commands {
  private static final List<String> NAMES =
      List.of(
          "solve",
          "evaluate",
          "ask",
          "tell",
          "import",
          "analyze",
          "sample",
          "cone",
          "convert",
          "verify",
          "completion");

  // For the Python package alone, so it is in no list of commands.
  private static final String BRIDGE = "bridge";
  private static final int HELP_WIDTH = 100;

  private Commands() {}

  /** Builds only the command that the arguments name, since each costs start-up time. */
  static CommandLine forArguments(String... args) {
    boolean isNamed = args.length > 0 && (NAMES.contains(args[0]) || args[0].equals(BRIDGE));
    return tree(isNamed ? List.of(args[0]) : NAMES);
  }

  private static CommandLine tree(List<String> names) {
    CommandLine root = new CommandLine(root());
    for (String name : names) {
      CommandLine command = new CommandLine(create(name));
      command.getCommandSpec().addOption(help()).usageMessage().sortOptions(false);
      command.getCommandSpec().usageMessage().abbreviateSynopsis(true);
      Converters.register(command);
      root.addSubcommand(name, command);
    }
    // A file's name may begin with @, and a repeated flag overrides the earlier one.
    return root.setExpandAtFiles(false)
        .setOverwrittenOptionsAllowed(true)
        .setUsageHelpWidth(HELP_WIDTH);
  }

  private static Object create(String name) {
    return switch (name) {
      case "solve" -> new SolveCommand();
      case "evaluate" -> new EvaluateCommand();
      case "ask" -> new AskCommand();
      case "tell" -> new TellCommand();
      case BRIDGE -> new BridgeCommand();
      case "import" -> new ImportCommand();
      case "analyze" -> new AnalyzeCommand();
      case "sample" -> new SampleCommand();
      case "cone" -> new ConeCommand();
      case "convert" -> new ConvertCommand();
      case "verify" -> new VerifyCommand();
      case "completion" -> new Completion(() -> tree(NAMES));
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static CommandSpec root() {
    CommandSpec root = CommandSpec.create().name("edgewise").addOption(help());
    root.addOption(
        OptionSpec.builder("-V", "--version")
            .versionHelp(true)
            .description("Print the version.")
            .build());
    String version = Commands.class.getPackage().getImplementationVersion();
    root.version("edgewise " + Objects.requireNonNullElse(version, "(not packaged)"));
    root.usageMessage()
        .synopsisSubcommandLabel("COMMAND")
        .description(
            "Optimizes a black box under linear constraints, and never evaluates outside them.")
        .footer(
            "",
            "Examples:",
            "  edgewise solve blend.toml --report blend.html",
            "  edgewise analyze blend.toml",
            "  edgewise solve --help",
            "",
            "Exit status: 0 a usable answer, 1 a negative verdict, 2 bad input, 130 interrupted.");
    return root;
  }

  private static OptionSpec help() {
    return OptionSpec.builder("-h", "--help")
        .usageHelp(true)
        .description("Show this help.")
        .build();
  }
}
