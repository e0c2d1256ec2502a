package edgewise.internal.composite;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * Minimizes the largest of some affine functions of a step, plus a convex quadratic, subject to
 * affine rows &ge; 0 and a ball. The ball's multiplier is added to the curvature, as in the
 * Levenberg-Marquardt method, and for each value of it the program is a projection.
 */
final class BallProgram {
  // A step this near the ball's boundary is on it.
  private static final double ON_BOUNDARY = 0.98;
  private static final int MOST_TRIES = 30;
  // The least curvature, as shares of the largest and of the slope. It keeps the projection
  // accurate.
  private static final double LEAST_SHARE = 1e-15;
  private static final double LEAST_OVER_SLOPE = 1e-7;
  // The largest piece is a variable t, whose cost t + t^2 / 2T is nearly linear for this T over its
  // range.
  private static final double EPIGRAPH_RANGE = 100;

  private final Spectrum curvature;
  private final List<LinearForm> pieces;
  private final List<LinearForm> rows;
  private final double[] origin;
  private final double radius;
  private final double slope;

  /**
   * A step, with the weight of each piece and the multiplier of each row.
   *
   * @param shift the ball's multiplier
   */
  record Solution(double[] step, double[] weights, double[] multipliers, double shift) {}

  /**
   * Steps start at an origin inside the ball, which lies around 0. Negative curvature counts as
   * none.
   */
  BallProgram(
      Spectrum curvature,
      List<LinearForm> pieces,
      List<LinearForm> rows,
      double[] origin,
      double radius) {
    this.curvature = curvature;
    this.pieces = pieces.stream().map(this::rotated).toList();
    this.rows = rows.stream().map(this::rotated).toList();
    this.origin = Vectors.multiply(curvature.vectors(), origin);
    this.radius = radius;
    slope = pieces.stream().mapToDouble(piece -> Vectors.norm(piece.slope())).max().orElseThrow();
  }

  /** Empty if the rows have no common point in the ball. */
  Optional<Solution> solve() {
    Optional<Solution> free = solve(0);
    if (free.isPresent() && reach(free.get()) <= radius) {
      return free.map(this::unrotated);
    }
    double low = 0;
    double lowGap = free.map(this::gap).orElse(-1.0);
    double high = Math.max(slope, largestCurvature() * radius * LEAST_OVER_SLOPE) / radius;
    high = high > 0 ? high : 1;
    Optional<Solution> inside = solve(high);
    for (int k = 0; k < MOST_TRIES && inside.isPresent() && reach(inside.get()) > radius; k++) {
      low = high;
      lowGap = gap(inside.get());
      high *= 8;
      inside = solve(high);
    }
    if (inside.isEmpty() || reach(inside.get()) > radius) {
      return Optional.empty();
    }
    return Optional.of(unrotated(towardsBoundary(low, lowGap, inside.get())));
  }

  /** Narrows a bracket of the shift, by secants of the reciprocal length and by halving in turn. */
  private Solution towardsBoundary(double tooLow, double gapThere, Solution first) {
    double low = tooLow;
    double lowGap = gapThere;
    Solution inside = first;
    for (int k = 0; k < MOST_TRIES && reach(inside) < ON_BOUNDARY * radius; k++) {
      double high = inside.shift();
      double secant = low + (high - low) * lowGap / (lowGap - gap(inside));
      double middle = low > 0 ? Math.sqrt(low * high) : high / 100;
      double shift = k % 2 == 0 && secant > low && secant < high ? secant : middle;
      Optional<Solution> next = solve(shift);
      if (next.isPresent() && reach(next.get()) <= radius) {
        inside = next.get();
      } else {
        low = shift;
        lowGap = next.map(this::gap).orElse(-1.0);
      }
    }
    return inside;
  }

  /** 0 just inside the boundary, negative outside, and nearly linear in the shift. */
  private double gap(Solution solution) {
    return (1 + ON_BOUNDARY) / 2 * radius / reach(solution) - 1;
  }

  private double reach(Solution solution) {
    return Vectors.norm(Vectors.plus(origin, 1, solution.step()));
  }

  private double largestCurvature() {
    return Arrays.stream(curvature.values()).reduce(0, Math::max);
  }

  private Optional<Solution> solve(double shift) {
    int dimension = origin.length;
    double least =
        Math.max(LEAST_SHARE * largestCurvature(), LEAST_OVER_SLOPE * slope / Math.max(1, radius));
    boolean isSmooth = pieces.size() == 1;
    double[] roots = new double[isSmooth ? dimension : dimension + 1];
    double[] target = new double[roots.length];
    for (int i = 0; i < dimension; i++) {
      double bend = Math.max(curvature.values()[i], least) + shift;
      roots[i] = bend > 0 ? Math.sqrt(bend) : 1;
      target[i] = -(shift * origin[i] + (isSmooth ? pieces.get(0).slope()[i] : 0)) / roots[i];
    }
    List<LinearForm> all = new ArrayList<>(rows);
    if (!isSmooth) {
      roots[dimension] =
          1
              / Math.sqrt(
                  EPIGRAPH_RANGE * Math.max(slope * Math.max(radius, 1e-2), Double.MIN_NORMAL));
      target[dimension] = -1 / roots[dimension];
      pieces.forEach(piece -> all.add(belowEpigraph(piece)));
    }
    return Nearest.to(target, all.stream().map(row -> stretched(row, roots)).toList())
        .map(nearest -> solution(nearest, roots, shift));
  }

  private Solution solution(Nearest nearest, double[] roots, double shift) {
    double[] step = new double[origin.length];
    Arrays.setAll(step, i -> nearest.point()[i] / roots[i]);
    double[] all = nearest.multipliers();
    double[] weights =
        pieces.size() == 1 ? new double[] {1} : Arrays.copyOfRange(all, rows.size(), all.length);
    double total = Math.max(Arrays.stream(weights).sum(), Double.MIN_NORMAL);
    return new Solution(
        step,
        Vectors.times(1 / total, weights),
        Vectors.times(1 / total, Arrays.copyOf(all, rows.size())),
        shift);
  }

  private static LinearForm belowEpigraph(LinearForm piece) {
    double[] slope = Arrays.copyOf(Vectors.times(-1, piece.slope()), piece.slope().length + 1);
    slope[slope.length - 1] = 1;
    return new LinearForm(-piece.constant(), slope);
  }

  private static LinearForm stretched(LinearForm row, double[] roots) {
    double[] slope = new double[roots.length];
    for (int i = 0; i < row.slope().length; i++) {
      slope[i] = row.slope()[i] / roots[i];
    }
    return new LinearForm(row.constant(), slope);
  }

  private LinearForm rotated(LinearForm function) {
    return new LinearForm(
        function.constant(), Vectors.multiply(curvature.vectors(), function.slope()));
  }

  private Solution unrotated(Solution solution) {
    return new Solution(
        Matrices.combine(solution.step(), curvature.vectors()),
        solution.weights(),
        solution.multipliers(),
        solution.shift());
  }
}
