package edgewise.internal.floating.step;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds independent feasible steps that span all feasible ones, by projections alone. For a
 * direction u orthogonal to the steps so far, it projects u and -u and keeps the one that reaches
 * further along u. If neither leaves zero, no feasible step has a part along u.
 */
public final class SpanningSteps {
  // Relative to the radius: a step that reaches this far is good enough to look no further.
  private static final double FAR = 0.3;

  // Relative to the radius: a region that is thinner than this is flat for all that values show.
  private static final double FLAT = 1e-9;

  private SpanningSteps() {}

  /** Returns steps no longer than the radius that, with the known ones, span the feasible steps. */
  public static List<double[]> of(
      int dimension, Halfspaces rows, double radius, List<double[]> known) {
    UpdatedQr span = new UpdatedQr();
    known.forEach(step -> span.appendIfIndependent(step, FAR * FAR * radius));
    Projector projector = new Projector();
    List<double[]> steps = new ArrayList<>();
    // Some coordinate direction always keeps 1/sqrt(d) of its length outside the span.
    double enough = 0.5 / Math.sqrt(dimension);
    for (int j = 0; span.size() < dimension; j = (j + 1) % dimension) {
      double[] fresh = span.split(Vectors.unit(dimension, j)).remainder();
      if (Vectors.norm(fresh) >= enough) {
        double[] u = Vectors.withLength(radius, fresh);
        double[] step = furthest(u, rows, projector);
        boolean flat = reach(step, u) <= FLAT;
        span.append(span.split(flat ? u : step));
        if (!flat) {
          steps.add(step);
        }
      }
    }
    return steps;
  }

  private static double[] furthest(double[] u, Halfspaces rows, Projector projector) {
    double[] back = Vectors.times(-1, u);
    double[] best = further(rows.clip(u), rows.clip(back), u);
    for (double[] target : List.of(u, back)) {
      if (reach(best, u) < FAR) {
        best = further(best, stretched(projector.projectInside(target, rows), u, rows), u);
      }
    }
    return best;
  }

  /** A projection is shorter than its target, and can often be extended to the same length. */
  private static double[] stretched(double[] step, double[] u, Halfspaces rows) {
    if (Vectors.norm(step) <= FLAT * Vectors.norm(u)) {
      return step;
    }
    return further(step, rows.clip(Vectors.withLength(Vectors.norm(u), step)), u);
  }

  private static double[] further(double[] first, double[] second, double[] u) {
    return reach(second, u) > reach(first, u) * (1 + FLAT) ? second : first;
  }

  private static double reach(double[] step, double[] u) {
    return Math.abs(Vectors.dot(step, u)) / Vectors.dot(u, u);
  }
}
