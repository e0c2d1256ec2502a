package edgewise.cli;

import edgewise.cli.analysis.AnalyzeCommand;
import edgewise.cli.analysis.SampleCommand;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.WorkLine;
import edgewise.cli.cone.ConeCommand;
import edgewise.cli.convert.ConvertCommand;
import edgewise.cli.laboratory.AskCommand;
import edgewise.cli.laboratory.TellCommand;
import edgewise.cli.peer.ImportCommand;
import edgewise.cli.simulation.EvaluateCommand;
import edgewise.cli.solve.BridgeCommand;
import edgewise.cli.solve.SolveCommand;
import edgewise.cli.verify.VerifyCommand;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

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

  /** Parses a command line and runs it, and returns its exit status. */
  static int run(PrintWriter out, PrintWriter err, String... typed) {
    String[] args = withHelpAsFlag(typed);
    CommandLine root =
        forArguments(args)
            .setOut(out)
            .setErr(err)
            .setExecutionStrategy(Commands::execute)
            .setParameterExceptionHandler((mistake, ignored) -> Failures.usage(mistake))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.execution(failure, command));
    try {
      return root.execute(args);
    } catch (OutOfMemoryError | StackOverflowError failure) {
      return Failures.execution(failure, root);
    }
  }

  /** Builds only the command that the arguments name, since each costs start-up time. */
  static CommandLine forArguments(String... args) {
    boolean isNamed = args.length > 0 && (NAMES.contains(args[0]) || args[0].equals(BRIDGE));
    return tree(isNamed ? List.of(args[0]) : NAMES);
  }

  /** Runs the command, and shows any long work that it does not show itself. */
  private static int execute(ParseResult parsed) {
    Supplier<Integer> run = () -> new CommandLine.RunLast().execute(parsed);
    CommandSpec mixin =
        parsed.hasSubcommand() ? parsed.subcommand().commandSpec().mixins().get("terminal") : null;
    return mixin != null && mixin.userObject() instanceof Terminal terminal
        ? new WorkLine(terminal).showing(run)
        : run.get();
  }

  /** Reads "help solve" as "solve --help", and an empty line as "--help". */
  private static String[] withHelpAsFlag(String[] args) {
    if (args.length > 0 && !args[0].equals("help")) {
      return args;
    }
    return args.length > 1 ? new String[] {args[1], "--help"} : new String[] {"--help"};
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
