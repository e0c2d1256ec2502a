package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.sparse.IntegerRow;
import edgewise.internal.exact.sparse.SymmetricSystem;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** The KKT equations of a quadratic on the face where the working set holds with equality. */
final class FaceSystem {
  private FaceSystem() {}

  /**
   * The step of all n + m values to a stationary point of the face. If there is none, the answer is
   * a direction within the face that has a slope but no curvature.
   *
   * @param values of a point whose held variables are at their bounds; its held rows need not be
   */
  static SymmetricSystem.Answer step(
      IntegerProgram program, WorkingSet set, RationalVector values) {
    IntegerRows rows = program.rows();
    int n = rows.variables();
    int[] moving = IntStream.range(0, n).filter(j -> !set.isHeld(j)).toArray();
    int[] held = IntStream.range(n, set.size()).filter(set::isHeld).toArray();
    int[] places = IntegerRow.places(moving, n);
    List<IntegerRow> normals =
        Arrays.stream(held).mapToObj(k -> rows.row(k).select(places)).toList();
    List<IntegerRow> columns = IntegerRow.transpose(normals, moving.length);
    List<IntegerRow> matrix = new ArrayList<>();
    for (int t = 0; t < moving.length; t++) {
      IntegerRow curvatures = program.hessian().get(moving[t]).select(places);
      matrix.add(curvatures.append(columns.get(t), moving.length));
    }
    matrix.addAll(normals);

    SymmetricSystem.Answer answer =
        SymmetricSystem.solve(matrix, rightSide(program, set, values, moving, held));
    RationalVector solved = answer.vector();
    RationalVector step =
        RationalVector.of(
            n,
            j -> places[j] < 0 ? BigInteger.ZERO : solved.numerator(places[j]),
            solved.denominator());
    return new SymmetricSystem.Answer(answer.solvable(), rows.values(step));
  }

  /** The negative gradient, then the distance of each held row from its bound. */
  private static RationalVector rightSide(
      IntegerProgram program, WorkingSet set, RationalVector values, int[] moving, int[] held) {
    int size = moving.length + held.length;
    Rational[] gaps = new Rational[size];
    Arrays.fill(gaps, Rational.ZERO);
    for (int t = 0; t < held.length; t++) {
      int side = set.place(held[t]) == Place.AT_MAX ? 1 : -1;
      if (program.compare(values, held[t], side) != 0) {
        Rational bound = Objects.requireNonNull(program.bound(held[t], side));
        gaps[moving.length + t] = bound.subtract(values.get(held[t]));
      }
    }
    RationalVector gradient = program.gradient(set, values);
    RationalVector slopes =
        RationalVector.of(
            size,
            t -> t < moving.length ? gradient.numerator(moving[t]) : BigInteger.ZERO,
            gradient.denominator());
    return RationalVector.of(gaps).plus(Rational.ONE.negate(), slopes);
  }
}
