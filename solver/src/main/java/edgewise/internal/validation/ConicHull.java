package edgewise.internal.validation;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** The non-negative combinations of unit vectors. What they miss of a target is in the polar. */
public final class ConicHull {
  /**
   * The combination nearest to a target.
   *
   * @param distance how far it is from the target
   * @param weight the sum of its coefficients
   */
  public record Nearest(double distance, double weight) {}

  private final Halfspaces polar;
  private final Projector projector = new Projector();

  public ConicHull(List<double[]> generators) {
    polar =
        new Halfspaces(
            IntStream.range(0, generators.size()).toArray(),
            generators.stream().map(g -> Vectors.times(-1, g)).toArray(double[][]::new),
            new double[generators.size()]);
  }

  /** Empty where rounding defeats the search. Among nearly opposite vectors it may stop too far. */
  public Optional<Nearest> nearest(double[] target) {
    return projector.project(target, polar).map(rest -> new Nearest(Vectors.norm(rest), weight()));
  }

  private double weight() {
    return IntStream.of(polar.ids()).mapToDouble(projector::multiplier).sum();
  }
}
