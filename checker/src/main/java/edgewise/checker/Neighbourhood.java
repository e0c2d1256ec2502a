package edgewise.checker;

import edgewise.checker.internal.bound.Neighbour;
import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Keeps a run's evaluated points. Past a limit, it forgets the half that is farther from the best.
 */
final class Neighbourhood {
  private static final int LEAST_PER_VARIABLE = 8;

  private final int variables;
  private final int capacity;
  private final List<Kept> points = new ArrayList<>();

  /** A point with a value, and the line that has it. */
  record Kept(Vector x, Fraction value, int line) {}

  Neighbourhood(int variables) {
    this.variables = variables;
    capacity = Math.max(Limits.NEIGHBOUR_NUMBERS / (variables + 1), LEAST_PER_VARIABLE * variables);
  }

  void add(Kept point, Vector best) {
    points.add(point);
    if (points.size() > capacity) {
      record Ranked(Kept point, double distance) {}
      List<Kept> nearer =
          points.stream()
              .map(kept -> new Ranked(kept, squaredDistance(kept.x, best)))
              .sorted(Comparator.comparingDouble(Ranked::distance))
              .limit(capacity / 2)
              .map(Ranked::point)
              .toList();
      points.clear();
      points.addAll(nearer);
    }
  }

  List<Kept> points() {
    return points;
  }

  private static double squaredDistance(Vector one, Vector other) {
    Vector step = one.minus(other);
    return step.dot(step).approximate();
  }

  /** The other points that meet some equations, as seen from one with a value. */
  List<Neighbour> around(
      Vector x, Fraction value, List<Vector> equations, double lipschitz, double error) {
    return points.stream()
        .filter(kept -> !kept.x.isEqualTo(x) && Generators.isOrthogonal(kept.x, equations))
        .map(
            kept ->
                Neighbour.of(
                    Box.of(kept.x.minus(x), variables),
                    Enclosure.of(kept.value.minus(value)),
                    lipschitz,
                    error,
                    kept.line))
        .filter(neighbour -> Double.isFinite(neighbour.doubt()) && neighbour.change().isKnown())
        .toList();
  }
}
