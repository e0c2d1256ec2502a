package edgewise.checker;

/** The problem file that a certificate was to be held against cannot be read. */
public final class ProblemFileException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  ProblemFileException(int line, String reason) {
    super("line " + line + " of the problem file: " + reason);
    this.line = line;
    this.reason = reason;
  }

  /** Returns the line at fault, counted from 1. */
  public int line() {
    return line;
  }

  /** Returns the message without the line. */
  public String reason() {
    return reason;
  }
}
