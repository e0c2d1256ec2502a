package edgewise.internal.space;

import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.IntegerVectors;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a cone's lines nearly orthogonal, and its rays nearly orthogonal to them, without changing
 * the cone. Gram-Schmidt's coefficients are found in doubles and rounded, then applied exactly, so
 * the entries grow by a few bits where an exact orthogonalization would double their length.
 */
public final class Straightening {
  // The coefficients' precision, relative to what is left of a vector: cosines stay under 1%.
  private static final int BITS = 7;

  // Doubles show nothing of a remainder that is shorter than this.
  private static final double SHORTEST = 1e-14;

  private final List<LatticeVector> lines = new ArrayList<>();
  private final UpdatedQr span = new UpdatedQr();

  private Straightening() {}

  public static Generators<LatticeVector> of(Generators<BigInteger[]> generators) {
    Straightening straightening = new Straightening();
    List<LatticeVector> lines = generators.lines().stream().map(straightening::addLine).toList();
    List<LatticeVector> rays = generators.rays().stream().map(straightening::straighten).toList();
    return new Generators<>(lines, rays, generators.independent());
  }

  private LatticeVector addLine(BigInteger[] line) {
    LatticeVector straight = straighten(line);
    // The raw lines span the same space, and are shorter to compute with.
    LatticeVector raw = LatticeVector.of(line);
    if (span.appendIfIndependent(raw.toArray(), SHORTEST)) {
      lines.add(raw);
    }
    return straight;
  }

  private LatticeVector straighten(BigInteger[] entries) {
    Checkpoint.reach(Activity.PREPARING);
    LatticeVector vector = LatticeVector.of(entries);
    UpdatedQr.Split split = span.split(vector.toArray());
    int bits = BITS - Math.getExponent(Math.max(Vectors.norm(split.remainder()), SHORTEST));
    double[] parts = span.weights(split.coordinates());
    BigInteger[] weights = new BigInteger[parts.length + 1];
    for (int i = 0; i < parts.length; i++) {
      weights[i] = Rational.ofBinary(Math.rint(Math.scalb(-parts[i], bits))).numerator();
    }
    weights[parts.length] = BigInteger.ONE.shiftLeft(bits);
    List<LatticeVector> terms = new ArrayList<>(lines);
    terms.add(vector);
    return LatticeVector.of(IntegerVectors.primitive(LatticeVector.combine(terms, weights)));
  }
}
