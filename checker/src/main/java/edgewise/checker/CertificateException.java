package edgewise.checker;

/**
 * A file that cannot be judged: it is not a certificate, has a later version, holds a malformed
 * record or is past a limit. A certificate that is merely wrong or damaged gets a {@link Verdict}.
 */
public final class CertificateException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;
  private final String reason;

  CertificateException(int line, String reason) {
    super("line " + line + ": " + reason);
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
