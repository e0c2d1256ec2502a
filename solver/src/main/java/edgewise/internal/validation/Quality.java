package edgewise.internal.validation;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Bounds on the measure kappa of Lewis, Shepherd and Torczon (2007, equation 3.1).
 *
 * <p>If the projection u of v onto the cone is a combination of unit generators with weights that
 * sum to w, then |u|^2 = v . u is at most w times the largest v . d. So kappa is at least 1 over
 * the weight that a unit vector of the cone may need. And any v in the cone gives an upper bound.
 */
public final class Quality {
  private final int dimension;
  private final List<double[]> lines;
  private final List<double[]> rays;

  /** The shortest vector, orthogonal to the lines, whose product with every ray is at least 1. */
  private final double[] axis;

  /**
   * @param lines an orthonormal basis of the cone's lineality space
   * @param rays unit generators outside that space, one for each extreme ray at least
   */
  public Quality(int dimension, List<double[]> lines, List<double[]> rays) {
    this.dimension = dimension;
    this.lines = lines;
    this.rays = rays;
    this.axis = axis();
  }

  /**
   * Bounds kappa from below.
   *
   * @param inLines the generators within the lineality space, in the coordinates of its basis
   */
  public double lowerBound(ConicHull inLines) {
    double squares = 0;
    for (int i = 0; i < lines.size(); i++) {
      double[] line = Vectors.unit(lines.size(), i);
      double weight = Math.max(weight(inLines, line), weight(inLines, Vectors.times(-1, line)));
      squares += weight * weight;
    }
    double forLines = Math.sqrt(squares);
    double least = Double.POSITIVE_INFINITY;
    double lean = 0;
    for (double[] ray : rays) {
      least = Math.min(least, Vectors.dot(ray, axis));
      lean = Math.max(lean, Vectors.distance(ray, GramSchmidt.remainder(ray, lines)));
    }
    // What the rays add along the lines has to be taken back.
    double forRays = (1 + forLines * lean) * Vectors.norm(axis) / least;
    return least > 0 && Double.isFinite(forLines)
        ? Math.min(1, 1 / StrictMath.hypot(forLines, forRays))
        : 0;
  }

  /**
   * Bounds kappa from above.
   *
   * @param generators all generators, of length 1
   */
  public double upperBound(List<double[]> generators) {
    double[] diagonal = new double[dimension];
    lines.forEach(line -> Vectors.addTo(diagonal, 1, line));
    List<double[]> trials = new ArrayList<>(List.of(axis));
    for (int sign = -1; sign <= 1; sign += 2) {
      trials.add(Vectors.times(sign, diagonal));
      trials.add(Vectors.plus(axis, sign, diagonal));
      for (double[] line : lines) {
        trials.add(Vectors.times(sign, line));
      }
    }
    double bound = 1;
    for (double[] trial : trials) {
      double length = Vectors.norm(trial);
      if (length > 0) {
        double best = generators.stream().mapToDouble(d -> Vectors.dot(d, trial)).max().orElse(0);
        bound = Math.min(bound, best / length);
      }
    }
    return bound;
  }

  private static double weight(ConicHull hull, double[] target) {
    return hull.nearest(target).map(ConicHull.Nearest::weight).orElse(Double.POSITIVE_INFINITY);
  }

  /** Zero if there are no rays, or the cone is too flat for doubles. */
  private double[] axis() {
    double[][] normals = new double[rays.size()][];
    double[] slacks = new double[rays.size()];
    for (int i = 0; i < normals.length; i++) {
      double[] across = GramSchmidt.remainder(rays.get(i), lines);
      normals[i] = Vectors.withLength(1, across);
      slacks[i] = -1 / Vectors.norm(across);
    }
    Halfspaces above = new Halfspaces(IntStream.range(0, rays.size()).toArray(), normals, slacks);
    return new Projector().projectInside(new double[dimension], above);
  }
}
