package edgewise.internal.cone;

import edgewise.internal.exact.cone.Generators;
import java.math.BigInteger;
import java.util.Optional;

/**
 * A cone's generators, and how they were found.
 *
 * @param unit of length 1, with orthonormal lines and with rays orthogonal to the lines
 * @param exact primitive integer vectors, present whenever the exact core gave the answer. Ray i
 *     differs from unit ray i by a positive factor and a combination of lines; nothing is
 *     orthogonal here.
 * @param checked whether floating generators were compared with the exact cone
 * @param replaced whether the exact core's answer stands in for a doubtful or wrong floating one
 * @param worstAngle the largest angle in radians between a compared generator and its exact match
 */
public record ConeSolution(
    Generators<double[]> unit,
    Optional<Generators<BigInteger[]>> exact,
    boolean checked,
    boolean replaced,
    double worstAngle) {
  /** Whether the inequalities are dependent within the equalities' null space. */
  public boolean degenerate() {
    return !unit.independent();
  }
}
