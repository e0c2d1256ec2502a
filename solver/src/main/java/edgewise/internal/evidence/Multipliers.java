package edgewise.internal.evidence;

import static edgewise.internal.tuning.VerdictTuning.MULTIPLIER_ERROR;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Face;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Regions;
import edgewise.problem.Region;
import edgewise.run.Result;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Estimates multipliers from feasible values (Lewis and Torczon 2000, section 7.3). Projecting the
 * descent on the tangent cone splits the gradient into a non-negative combination of the active
 * normals and a rest, whose length measures stationarity.
 */
public final class Multipliers {
  private static final double DEPENDENT = 1e-9;

  // Enough perturbations to know the size of an error to about a quarter.
  private static final int PERTURBATIONS = 8;

  private final Region named;
  private final ReducedRegion region;
  private final double[] distances;
  private final double radius;
  private final Halfspaces cone;

  /** Takes the faces within a radius as active, for a point at these distances from them. */
  public Multipliers(Region named, ReducedRegion region, double[] distances, double radius) {
    this.named = named;
    this.region = region;
    this.distances = distances;
    this.radius = radius;
    cone = region.needed(distances, radius).cone();
  }

  /** Makes an estimate several times, each from values with other errors of some deviation. */
  public static List<double[]> perturbations(
      double deviation, Function<DoubleSupplier, double[]> estimate) {
    Random random = new Random(1);
    return Stream.generate(() -> estimate.apply(() -> deviation * random.nextGaussian()))
        .limit(PERTURBATIONS)
        .toList();
  }

  /** The multipliers, unless gradients that fit the values as well give clearly other ones. */
  public Optional<Result.Optimality> ifSupported(double[] gradient, List<double[]> perturbed) {
    double[] weights = weights(gradient);
    double unit = Arrays.stream(weights).reduce(Double.MIN_NORMAL, Math::max);
    double[] squares = new double[weights.length];
    for (double[] other : perturbed) {
      double[] errors = Vectors.times(1 / unit, Vectors.plus(weights(other), -1, weights));
      Arrays.setAll(squares, i -> squares[i] + errors[i] * errors[i] / perturbed.size());
    }
    boolean doubtful =
        Arrays.stream(squares).anyMatch(square -> Math.sqrt(square) > MULTIPLIER_ERROR);
    return doubtful ? Optional.empty() : Optional.of(of(gradient));
  }

  public Result.Optimality of(double[] gradient) {
    Projector projector = new Projector();
    double stationarity = Vectors.norm(projector.projectInside(Vectors.times(-1, gradient), cone));
    Map<String, Double> multipliers = new LinkedHashMap<>();
    UpdatedQr span = new UpdatedQr();
    boolean unique = true;
    for (int i = 0; i < distances.length; i++) {
      Face face = region.faces().get(i);
      if (distances[i] <= radius) {
        multipliers.put(
            Regions.name(named, face.side()), projector.multiplier(i) / face.slackPerStep());
        unique &= span.appendIfIndependent(face.normal(), DEPENDENT);
      }
    }
    List<String> equalities =
        region.equalityNumbers().stream().map(k -> Regions.name(named, k)).toList();
    return new Result.Optimality(multipliers, equalities, unique, stationarity);
  }

  private double[] weights(double[] gradient) {
    Projector projector = new Projector();
    projector.projectInside(Vectors.times(-1, gradient), cone);
    return Arrays.stream(cone.ids()).mapToDouble(projector::multiplier).toArray();
  }
}
