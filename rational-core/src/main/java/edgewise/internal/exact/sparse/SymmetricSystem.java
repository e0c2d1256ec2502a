package edgewise.internal.exact.sparse;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Solves Mx = b exactly for a symmetric integer matrix that may be singular. */
public final class SymmetricSystem {
  /**
   * One side of the Fredholm alternative.
   *
   * @param solvable whether the system has a solution
   * @param vector a solution, or else a v with Mv = 0 and b &middot; v not zero
   */
  public record Answer(boolean solvable, RationalVector vector) {}

  private final List<IntegerRow> rows;
  private final int[] spare;
  private final int[] kept;
  private final int[] places;
  private final LiftingSolver solver;

  private SymmetricSystem(List<IntegerRow> rows, Residues residues) {
    this.rows = rows;
    LiftingSolver whole = new LiftingSolver(rows, residues);
    spare = whole.spareRows();
    int[] sparePlaces = IntegerRow.places(spare, rows.size());
    kept = IntStream.range(0, rows.size()).filter(i -> sparePlaces[i] < 0).toArray();
    places = IntegerRow.places(kept, rows.size());
    // By symmetry, a basis of the rows meets the same columns in a nonsingular matrix.
    solver =
        whole.isSingular()
            ? new LiftingSolver(
                Arrays.stream(kept).mapToObj(i -> rows.get(i).select(places)).toList(), residues)
            : whole;
  }

  public static Answer solve(List<IntegerRow> rows, RationalVector right) {
    for (Residues residues = Residues.FIRST; ; residues = residues.next()) {
      Answer answer = new SymmetricSystem(rows, residues).attempt(right);
      if (answer != null) {
        return answer;
      }
    }
  }

  /** Rows that are a basis of all rows; empty in the rare case that the prime hides some rank. */
  public static Optional<int[]> rowBasis(List<IntegerRow> rows) {
    SymmetricSystem system = new SymmetricSystem(rows, Residues.FIRST);
    return Arrays.stream(system.spare).allMatch(i -> system.annihilates(system.dependency(i)))
        ? Optional.of(system.kept)
        : Optional.empty();
  }

  /** Returns null if the prime has hidden some of the rank. */
  private @Nullable Answer attempt(RationalVector right) {
    RationalVector x = solveKept(right);
    for (int i : spare) {
      BigInteger product = rows.get(i).dot(x).multiply(right.denominator());
      if (!product.equals(right.numerator(i).multiply(x.denominator()))) {
        RationalVector v = dependency(i);
        return annihilates(v) ? new Answer(false, v) : null;
      }
    }
    return new Answer(true, x);
  }

  private boolean annihilates(RationalVector v) {
    return rows.stream().allMatch(row -> row.dot(v).signum() == 0);
  }

  /** The combination of a spare row with the kept ones that should vanish. */
  private RationalVector dependency(int row) {
    RationalVector unit = RationalVector.unit(rows.size(), row);
    RationalVector column =
        RationalVector.of(rows.size(), i -> rows.get(i).dot(unit), BigInteger.ONE);
    return unit.plus(Rational.ONE.negate(), solveKept(column));
  }

  private RationalVector solveKept(RationalVector right) {
    RationalVector x =
        solver.solve(
            RationalVector.of(kept.length, t -> right.numerator(kept[t]), right.denominator()));
    return RationalVector.of(
        rows.size(),
        i -> places[i] < 0 ? BigInteger.ZERO : x.numerator(places[i]),
        x.denominator());
  }
}
