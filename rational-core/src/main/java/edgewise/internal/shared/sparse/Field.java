package edgewise.internal.shared.sparse;

/** The arithmetic of an elimination: real numbers or residues, held in doubles. */
public interface Field {
  double reciprocal(double a);

  double multiply(double a, double b);

  /** Returns a - bc, and exactly zero if that is only rounding error. */
  double subtractProduct(double a, double b, double c);

  /** The least magnitude of a safe pivot, in a row whose largest entry is given. */
  double leastPivot(double largest);
}
