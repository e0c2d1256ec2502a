package edgewise.io.internal.formula;

/** A fault in a formula's text. The reader of the file adds the file and the line. */
public final class FormulaException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int offset;

  /** Refuses a formula as a whole. */
  FormulaException(String reason) {
    this(0, reason);
  }

  FormulaException(int offset, String reason) {
    super(reason);
    this.offset = offset;
  }

  /** Returns the position of the fault in the text. */
  public int offset() {
    return offset;
  }
}
