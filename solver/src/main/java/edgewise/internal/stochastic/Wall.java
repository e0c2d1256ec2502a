package edgewise.internal.stochastic;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;

/** A plane that separates the points that fail from those with values, by logistic regression. */
final class Wall {
  private static final int ITERATIONS = 300;
  private static final double LEARNING_RATE = 4;
  // The plane stands where one point in this many is expected to fail.
  private static final double ODDS = 5;

  private Wall() {}

  /**
   * Adds the plane to some faces as the last, unless failures are too few or too scattered to show
   * one. The centre is never outside it.
   */
  static Halfspaces addTo(Halfspaces faces, List<Regression.Sample> samples) {
    List<Regression.Sample> inside = samples.stream().filter(Regression.Sample::isInside).toList();
    double share = inside.stream().filter(Wall::fails).count() / (double) inside.size();
    if (share == 0 || share == 1) {
      return faces;
    }
    int dimension = inside.get(0).u().length;
    double[][] rows = inside.stream().map(Wall::terms).toArray(double[][]::new);
    double[] plane = new double[dimension + 1];
    double loss = 0;
    for (int k = 0; k < ITERATIONS; k++) {
      double[] descent = new double[dimension + 1];
      loss = 0;
      for (int i = 0; i < rows.length; i++) {
        double chance = 1 / (1 + StrictMath.exp(-Vectors.dot(plane, rows[i])));
        boolean fails = fails(inside.get(i));
        Vectors.addTo(descent, (fails ? 1 : 0) - chance, rows[i]);
        loss -= k < ITERATIONS - 1 ? 0 : StrictMath.log(fails ? chance : 1 - chance);
      }
      Vectors.addTo(plane, LEARNING_RATE / rows.length, descent);
    }
    // Twice the gain over failures that ignore the point is chi-squared, if they do ignore it.
    double blind =
        -rows.length * (share * StrictMath.log(share) + (1 - share) * StrictMath.log(1 - share));
    if (!(2 * (blind - loss) > dimension + 4 * Math.sqrt(2.0 * dimension))) {
      return faces;
    }
    double[] inward = Vectors.times(-Math.sqrt(dimension), Arrays.copyOf(plane, dimension));
    double slack = -(plane[dimension] + StrictMath.log(ODDS - 1)) / Vectors.norm(inward);
    return with(faces, Vectors.withLength(1, inward), Math.max(0, slack));
  }

  private static boolean fails(Regression.Sample sample) {
    return sample.repeats().failures() > sample.repeats().count();
  }

  /** The point with entries of about 1, and then a 1. */
  private static double[] terms(Regression.Sample sample) {
    int dimension = sample.u().length;
    double[] terms = Arrays.copyOf(Vectors.times(Math.sqrt(dimension), sample.u()), dimension + 1);
    terms[dimension] = 1;
    return terms;
  }

  private static Halfspaces with(Halfspaces faces, double[] normal, double slack) {
    int last = faces.size();
    int[] ids = Arrays.copyOf(faces.ids(), last + 1);
    double[][] normals = Arrays.copyOf(faces.normals(), last + 1);
    double[] slacks = Arrays.copyOf(faces.slacks(), last + 1);
    ids[last] = last == 0 ? 0 : ids[last - 1] + 1;
    normals[last] = normal;
    slacks[last] = slack;
    return new Halfspaces(ids, normals, slacks);
  }
}
