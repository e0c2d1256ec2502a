package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.exact.sparse.IntegerRow;
import edgewise.internal.exact.sparse.SingularSystem;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts a rounded point back on a system's equalities, by changing one variable for each. */
public final class EqualityRepair {
  private EqualityRepair() {}

  /** Returns a point that meets the equalities exactly; empty if none is found. */
  public static Optional<RationalVector> of(LinearSystem system, RationalVector x) {
    List<IntegerRow> matrix = new ArrayList<>();
    List<Rational> residuals = new ArrayList<>();
    for (int k = 0; k < system.constraints(); k++) {
      if (system.bounds().get(k).isPoint()) {
        BigInteger factor = IntegerRow.denominator(List.of(system.normal(k)));
        IntegerRow row = IntegerRow.of(system.normal(k), factor);
        Rational wanted = system.bound(new Side(k, false)).multiply(Rational.of(factor));
        matrix.add(row);
        residuals.add(wanted.subtract(Rational.of(row.dot(x), x.denominator())));
      }
    }
    if (residuals.stream().allMatch(Rational::isZero)) {
      return Optional.of(x);
    }
    while (matrix.size() < x.size()) {
      matrix.add(IntegerRow.of(SparseRow.of(), BigInteger.ONE));
      residuals.add(Rational.ZERO);
    }
    return SingularSystem.solve(matrix, RationalVector.of(residuals.toArray(Rational[]::new)))
        .map(change -> x.plus(Rational.ONE, change));
  }
}
