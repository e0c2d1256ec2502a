package edgewise.internal.exact.sparse;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Square integer systems of any rank. */
public final class SingularSystem {
  private SingularSystem() {}

  /** Returns a solution that is zero outside some independent columns, if it finds one. */
  public static Optional<RationalVector> solve(List<IntegerRow> matrix, RationalVector right) {
    LiftingSolver solver = LiftingSolver.of(matrix);
    if (!solver.isSingular()) {
      return Optional.of(solver.solve(right));
    }
    int[] rows = allBut(solver.spareRows(), matrix.size());
    int[] places = IntegerRow.places(allBut(solver.spareColumns(), matrix.size()), matrix.size());
    List<IntegerRow> core = new ArrayList<>();
    Arrays.stream(rows).forEach(i -> core.add(matrix.get(i).select(places)));
    RationalVector part =
        LiftingSolver.ofNonsingular(core)
            .solve(
                RationalVector.of(rows.length, i -> right.numerator(rows[i]), right.denominator()));
    RationalVector x =
        RationalVector.of(
            matrix.size(),
            j -> places[j] < 0 ? BigInteger.ZERO : part.numerator(places[j]),
            part.denominator());
    boolean solves =
        Arrays.stream(solver.spareRows())
            .allMatch(i -> Rational.of(matrix.get(i).dot(x), x.denominator()).equals(right.get(i)));
    return solves ? Optional.of(x) : Optional.empty();
  }

  private static int[] allBut(int[] spare, int size) {
    BitSet left = new BitSet();
    Arrays.stream(spare).forEach(left::set);
    return IntStream.range(0, size).filter(i -> !left.get(i)).toArray();
  }
}
