package edgewise.cli.common;

import java.io.PrintWriter;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command's two streams, and the flags that say how much goes to stderr. A picocli mixin. */
public final class Terminal {
  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no progress and no warnings.")
  private boolean quiet;

  @Option(
      names = {"-v", "--verbose"},
      description = "Print details of the work on stderr.")
  private boolean verbose;

  /** Returns stdout, which is for the result alone. It is buffered until the command ends. */
  public PrintWriter out() {
    return commandLine().getOut();
  }

  /** Returns stderr. */
  public PrintWriter err() {
    return commandLine().getErr();
  }

  /** Tells whether {@code --quiet} was given. */
  public boolean isQuiet() {
    return quiet;
  }

  /** Tells whether details are wanted. */
  public boolean isVerbose() {
    return verbose && !quiet;
  }

  /** Prints a warning on stderr, unless quiet. */
  public void warn(String message) {
    note("warning: " + message);
  }

  /** Prints a line on stderr, unless quiet. */
  public void note(String message) {
    if (!quiet) {
      err().println(message);
      err().flush();
    }
  }

  /** Prints a line on stderr, if verbose. */
  public void detail(String message) {
    if (verbose) {
      note(message);
    }
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }
}
