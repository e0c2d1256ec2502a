package edgewise.internal.space;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.PivotRule;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.trace.Trace;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;

/** The fixed basis of the equalities' null space, in which search steps have whole coordinates. */
final class LatticeBasis {
  // The lattice is this many halvings finer than the step: room for a step that is shorter by
  // the longest jump, with all the digits that a double gives it.
  private static final int SUBDIVISION = 96;

  // The digits kept of a step. Doubles know a few more, so that round data gives round points.
  private static final int BITS = 46;

  private final List<LatticeVector> vectors;
  private final int[] freeColumns;
  private final double[] freeEntries;

  /** The step factor * direction, in the scaled variables. */
  record Step(Rational factor, BigInteger[] direction) {}

  LatticeBasis(ReducedRegion region) {
    Elimination elimination =
        Elimination.of(
            region.variables(),
            region.equalityNormals().stream().map(IntegerVector::of).toList(),
            PivotRule.LARGEST);
    vectors = elimination.nullSpace().stream().map(LatticeVector::of).toList();
    freeColumns = elimination.freeColumns();
    freeEntries = new double[freeColumns.length];
    Arrays.setAll(freeEntries, i -> vectors.get(i).toArray()[freeColumns[i]]);
  }

  boolean isEmpty() {
    return vectors.isEmpty();
  }

  Trace.Lattice declaration() {
    return new Trace.Lattice(
        vectors.stream().map(LatticeVector::entries).toList(),
        Arrays.stream(freeColumns).boxed().toList(),
        SUBDIVISION);
  }

  /**
   * Rounds a change of the scaled variables to a whole combination, on no finer a grid than it
   * needs.
   */
  Step round(double[] change, double length, StepSize size) {
    int halvings = BITS - Math.getExponent(length / size.size());
    halvings = Math.max(0, Math.min(halvings, SUBDIVISION));
    BigInteger[] weights = new BigInteger[vectors.size()];
    for (int i = 0; i < weights.length; i++) {
      double weight = Math.scalb(change[freeColumns[i]] / freeEntries[i] / size.size(), halvings);
      weights[i] = Rational.ofBinary(Math.rint(weight)).numerator();
    }
    return new Step(
        size.exact().scaleByPowerOfTwo(-halvings - LatticeVector.largestShift(vectors)),
        LatticeVector.combine(vectors, weights));
  }
}
