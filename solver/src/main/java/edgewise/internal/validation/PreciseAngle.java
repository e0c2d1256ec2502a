package edgewise.internal.validation;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;

/**
 * Angles far below the rounding error of doubles. Least squares in doubles proposes what to take
 * from a vector, and Apfloat takes it with 60 digits; each round gains about 15.
 */
public final class PreciseAngle {
  private static final int DIGITS = 60;
  private static final int ROUNDS = 4;

  /** A sine below this is within the error of the rounds, and counts as zero. */
  private static final double RESOLUTION = 1e-40;

  private final int length;
  private final UpdatedQr qr = new UpdatedQr();

  /** The spanning vectors, scaled to length 1. */
  private final List<Apfloat[]> basis = new ArrayList<>();

  /** Measures from the span of independent vectors. */
  public PreciseAngle(List<SparseRow> span, int length) {
    this.length = length;
    span.forEach(this::push);
  }

  /** The angle between a direction and the span. */
  public double fromSpan(SparseRow direction) {
    Apfloat[] vector = precise(direction.toDense(length));
    return angle(vector, norm(vector));
  }

  /** The angle between a direction and the span with one more vector. */
  public double fromSpanWith(SparseRow more, SparseRow direction) {
    push(more);
    double angle = fromSpan(direction);
    qr.remove(basis.size() - 1);
    basis.remove(basis.size() - 1);
    return angle;
  }

  /** The angle under which two points appear from a distance, when the span does not count. */
  public double between(SparseRow point, SparseRow other, Rational distance) {
    Rational[] difference = point.toDense(length);
    Rational[] subtracted = other.toDense(length);
    Arrays.setAll(difference, j -> difference[j].subtract(subtracted[j]));
    return angle(precise(difference), precise(distance));
  }

  private double angle(Apfloat[] vector, Apfloat scale) {
    Apfloat[] rest = over(vector, scale);
    for (int round = 0; round < ROUNDS; round++) {
      double[] weights = qr.weights(qr.split(rounded(rest)).coordinates());
      for (int i = 0; i < weights.length; i++) {
        subtract(rest, weights[i], basis.get(i));
      }
    }
    Apfloat sine = ApfloatMath.min(norm(rest), new Apfloat(1, DIGITS));
    return sine.doubleValue() < RESOLUTION ? 0 : ApfloatMath.asin(sine).doubleValue();
  }

  private void push(SparseRow row) {
    Apfloat[] vector = precise(row.toDense(length));
    Apfloat[] unit = over(vector, norm(vector));
    basis.add(unit);
    qr.append(qr.split(Vectors.withLength(1, rounded(unit))));
  }

  /** Apfloat would give up digits where terms cancel; here every operand counts as exact. */
  private static void subtract(Apfloat[] target, double weight, Apfloat[] vector) {
    Apfloat factor = new Apfloat(weight, DIGITS);
    for (int j = 0; j < target.length && weight != 0; j++) {
      if (vector[j].signum() != 0) {
        target[j] = target[j].subtract(factor.multiply(vector[j])).precision(DIGITS);
      }
    }
  }

  private static Apfloat norm(Apfloat[] vector) {
    Apfloat squares = Apfloat.ZERO;
    for (Apfloat entry : vector) {
      squares = squares.add(entry.multiply(entry));
    }
    return ApfloatMath.sqrt(squares);
  }

  private static Apfloat[] over(Apfloat[] vector, Apfloat divisor) {
    return Arrays.stream(vector).map(entry -> entry.divide(divisor)).toArray(Apfloat[]::new);
  }

  private static double[] rounded(Apfloat[] vector) {
    return Arrays.stream(vector).mapToDouble(Apfloat::doubleValue).toArray();
  }

  private static Apfloat[] precise(Rational[] vector) {
    return Arrays.stream(vector).map(PreciseAngle::precise).toArray(Apfloat[]::new);
  }

  private static Apfloat precise(Rational value) {
    return value.isZero()
        ? Apfloat.ZERO
        : new Apfloat(value.numerator(), DIGITS).divide(new Apint(value.denominator()));
  }
}
