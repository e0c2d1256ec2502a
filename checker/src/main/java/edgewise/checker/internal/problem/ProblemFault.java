package edgewise.checker.internal.problem;

/** A problem file that is not well formed. */
public final class ProblemFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int line;

  ProblemFault(int line, String reason) {
    super(reason);
    this.line = line;
  }

  public int line() {
    return line;
  }
}
