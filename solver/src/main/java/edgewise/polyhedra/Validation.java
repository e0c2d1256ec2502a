package edgewise.polyhedra;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What a {@link GeneratorValidator} found. Positions count from 0, and angles are in radians. For
 * points, the angle is their distance over the claimed point's length.
 *
 * @param tolerance the largest angle or violation that passes
 * @param outside the claimed generators that leave the polyhedron
 * @param missing the exact generators that no claimed one stands for
 * @param superfluous the positions of claimed generators that are inside but not needed; no fault
 * @param indistinct how many exact generators are so close to another that one claimed generator
 *     passes for both; no fault
 * @param worstAngle the largest angle between an exact generator and the claimed one for it
 * @param kappa the quality of the claimed generators, if they are valid and of a cone other than
 *     the origin
 */
public record Validation(
    double tolerance,
    List<Outside> outside,
    List<Missing> missing,
    List<Integer> superfluous,
    int indistinct,
    double worstAngle,
    Optional<Kappa> kappa) {
  /** Copies the lists. */
  public Validation {
    outside = List.copyOf(outside);
    missing = List.copyOf(missing);
    superfluous = List.copyOf(superfluous);
  }

  /** Tells whether no generator is outside and none is missing. */
  public boolean verified() {
    return outside.isEmpty() && missing.isEmpty();
  }

  /** The kinds of generator. */
  public enum Kind {
    /** A vertex, or any point of a smallest face if there are lines. */
    POINT,
    /** An extreme ray. */
    RAY,
    /** One direction of a line. */
    LINE
  }

  /**
   * A claimed generator that leaves the polyhedron.
   *
   * @param generator its position among the claimed rows
   * @param row the position of the row that it violates most; empty if it meets every row within
   *     the tolerance and still is far from a thin or empty polyhedron
   * @param amount the sine of the angle by which it crosses that row, or else of its angle with the
   *     polyhedron
   */
  public record Outside(int generator, OptionalInt row, double amount) {}

  /**
   * An exact generator that the claimed ones lack. In a nearly flat cone it may be an inner ray
   * that no combination of them comes near, although each exact generator has its match.
   *
   * @param kind what it is
   * @param vector its n coordinates
   * @param angle how far the nearest claimed generator of its kind is; a right angle if none is.
   *     For an inner ray, how far their nearest combination is.
   */
  public record Missing(Kind kind, List<Rational> vector, double angle) {
    /** Returns the vector in doubles, with the length 1 unless it is a point. */
    public double[] decimal() {
      return kind == Kind.POINT
          ? vector.stream().mapToDouble(Rational::doubleValue).toArray()
          : IntegerVector.of(SparseRow.of(vector.toArray(Rational[]::new))).toUnit(vector.size());
    }
  }

  /**
   * Bounds on kappa(G) of Lewis, Shepherd and Torczon (2007, equation 3.1): the least, over all v
   * with a projection v_K &ne; 0 onto the cone, of the largest v &middot; d / (|v_K| |d|) over the
   * generators d. It is at most 1, and a search's stationarity bound grows with its inverse.
   *
   * @param lower kappa is at least this
   * @param upper kappa is at most this
   */
  public record Kappa(double lower, double upper) {
    private static final double SAME = 1e-6;

    /** Tells whether the bounds agree to six digits, so that they give kappa itself. */
    public boolean isTight() {
      return upper - lower <= SAME * upper;
    }
  }
}
