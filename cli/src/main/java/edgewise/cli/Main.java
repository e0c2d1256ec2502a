package edgewise.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.WorkLine;
import edgewise.cli.convert.ConvertCommand;
import edgewise.cli.simulation.Signals;
import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/** The {@code edgewise} command. */
public final class Main {
  private static final int BUFFER = 1 << 16;

  private Main() {}

  /** Runs a command line and exits with its status. */
  public static void main(String[] args) {
    Signals.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  /** Runs a command line on the given streams, and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    boolean isBareConversion =
        args.length == 2 && args[0].equals("convert") && !args[1].startsWith("-");
    int status = isBareConversion ? convert(out, err, args[1]) : Commands.run(out, err, args);
    if (out.checkError()) {
      status = Failures.refuse(err, "cannot write the result to stdout");
    }
    err.flush();
    return status;
  }

  /** Scripts convert many small files, and the parser of flags would take a third of each run. */
  private static int convert(PrintWriter out, PrintWriter err, String file) {
    Terminal terminal = Terminal.on(out, err);
    try {
      return new WorkLine(terminal).showing(new ConvertCommand(Path.of(file), terminal)::call);
    } catch (InvalidPathException e) {
      return Failures.refuse(err, String.valueOf(e.getMessage()));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError failure) {
      return Failures.execution(failure, err, file + ": ");
    }
  }

  /** Unlike System.out, this writes UTF-8 in any locale, and does not hide a full disk. */
  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), UTF_8), BUFFER));
  }
}
