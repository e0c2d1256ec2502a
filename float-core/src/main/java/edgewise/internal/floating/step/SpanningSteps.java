package edgewise.internal.floating.step;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds independent feasible steps that span all feasible ones, by projections alone. For a
 * direction u orthogonal to the steps so far, it projects u and -u and keeps the one that reaches
 * further along u. If neither leaves zero, no feasible step has a part along u.
 */
public final class SpanningSteps {
  // Relative to the radius: a step that reaches this far along u is accepted without projecting.
  private static final double FAR = 0.3;

  // Relative to the radius: a region that is thinner than this along u counts as flat there.
  private static final double FLAT = 1e-9;

  // Projecting off the span and onto a face in turn converges to a direction that is both. It need
  // only come close, because the resulting step is tested against FAR.
  private static final int ALTERNATIONS = 3;

  // Relative to the hint: if less survives the projections, the face has no new direction near it.
  private static final double LEAST_REMAINDER = 1e-2;

  private final int dimension;
  private final UpdatedQr span = new UpdatedQr();
  private final Projector projector = new Projector();
  private int axis;

  /** Starts with nothing spanned, and tries the axes in turn from a given one. */
  public SpanningSteps(int dimension, int firstAxis) {
    this.dimension = dimension;
    axis = firstAxis;
  }

  /** Returns steps no longer than the radius that span the feasible steps. */
  public static List<double[]> of(int dimension, Halfspaces rows, double radius) {
    SpanningSteps spanning = new SpanningSteps(dimension, 0);
    return Stream.generate(() -> spanning.next(rows, radius))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  /** Adds an earlier step to the span, if its distance from the span exceeds {@code least}. */
  public void cover(double[] step, double least) {
    if (span.size() < dimension) {
      span.appendIfIndependent(step, least);
    }
  }

  /** Returns a step along a face that adds to the span, if there is one. */
  public Optional<double[]> nextAlong(
      Projector face, Halfspaces rows, double radius, double[] hint) {
    double[] u = hint;
    for (int k = 0; k < ALTERNATIONS; k++) {
      u = face.alongFace(span.split(u).remainder());
    }
    if (Vectors.norm(u) > LEAST_REMAINDER * Vectors.norm(hint)) {
      u = Vectors.withLength(radius, u);
      double[] step = further(rows.clip(u), rows.clip(Vectors.times(-1, u)), u);
      if (span.appendIfIndependent(step, FAR * radius)) {
        return Optional.of(step);
      }
    }
    return Optional.empty();
  }

  /** Returns a step that adds to the span, and counts it; empty if no feasible step does. */
  public Optional<double[]> next(Halfspaces rows, double radius) {
    // Some axis always has a remainder of 1/sqrt(d) outside the span; half of that allows for
    // rounding. So each round of d axes adds to the span, and d rounds fill it.
    double enough = 0.5 / Math.sqrt(dimension);
    for (int tries = 0; span.size() < dimension && tries < dimension * dimension; tries++) {
      double[] fresh = span.split(Vectors.unit(dimension, axis++ % dimension)).remainder();
      if (Vectors.norm(fresh) >= enough) {
        double[] u = Vectors.withLength(radius, fresh);
        double[] step = furthest(u, rows, projector);
        boolean flat = reach(step, u) <= FLAT;
        span.append(span.split(flat ? u : step));
        if (!flat) {
          return Optional.of(step);
        }
      }
    }
    return Optional.empty();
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
