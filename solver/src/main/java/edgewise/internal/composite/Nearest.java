package edgewise.internal.composite;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The point nearest to a target at which some affine rows are not negative.
 *
 * @param multipliers the point is the target plus the rows' slopes with these weights
 */
record Nearest(double[] point, double[] multipliers) {

  /** Empty if the rows have no common point. */
  static Optional<Nearest> to(double[] target, List<LinearForm> rows) {
    double[] norms = rows.stream().mapToDouble(row -> Vectors.norm(row.slope())).toArray();
    if (IntStream.range(0, norms.length)
        .anyMatch(i -> norms[i] == 0 && rows.get(i).constant() < 0)) {
      return Optional.empty();
    }
    int[] ids = IntStream.range(0, norms.length).filter(i -> norms[i] > 0).toArray();
    Halfspaces halfspaces =
        new Halfspaces(
            ids,
            Arrays.stream(ids)
                .mapToObj(i -> Vectors.times(1 / norms[i], rows.get(i).slope()))
                .toArray(double[][]::new),
            Arrays.stream(ids).mapToDouble(i -> rows.get(i).constant() / norms[i]).toArray());
    Projector projector = new Projector();
    Optional<double[]> first = projector.project(target, halfspaces);
    double[] multipliers = new double[norms.length];
    Arrays.stream(ids).forEach(i -> multipliers[i] = projector.multiplier(i) / norms[i]);
    // A far target leaves an error in proportion to its distance, which a second pass removes.
    return first.map(
        point -> new Nearest(projector.project(point, halfspaces).orElse(point), multipliers));
  }

  /** The rows of some halfspaces, as seen from a point. */
  static List<LinearForm> rows(Halfspaces faces, double[] from) {
    return IntStream.range(0, faces.size())
        .mapToObj(
            i ->
                new LinearForm(
                    faces.slacks()[i] + Vectors.dot(faces.normals()[i], from), faces.normals()[i]))
        .toList();
  }
}
