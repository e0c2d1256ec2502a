package edgewise.benchmarks.workload;

import edgewise.problem.Objective;
import edgewise.problem.Problem;
import java.util.Arrays;

/**
 * Smooth problems of any size whose least value is 0. Each has the variables in [0, 2], a mean of 1
 * and neighbours at most 1 apart, and starts at the centre.
 */
public enum Workload {
  /** A quadratic with coupled variables and a condition number near 100. */
  QUADRATIC {
    @Override
    public double value(double[] x) {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        double mixed = error(x, j) + 0.4 * error(x, (j + 1) % x.length);
        sum += Math.pow(20, (double) j / x.length) * mixed * mixed;
      }
      return sum;
    }
  },

  /** A chain of curved valleys, after Rosenbrock. */
  VALLEY {
    @Override
    public double value(double[] x) {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        double before = j == 0 ? 0 : error(x, j - 1);
        double across = error(x, j) - before * before - 0.5 * before;
        sum += 10 * across * across + error(x, j) * error(x, j);
      }
      return sum;
    }
  },

  /** A sum of exponentials whose minimum presses on a fourth of the rows between neighbours. */
  BOUNDARY {
    @Override
    public double value(double[] x) {
      double sum = 0;
      for (int j = 0; j < x.length; j++) {
        double drift = error(x, j) + 0.3 * error(x, (j + 3) % x.length);
        sum += (1 + j % 5) * (Math.expm1(drift) - drift);
        sum += j % 4 == 0 && j + 1 < x.length ? 1 - (x[j] - x[j + 1]) : 0;
      }
      return sum;
    }
  };

  public abstract double value(double[] x);

  /** Returns the problem with n variables, an even number, and an objective that calls this one. */
  public static Problem problem(int n, Objective objective) {
    Problem.Builder builder = Problem.builder().minimize(objective);
    for (int j = 0; j < n; j++) {
      builder.variable("x" + j, 0, 2);
    }
    for (int j = 0; j + 1 < n; j++) {
      double[] difference = new double[n];
      difference[j] = 1;
      difference[j + 1] = -1;
      builder.constraint("step" + j, difference, -1, 1);
    }
    return builder.constraint("total", centre(n), n, n).start(centre(n)).build();
  }

  public static double[] centre(int n) {
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    return ones;
  }

  /** The minimum has pairs that lie evenly about 1; in every other pair they are 1 apart. */
  private static double error(double[] x, int j) {
    int pair = j / 2;
    double offset = pair % 2 == 0 ? 0.5 : 0.4 * Math.sin(pair);
    return x[j] - (j % 2 == 0 ? 1 + offset : 1 - offset);
  }
}
