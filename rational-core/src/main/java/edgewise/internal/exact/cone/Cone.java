package edgewise.internal.exact.cone;

import edgewise.internal.exact.linear.SparseRow;
import java.util.List;

/**
 * The cone of all x with Ex = 0 and Ax &ge; 0. Rows may be dependent, repeated or zero.
 *
 * @param dimension the length of x
 * @param equalities the rows of E
 * @param inequalities the rows of A, which are inward normals
 */
public record Cone(int dimension, List<SparseRow> equalities, List<SparseRow> inequalities) {
  public Cone {
    equalities = List.copyOf(equalities);
    inequalities = List.copyOf(inequalities);
  }
}
