package edgewise.checker.internal.formula;

/** A formula that cannot be read, or that is not linear where it must be. */
public final class FormulaFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  FormulaFault(String reason) {
    super(reason);
  }
}
