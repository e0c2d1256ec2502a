package edgewise.cli;

import edgewise.cli.common.Exit;
import edgewise.cli.common.UsageException;
import edgewise.io.error.InputException;
import edgewise.problem.RunAbortedException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns what a command throws into a message and an exit status. Only a bug shows its stack. */
final class Failures {
  private Failures() {}

  static int usage(ParameterException mistake) {
    CommandLine command = mistake.getCommandLine();
    PrintWriter err = command.getErr();
    refuse(err, String.valueOf(mistake.getMessage()));
    UnmatchedArgumentException.printSuggestions(mistake, err);
    err.println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    return Exit.BAD_INPUT;
  }

  static int execution(Throwable failure, CommandLine command) {
    return execution(failure, command.getErr(), inputOf(command));
  }

  /** Takes the words that name the input, for a failure that does not name it itself. */
  static int execution(Throwable failure, PrintWriter err, String input) {
    if (failure instanceof InputException
        || failure instanceof UsageException
        || failure instanceof RunAbortedException) {
      return refuse(err, String.valueOf(failure.getMessage()));
    }
    if (failure instanceof UncheckedIOException || failure instanceof IOException) {
      return refuse(err, "cannot read or write: " + failure.getMessage());
    }
    if (failure instanceof OutOfMemoryError) {
      return refuse(err, input + "out of memory; give Java more, as with JAVA_OPTS=-Xmx8g");
    }
    err.println("edgewise: internal error; please report it with the input and what follows");
    failure.printStackTrace(err);
    return Exit.BUG;
  }

  static int refuse(PrintWriter err, String message) {
    err.println("edgewise: " + message);
    return Exit.BAD_INPUT;
  }

  private static String inputOf(CommandLine root) {
    ParseResult parsed = root.getParseResult();
    for (CommandLine command :
        parsed == null ? List.<CommandLine>of() : parsed.asCommandLineList()) {
      for (PositionalParamSpec parameter : command.getCommandSpec().positionalParameters()) {
        if (parameter.<Object>getValue() instanceof Path file) {
          return file + ": ";
        }
      }
    }
    return "";
  }
}
