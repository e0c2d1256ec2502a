package edgewise.polyhedra;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearForm;
import edgewise.internal.exact.linear.SparseRow;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads the exact core's answers: points as fractions, all else as primitive integers. */
final class ExactDirections implements Homogenization.Directions<IntegerVector> {
  private final int length;

  ExactDirections(int length) {
    this.length = length;
  }

  @Override
  public boolean hasHeight(IntegerVector direction) {
    return direction.signum(0) > 0;
  }

  @Override
  public Predicate<IntegerVector> tightOnAny(List<SparseRow> rows) {
    List<IntegerVector> vectors = new ArrayList<>();
    for (SparseRow row : rows) {
      vectors.add(IntegerVector.of(row));
    }
    return direction -> {
      LinearForm form = new LinearForm(direction, length);
      for (IntegerVector vector : vectors) {
        if (form.signum(vector) == 0) {
          return true;
        }
      }
      return false;
    };
  }

  @Override
  public int compare(IntegerVector first, IntegerVector second) {
    return first.compareTo(second);
  }

  @Override
  public SparseRow row(IntegerVector direction, boolean asPoint) {
    return direction.toRow(asPoint ? direction.value(0) : BigInteger.ONE);
  }
}
