package edgewise.internal.influence;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;

/**
 * By how much the objective changes when one variable moves a little from a point. The other
 * variables stay, or follow by as little as the equalities demand.
 *
 * @param variable its position
 * @param move the signed move; of the two ways, the one within the bounds with the larger change
 * @param change the estimated change of the objective
 * @param error the standard error of that estimate
 */
public record Influence(int variable, double move, double change, double error) {
  /** The most variables for which the fits are quick. */
  public static final int MAX_VARIABLES = 150;

  private static final int MAX_VARIABLES_WITH_PRODUCTS = 23;
  private static final double SHARE_OF_RANGE = 0.01;
  // In moves. Noisy values need the wide fit, and a strongly curved function the narrow one.
  private static final List<Double> RADII = List.of(1.0, 0.003);
  private static final double SURE_RELATIVE_ERROR = 0.2;
  private static final double NEGLIGIBLE = 1e-9;

  /** A point and the objective's value there. */
  public record Sample(Point point, double value) {}

  /** Tells whether the estimate stands well clear of its error. */
  public boolean isSure() {
    return error < SURE_RELATIVE_ERROR * Math.abs(change);
  }

  /** Returns the influences of the variables along which the samples say anything. */
  public static List<Influence> at(Study study, Sample centre, List<Sample> samples) {
    int n = centre.point().size();
    if (n > MAX_VARIABLES || samples.isEmpty()) {
      return List.of();
    }
    double[] moves = new double[n];
    Arrays.setAll(moves, j -> move(study, j, centre.point(), samples.get(0).point()));
    List<LocalFit> fits = new ArrayList<>();
    for (double radius : RADII) {
      fits.add(new LocalFit(centre, samples, moves, radius, /* hasProducts= */ false));
      if (n <= MAX_VARIABLES_WITH_PRODUCTS) {
        fits.add(new LocalFit(centre, samples, moves, radius, /* hasProducts= */ true));
      }
    }
    double[][] free = freeDirections(study.region(), moves);
    List<Influence> influences = new ArrayList<>();
    for (int j = 0; j < n; j++) {
      if (free[j][j] > NEGLIGIBLE) {
        int k = j;
        double[] direction = Vectors.times(1 / free[j][j], free[j]);
        double[] ways = ways(study.region().variables().get(j), centre.point().get(j), moves[j]);
        fits.stream()
            .flatMap(fit -> larger(fit, k, direction, ways, moves[k]).stream())
            .min(Comparator.comparingDouble(Influence::error))
            .ifPresent(influences::add);
      }
    }
    return influences;
  }

  private static Optional<Influence> larger(
      LocalFit fit, int j, double[] direction, double[] ways, double move) {
    return Arrays.stream(ways)
        .boxed()
        .flatMap(
            way ->
                fit.changeAlong(Vectors.times(way, direction)).stream()
                    .map(it -> new Influence(j, way * move, it.value(), it.error())))
        .max(Comparator.comparingDouble(it -> Math.abs(it.change)));
  }

  private static double[] ways(Variable variable, double x, double move) {
    Interval bounds = variable.bounds();
    return DoubleStream.of(1, -1)
        .filter(way -> x + way * move >= bounds.doubleMin() && x + way * move <= bounds.doubleMax())
        .toArray();
  }

  /** A hundredth of the range or, without one, of the variable's size; but at least its step. */
  private static double move(Study study, int j, Point centre, Point start) {
    Interval bounds = study.region().variables().get(j).bounds();
    double range = bounds.doubleMax() - bounds.doubleMin();
    double size = Math.max(Math.abs(centre.get(j)), Math.abs(start.get(j)));
    double unit = Double.isFinite(range) && range > 0 ? range : size > 0 ? size : 1;
    double move = SHARE_OF_RANGE * (study.logarithmic().contains(j) ? centre.get(j) : unit);
    return Math.max(move, study.grid().step(j).map(Rational::doubleValue).orElse(0.0));
  }

  /** Returns the projector on the directions that keep the equalities, in units of the moves. */
  private static double[][] freeDirections(Region region, double[] moves) {
    double[][] projector = Matrices.identity(moves.length);
    for (int j = 0; j < moves.length; j++) {
      projector[j][j] = region.variables().get(j).bounds().isPoint() ? 0 : 1;
    }
    for (Constraint row : region.constraints()) {
      if (row.bounds().isPoint()) {
        double[] normal = new double[moves.length];
        row.coefficients().forEach((j, a) -> normal[j] = a.doubleValue() * moves[j]);
        double[] rest = Vectors.multiply(projector, normal);
        if (Vectors.norm(rest) > NEGLIGIBLE * Vectors.norm(normal)) {
          Matrices.addOuter(projector, -1, Vectors.withLength(1, rest));
        }
      }
    }
    return projector;
  }
}
