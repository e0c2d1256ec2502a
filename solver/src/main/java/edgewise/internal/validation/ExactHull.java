package edgewise.internal.validation;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.WarmProgram;
import edgewise.internal.shared.activeset.Instance;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The span of some lines plus the non-negative combinations of some rays, with exact projections
 * onto it. A target is the sum of its projections onto a cone and onto the polar, and the second is
 * a quadratic program.
 */
public final class ExactHull {
  /**
   * The vector of the hull that is nearest to a target.
   *
   * @param direction a positive multiple of that vector
   * @param cosine of the angle between the two
   * @param sine of that angle
   * @param used the positions of the rays that it combines
   */
  public record Nearest(SparseRow direction, double cosine, double sine, BitSet used) {}

  private final int length;
  private final int rayCount;
  private final WarmProgram polar;

  public ExactHull(int length, List<SparseRow> rays, List<SparseRow> lines) {
    this.length = length;
    rayCount = rays.size();
    List<Interval> bounds = new ArrayList<>(Collections.nCopies(length, Interval.ALL));
    rays.forEach(unused -> bounds.add(new Interval(null, Rational.ZERO)));
    lines.forEach(unused -> bounds.add(Interval.point(Rational.ZERO)));
    List<SparseRow> rows =
        Stream.concat(rays.stream(), lines.stream()).map(this::moderate).toList();
    List<SparseRow> identity = IntStream.range(0, length).mapToObj(SparseRow::unit).toList();
    polar =
        new WarmProgram(
            new Instance(new LinearSystem(length, rows, bounds), SparseRow.of(), identity, false));
  }

  /** Projects a direction other than zero. */
  public Nearest nearest(SparseRow direction) {
    SparseRow target = moderate(direction);
    polar.setCost(target.negate());
    Verdict.Optimal answer = (Verdict.Optimal) polar.prove();
    RationalVector whole = RationalVector.of(target.toDense(length));
    RationalVector reached = whole.plus(Rational.ONE.negate(), answer.point());
    BitSet used = new BitSet();
    for (int i = 0; i < rayCount; i++) {
      used.set(i, answer.multipliers().signum(length + i) != 0);
    }
    return new Nearest(
        IntegerVector.of(SparseRow.of(reached.toArray())).toRow(BigInteger.ONE),
        share(reached, whole),
        share(answer.point(), whole),
        used);
  }

  private static double share(RationalVector part, RationalVector whole) {
    return Math.sqrt(part.dot(part).divide(whole.dot(whole)).doubleValue());
  }

  /**
   * The same direction with a largest entry near 1, so that the solve in doubles is a good start.
   */
  private SparseRow moderate(SparseRow row) {
    IntegerVector whole = IntegerVector.of(row);
    int bits =
        IntStream.range(0, whole.size()).map(k -> whole.value(k).bitLength()).max().orElse(0);
    return whole.toRow(BigInteger.ONE.shiftLeft(bits));
  }
}
