package edgewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.WorkLine;
import edgewise.cli.simulation.Signals;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The {@code edgewise} command. */
public final class Main {
  private static final int BUFFER = 1 << 16;

  private Main() {}

  /** Runs a command line and exits with its status. */
  public static void main(String[] args) {
    Signals.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command line on the given streams, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... typed) {
    String[] args = withHelpAsFlag(typed);
    CommandLine root =
        Commands.forArguments(args)
            .setOut(out)
            .setErr(err)
            .setExecutionStrategy(Main::execute)
            .setParameterExceptionHandler((mistake, ignored) -> Failures.usage(mistake))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> Failures.execution(failure, command));
    int status;
    try {
      status = root.execute(args);
    } catch (OutOfMemoryError | StackOverflowError failure) {
      status = Failures.execution(failure, root);
    }
    if (out.checkError()) {
      status = Failures.refuse(err, "cannot write the result to stdout");
    }
    err.flush();
    return status;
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

  /** Unlike System.out, this writes UTF-8 in any locale, and does not hide a full disk. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), BUFFER));
  }
}
