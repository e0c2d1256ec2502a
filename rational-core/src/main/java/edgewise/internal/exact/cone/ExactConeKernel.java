package edgewise.internal.exact.cone;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearForm;
import edgewise.internal.shared.doubledescription.ConeKernel;
import java.util.List;

/** Enumeration's arithmetic on primitive integer vectors. */
final class ExactConeKernel implements ConeKernel<IntegerVector> {
  private final LinearForm[] forms;

  ExactConeKernel(List<IntegerVector> rows, int dimension) {
    forms = new LinearForm[rows.size()];
    for (int row = 0; row < forms.length; row++) {
      forms[row] = new LinearForm(rows.get(row), dimension);
    }
  }

  @Override
  public int sign(int row, IntegerVector direction) {
    return forms[row].signum(direction);
  }

  @Override
  public IntegerVector root(int row, IntegerVector positive, IntegerVector negative) {
    return forms[row].root(positive, negative);
  }

  @Override
  public IntegerVector negate(IntegerVector direction) {
    return direction.negate();
  }

  @Override
  public long bytes(IntegerVector direction) {
    return direction.bytes();
  }
}
