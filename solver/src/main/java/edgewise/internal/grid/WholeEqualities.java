package edgewise.internal.grid;

import edgewise.internal.exact.lattice.HermiteForm;
import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What some equalities demand of the grid variables, once the continuous ones are eliminated: a
 * system Ak = b in whole numbers.
 */
final class WholeEqualities {
  private final HermiteForm form;
  private final Optional<BigInteger[]> solution;

  /** Takes the numbers of the constraints, whose bounds are single values that can all hold. */
  WholeEqualities(GridVariables grid, LinearSystem system, List<Integer> equalities) {
    int[] continuous = grid.continuous();
    int first = continuous.length;
    int columns = first + grid.size();
    List<SparseRow> rows = new ArrayList<>();
    for (int k : equalities) {
      Rational[] dense = system.normal(k).toDense(system.variables());
      Rational[] row = new Rational[columns + 1];
      System.arraycopy(grid.perStep(system.normal(k)), 0, row, first, grid.size());
      IntStream.range(0, first).forEach(j -> row[j] = dense[continuous[j]]);
      row[columns] = system.bound(new Side(k, false));
      rows.add(SparseRow.of(row));
    }
    // With the continuous columns as the first pivots, the rows without them are all that is left.
    List<BigInteger[]> left =
        Elimination.of(columns, rows, IntStream.range(0, columns).toArray()).echelon().stream()
            .filter(row -> row.index(0) >= first)
            .map(row -> row.toDense(columns + 1))
            .toList();
    form =
        new HermiteForm(
            grid.size(),
            left.stream().map(row -> Arrays.copyOfRange(row, first, columns)).toList());
    solution = form.solve(left.stream().map(row -> row[columns]).toArray(BigInteger[]::new));
  }

  /** Empty if there is none in whole numbers. */
  Optional<BigInteger[]> solution() {
    return solution;
  }

  List<BigInteger[]> kernel() {
    return form.kernel();
  }
}
