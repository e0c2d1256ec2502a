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

  private @Nullable PrintWriter out;
  private @Nullable PrintWriter err;
  private int statusLength;
  private long lines;

  /** Returns the terminal of a command line without flags, which no parser has read. */
  public static Terminal on(PrintWriter out, PrintWriter err) {
    Terminal terminal = new Terminal();
    terminal.out = out;
    terminal.err = err;
    return terminal;
  }

  /** Returns stdout, which is for the result alone. It is buffered until the command ends. */
  public PrintWriter out() {
    return out != null ? out : commandLine().getOut();
  }

  /** Returns stderr. */
  public PrintWriter err() {
    return err != null ? err : commandLine().getErr();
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
  public synchronized void note(String message) {
    if (!quiet) {
      rewrite("");
      err().println(message);
      err().flush();
    }
  }

  /** Tells whether a person watches stderr. Java cannot tell, so the launcher says. */
  public boolean isLive() {
    return Boolean.getBoolean("edgewise.terminal");
  }

  /** Shows a passing state: on a terminal in place of the last, which an empty text clears. */
  public synchronized void status(String text) {
    if (isLive() && !quiet) {
      rewrite(text);
      err().flush();
    } else if (!text.isEmpty()) {
      note(text);
    }
  }

  /** Prints a line on stderr, if verbose. */
  public void detail(String message) {
    if (verbose) {
      note(message);
    }
  }

  /** Returns a count that grows whenever something is shown on stderr. */
  public synchronized long lines() {
    return lines;
  }

  /** Uses no escape sequences, which not every console obeys. */
  private void rewrite(String text) {
    lines++;
    if (statusLength > text.length()) {
      err().print("\r" + " ".repeat(statusLength));
    }
    if (statusLength > 0) {
      err().print('\r');
    }
    err().print(text);
    statusLength = text.length();
  }

  private CommandLine commandLine() {
    return Objects.requireNonNull(command).commandLine();
  }
}
