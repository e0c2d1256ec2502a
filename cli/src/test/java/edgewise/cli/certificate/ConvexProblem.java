package edgewise.cli.certificate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A seeded convex quadratic in a box, built around its optimum: f = sum of (r.d)^2 / 2 over some
 * rows r, plus a.d for some of the rows a.d >= 0, where d is the step from the optimum. So the
 * least value is 0. All data are multiples of 1/8, and the start meets every row.
 */
final class ConvexProblem {
  private static final int BOX = 3;

  private final Random random;
  private final double[] optimum;
  private final double[] inward;
  private final List<double[]> roots = new ArrayList<>();
  private final List<double[]> rows = new ArrayList<>();
  private final double[] slope;

  /** Whether the first two variables keep a constant difference. */
  private final boolean tied;

  ConvexProblem(long seed) {
    random = new Random(seed);
    int n = 2 + random.nextInt(3);
    tied = random.nextInt(3) == 0;
    optimum = vector(n);
    inward = vector(n);
    inward[0] = 1;
    inward[1] = tied ? 1 : inward[1];
    slope = new double[n];
    for (int k = random.nextInt(n + 1); k >= 0; k--) {
      roots.add(vector(n));
    }
    for (int k = random.nextInt(2 * n); k > 0; k--) {
      double[] row = vector(n);
      if (dot(row, inward) > 0) {
        rows.add(row);
        int price = random.nextInt(2);
        Arrays.setAll(slope, j -> slope[j] + price * row[j]);
      }
    }
  }

  /** The trace of the Hessian, which is its largest eigenvalue if it has one row. */
  double lipschitz() {
    return roots.stream().mapToDouble(root -> dot(root, root)).sum();
  }

  String text() {
    StringBuilder text = new StringBuilder("[objective]\nminimize = '" + form(slope));
    roots.forEach(root -> text.append(" + (").append(form(root)).append(")^2 / 2"));
    text.append("'\n[variables]\n");
    for (int j = 0; j < optimum.length; j++) {
      text.append(
          "x%d = { min = %d, max = %d, start = %s }\n"
              .formatted(j, -BOX, BOX, optimum[j] + inward[j]));
    }
    text.append("[constraints]\n");
    for (int i = 0; i < rows.size(); i++) {
      text.append("row%d = '%s >= 0'\n".formatted(i, form(rows.get(i))));
    }
    return text + (tied ? "tie = 'x0 - x1 = " + (optimum[0] - optimum[1]) + "'\n" : "");
  }

  double value(double[] x) {
    double[] d = step(optimum, x);
    return dot(slope, d) + roots.stream().mapToDouble(root -> Math.pow(dot(root, d), 2) / 2).sum();
  }

  /** The most that the linear model falls along some feasible steps of length at most 1. */
  double stationarityAtLeast(double[] x) {
    double[] gradient = slope.clone();
    for (double[] root : roots) {
      double along = dot(root, step(optimum, x));
      Arrays.setAll(gradient, j -> gradient[j] + along * root[j]);
    }
    List<double[]> directions =
        new ArrayList<>(List.of(step(x, optimum), step(gradient, new double[x.length])));
    for (int k = 0; k < 200; k++) {
      directions.add(vector(x.length));
    }
    double most = 0;
    for (double[] direction : directions) {
      if (tied) {
        Arrays.fill(direction, 0, 2, (direction[0] + direction[1]) / 2);
      }
      double fall = -dot(gradient, direction) * room(x, direction);
      most = fall > most ? fall : most;
    }
    return most;
  }

  private double room(double[] x, double[] direction) {
    double room = 1 / Math.sqrt(dot(direction, direction));
    for (double[] row : rows) {
      double rate = dot(row, direction);
      room = rate < 0 ? Math.min(room, dot(row, step(optimum, x)) / -rate) : room;
    }
    for (int j = 0; j < x.length; j++) {
      room = Math.min(room, (BOX - Math.signum(direction[j]) * x[j]) / Math.abs(direction[j]));
    }
    return Math.max(room, 0);
  }

  private String form(double[] row) {
    return IntStream.range(0, row.length)
        .mapToObj(j -> "%s * (x%d - %s)".formatted(row[j], j, optimum[j]))
        .collect(Collectors.joining(" + "));
  }

  private double[] vector(int n) {
    return random.ints(n, -8, 9).mapToDouble(k -> k / 8.0).toArray();
  }

  private static double[] step(double[] from, double[] to) {
    return IntStream.range(0, from.length).mapToDouble(j -> to[j] - from[j]).toArray();
  }

  private static double dot(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(j -> one[j] * other[j]).sum();
  }
}
