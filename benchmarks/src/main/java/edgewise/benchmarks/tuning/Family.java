package edgewise.benchmarks.tuning;

import edgewise.problem.Problem;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Problems that minimize shape(A (x - m)) plus a linear term over a polyhedron. The linear term is
 * a positive combination of the slacks of the rows that are tight at m, so the minimum is 0, at m.
 *
 * @param shape the function of z = A (x - m)
 * @param coupling how A mixes the variables
 * @param boundary which constraints hold with equality at m
 */
record Family(Shape shape, Coupling coupling, Boundary boundary) {
  private static final double BOX = 6;

  enum Coupling {
    /** A is diagonal. */
    NONE,
    /** A is bidiagonal. */
    NEIGHBOURS,
    /** A is a diagonal matrix times a random rotation. */
    ROTATED
  }

  enum Boundary {
    INTERIOR(0, 0, 0),
    FACE(0, 0.3, 0),
    MIXED(0.25, 0.15, 0.3);

    // The numbers of equalities, tight rows and tight bounds, for each variable.
    private final double equalities;
    private final double rows;
    private final double bounds;

    Boundary(double equalities, double rows, double bounds) {
      this.equalities = equalities;
      this.rows = rows;
      this.bounds = bounds;
    }
  }

  /** Draws a problem with n variables, for which A'A has a condition number from 10 to 10,000. */
  Problem draw(int n, Random random) {
    double[] minimum = random.doubles(n, -2, 2).toArray();
    double[][] mixing = mixing(n, StrictMath.pow(10, random.nextDouble(1, 4)), random);
    double[] away = random.doubles(n, -2.5, 2.5).toArray();
    double[] tilt = new double[n];
    Problem.Builder builder = Problem.builder();
    for (int j = 0; j < n; j++) {
      boolean tight = random.nextDouble() < boundary.bounds;
      builder.variable("x" + j, tight ? minimum[j] : -BOX, BOX);
      away[j] = tight ? Math.abs(away[j]) : away[j];
      tilt[j] = tight ? multiplier(random) : 0;
    }
    for (int i = 0; i < (int) (boundary.equalities * n); i++) {
      double[] row = row(away, random);
      builder.constraint("equal" + i, row, dot(row, minimum), dot(row, minimum));
    }
    for (int i = 0; i < n; i++) {
      double[] row = row(away, random);
      boolean tight = i < Math.round(boundary.rows * n);
      double least = dot(row, minimum) - (tight ? 0 : random.nextDouble(0.2, 2));
      builder.constraint("row" + i, row, least, Double.POSITIVE_INFINITY);
      add(tilt, tight ? multiplier(random) : 0, row);
    }
    add(away, 1, minimum);
    return builder.start(away).minimize(x -> value(x, minimum, mixing, tilt)).build();
  }

  private double value(double[] x, double[] minimum, double[][] mixing, double[] tilt) {
    double[] offset = x.clone();
    add(offset, -1, minimum);
    double[] z = Arrays.stream(mixing).mapToDouble(row -> dot(row, offset)).toArray();
    return shape.value(z) + dot(tilt, offset);
  }

  private double[][] mixing(int n, double condition, Random random) {
    double[][] rows = new double[n][n];
    for (int i = 0; i < n; i++) {
      rows[i][i] = 1;
      if (coupling == Coupling.NEIGHBOURS && i > 0) {
        rows[i][i - 1] = random.nextDouble(-0.8, 0.8);
      } else if (coupling == Coupling.ROTATED) {
        Arrays.setAll(rows[i], j -> random.nextGaussian());
        for (int k = 0; k < i; k++) {
          add(rows[i], -dot(rows[i], rows[k]), rows[k]);
        }
        scale(rows[i], 1 / Math.sqrt(dot(rows[i], rows[i])));
      }
    }
    for (int i = 0; i < n; i++) {
      scale(rows[i], StrictMath.pow(condition, -0.5 * i / (n - 1)));
    }
    return rows;
  }

  /** A random unit normal that does not point against a direction. */
  private static double[] row(double[] inward, Random random) {
    double[] row = Arrays.stream(inward).map(entry -> random.nextGaussian()).toArray();
    scale(row, Math.copySign(1 / Math.sqrt(dot(row, row)), dot(row, inward)));
    return row;
  }

  private static double multiplier(Random random) {
    return StrictMath.pow(10, random.nextDouble(-1.5, 0));
  }

  private static double dot(double[] a, double[] b) {
    return IntStream.range(0, a.length).mapToDouble(j -> a[j] * b[j]).sum();
  }

  private static void add(double[] sum, double factor, double[] term) {
    Arrays.setAll(sum, j -> sum[j] + factor * term[j]);
  }

  private static void scale(double[] vector, double factor) {
    Arrays.setAll(vector, j -> factor * vector[j]);
  }
}
