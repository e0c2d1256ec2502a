package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.sparse.IntegerRow;
import edgewise.internal.exact.sparse.LiftingSolver;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Exact solves with one basis B. Its unit columns need no work, which leaves the square matrix
 * where its rows meet the inactive variables.
 */
final class ExactBasis {
  private final IntegerRows rows;
  private final int[] basisRows;
  private final int[] unknowns;
  private final int[] rowPlaces;
  private final int[] unknownPlaces;
  private final List<IntegerRow> square;
  private @Nullable LiftingSolver solver;
  private @Nullable LiftingSolver transposedSolver;

  /** For a working set whose basis is known to be nonsingular. */
  ExactBasis(IntegerRows rows, WorkingSet set) {
    this.rows = rows;
    int n = rows.variables();
    basisRows =
        IntStream.range(n, set.size()).filter(k -> set.place(k) != Place.INACTIVE).toArray();
    unknowns = IntStream.range(0, n).filter(j -> set.place(j) == Place.INACTIVE).toArray();
    rowPlaces = IntegerRow.places(basisRows, set.size());
    unknownPlaces = IntegerRow.places(unknowns, n);
    square = Arrays.stream(basisRows).mapToObj(k -> rows.row(k).select(unknownPlaces)).toList();
  }

  /** For any working set: dependent rows leave it, and as many variables become free. */
  static ExactBasis mending(IntegerRows rows, WorkingSet set) {
    ExactBasis basis = new ExactBasis(rows, set);
    LiftingSolver solver = LiftingSolver.of(basis.square);
    if (!solver.isSingular()) {
      basis.solver = solver;
      return basis;
    }
    Arrays.stream(solver.spareRows()).forEach(t -> set.deactivate(basis.basisRows[t]));
    Arrays.stream(solver.spareColumns()).forEach(t -> set.free(basis.unknowns[t]));
    return new ExactBasis(rows, set);
  }

  /** The values of all constraints, from a vector that has those of the basis and zeros. */
  RationalVector complete(RationalVector given) {
    if (solver == null) {
      solver = LiftingSolver.ofNonsingular(square);
    }
    RationalVector solved =
        solver.solve(
            RationalVector.of(
                basisRows.length,
                t -> given.numerator(basisRows[t]).subtract(rows.row(basisRows[t]).dot(given)),
                BigInteger.ONE));
    BigInteger over = solved.denominator();
    return rows.values(
        RationalVector.of(
            rows.variables(),
            j ->
                unknownPlaces[j] < 0
                    ? given.numerator(j).multiply(over)
                    : solved.numerator(unknownPlaces[j]),
            over.multiply(given.denominator())));
  }

  /** Solves B&lambda; = g; the result has an entry for every constraint, zero if inactive. */
  RationalVector express(RationalVector g) {
    if (transposedSolver == null) {
      transposedSolver = LiftingSolver.ofNonsingular(IntegerRow.transpose(square, unknowns.length));
    }
    RationalVector solved =
        transposedSolver.solve(
            RationalVector.of(unknowns.length, t -> g.numerator(unknowns[t]), BigInteger.ONE));
    BigInteger over = solved.denominator();
    BigInteger[] rest = new BigInteger[rows.variables()];
    Arrays.setAll(rest, j -> g.numerator(j).multiply(over));
    for (int t = 0; t < basisRows.length; t++) {
      rows.row(basisRows[t]).addTo(rest, solved.numerator(t).negate());
    }
    return RationalVector.of(
        rows.constraints(),
        k ->
            k < rest.length
                ? rest[k]
                : rowPlaces[k] < 0 ? BigInteger.ZERO : solved.numerator(rowPlaces[k]),
        over.multiply(g.denominator()));
  }

  /** How fast a constraint changes along each edge. */
  RationalVector row(int constraint) {
    return express(rows.combine(RationalVector.unit(rows.constraints(), constraint)));
  }
}
