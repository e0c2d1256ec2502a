package edgewise.problem;

/**
 * A fault that no further evaluation can get round, such as a missing program or a full disk. An
 * objective or a cache throws it to end the run, and it reaches the caller.
 */
public final class RunAbortedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes the fault, for the user to read. */
  public RunAbortedException(String message) {
    super(message);
  }

  /** Takes the fault, for the user to read, and what caused it. */
  public RunAbortedException(String message, Throwable cause) {
    super(message, cause);
  }
}
