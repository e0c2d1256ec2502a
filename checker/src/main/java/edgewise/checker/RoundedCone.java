package edgewise.checker;

import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Compares a floating run's generators with the exact cone. Its lines are orthonormal, and its rays
 * orthogonal to them. Only the angles are computed in doubles.
 */
final class RoundedCone {
  /** In radians: far above the rounding of a sound factorization, and far below a wrong ray. */
  private static final double TOLERANCE = 1e-6;

  private final String name;
  private final int length;
  private final Ledger ledger;
  private final List<double[]> lines;
  private final List<double[]> rays;

  RoundedCone(String name, Generators given, int length, Ledger ledger) {
    this.name = name;
    this.length = length;
    this.ledger = ledger;
    lines = units(given.lines());
    rays = units(given.rays());
  }

  static String brief(double measurement) {
    return measurement == 0 ? "0" : String.format(Locale.ROOT, "%.1e", measurement);
  }

  void checkFeasible(List<Vector> equalities, List<Vector> inequalities) {
    List<double[]> level = units(equalities);
    List<double[]> inward = units(inequalities);
    double worst = 0;
    for (double[] line : lines) {
      worst =
          Math.max(
              worst,
              Stream.concat(level.stream(), inward.stream())
                  .mapToDouble(row -> Math.abs(dot(row, line)))
                  .max()
                  .orElse(0));
    }
    for (double[] ray : rays) {
      worst =
          Math.max(
              worst, level.stream().mapToDouble(row -> Math.abs(dot(row, ray))).max().orElse(0));
      worst = Math.max(worst, inward.stream().mapToDouble(row -> -dot(row, ray)).max().orElse(0));
    }
    ledger.require(
        Claim.FEASIBLE_GENERATORS,
        worst <= TOLERANCE,
        "a generator leaves %s by an angle of %s",
        name,
        brief(worst));
  }

  /** Returns the largest angle from an exact generator to the nearest floating one. */
  double checkComplete(Generators exact) {
    double worst = 0;
    for (double[] line : units(exact.lines())) {
      worst = Math.max(worst, norm(withoutLines(line)));
    }
    ledger.require(
        Claim.COMPLETE_GENERATORS,
        lines.size() == exact.lines().size() && worst <= TOLERANCE,
        "the lines of %s are no orthonormal basis of its subspace of dimension %d",
        name,
        exact.lines().size());
    new Limits.Budget().spend((long) rays.size() * exact.rays().size() * length);
    for (double[] ray : units(exact.rays())) {
      // The second projection removes what cancellation in the first left behind.
      double[] pointed = withoutLines(withoutLines(ray));
      double size = norm(pointed);
      double nearest =
          rays.stream()
              .mapToDouble(given -> norm(minus(pointed, size, given)) / size)
              .min()
              .orElse(Math.PI);
      worst = Math.max(worst, nearest);
    }
    ledger.require(Claim.COMPLETE_GENERATORS, worst <= TOLERANCE, "%s lacks an extreme ray", name);
    return worst;
  }

  private List<double[]> units(List<Vector> vectors) {
    new Limits.Budget()
        .spend(
            (long) vectors.size()
                * length
                * Math.max(vectors.size(), Limits.Budget.STEPS_PER_NUMBER * Long.BYTES));
    return vectors.stream().map(vector -> vector.toUnit(length)).toList();
  }

  private double[] withoutLines(double[] vector) {
    double[] rest = vector;
    for (double[] line : lines) {
      rest = minus(rest, dot(rest, line), line);
    }
    return rest;
  }

  private static double[] minus(double[] vector, double factor, double[] other) {
    double[] difference = vector.clone();
    for (int j = 0; j < difference.length; j++) {
      difference[j] -= factor * other[j];
    }
    return difference;
  }

  private static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int j = 0; j < one.length; j++) {
      sum += one[j] * other[j];
    }
    return sum;
  }
}
