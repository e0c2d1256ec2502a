package edgewise.internal.cone;

import edgewise.internal.exact.cone.Generators;
import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import java.util.List;

/**
 * Floating generators beside the exact ones of the same cone, both as unit vectors.
 *
 * @param agrees whether they match one to one, so that each is feasible and none is missing
 * @param worstAngle the largest angle from a generator of either set to the nearest of the other; a
 *     line is compared with the other set's span
 */
public record GeneratorAgreement(boolean agrees, double worstAngle) {
  /** A step along a direction this far off breaks no row by more than the feasibility promise. */
  private static final double TOLERANCE = 1e-9;

  public static GeneratorAgreement of(Generators<double[]> floating, Generators<double[]> exact) {
    double worst = Math.max(farthest(floating, exact), farthest(exact, floating));
    boolean sameShape =
        floating.lines().size() == exact.lines().size()
            && floating.rays().size() == exact.rays().size();
    return new GeneratorAgreement(sameShape && worst <= TOLERANCE, worst);
  }

  private static double farthest(Generators<double[]> from, Generators<double[]> to) {
    double worst = 0;
    for (double[] line : from.lines()) {
      double sine = Vectors.norm(GramSchmidt.remainder(line, to.lines()));
      worst = Math.max(worst, StrictMath.asin(Math.min(sine, 1)));
    }
    List<double[]> rays = to.rays();
    if (from.rays().isEmpty() || rays.isEmpty()) {
      return from.rays().isEmpty() ? worst : Math.PI / 2;
    }
    NearestDirection search = new NearestDirection(rays, rays.get(0).length);
    for (double[] ray : from.rays()) {
      worst = Math.max(worst, NearestDirection.angle(ray, rays.get(search.nearest(ray))));
    }
    return worst;
  }
}
