package edgewise.internal.composite;

import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * The plane that separates failed points from good ones by the widest margin. Steps treat it as a
 * face, and so follow an undeclared limit of the black box.
 *
 * @param normal of unit length, towards the good points
 * @param distance from the centre, which is a good point
 */
public record Separator(double[] normal, double distance) {
  // The plane's offset counts this little in the margin, which makes the problem a projection.
  private static final double OFFSET_WEIGHT = 0.01;

  /**
   * Takes the steps to the points, of about a length. Empty if none failed, or no plane separates
   * them.
   */
  public static Optional<Separator> between(
      List<double[]> good, List<double[]> failed, double length) {
    if (failed.isEmpty()) {
      return Optional.empty();
    }
    int dimension = failed.get(0).length;
    List<LinearForm> rows = new ArrayList<>(List.of(row(new double[dimension], length, 1)));
    good.forEach(step -> rows.add(row(step, length, 1)));
    failed.forEach(step -> rows.add(row(step, length, -1)));
    return Nearest.to(new double[dimension + 1], rows)
        .map(Nearest::point)
        .map(
            plane -> {
              double[] normal = Arrays.copyOf(plane, dimension);
              return new Separator(
                  Vectors.withLength(1, normal),
                  length * plane[dimension] / OFFSET_WEIGHT / Vectors.norm(normal));
            });
  }

  private static LinearForm row(double[] step, double length, double side) {
    double[] slope = Arrays.copyOf(Vectors.times(side / length, step), step.length + 1);
    slope[step.length] = side / OFFSET_WEIGHT;
    return new LinearForm(-1, slope);
  }
}
