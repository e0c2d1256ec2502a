package edgewise.internal.model;

import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One set of points, and a quadratic fit for each output. The points are factored once, so a
 * further output costs only a right-hand side.
 */
final class OutputModels {
  private final ModelPoints points;
  private final List<Fit> fits;

  OutputModels(double[][] axes, int capacity, double radius, int outputs) {
    points = new ModelPoints(axes, capacity, radius);
    fits = Stream.generate(() -> new Fit(points)).limit(outputs).toList();
  }

  ModelPoints points() {
    return points;
  }

  Fit fit(int output) {
    return fits.get(output);
  }

  /**
   * Takes in a point.
   *
   * @param step from the centre to the new point
   * @param changes each output there, less the output at the centre
   * @param move whether the new point becomes the centre
   * @param radius the distance within which points are worth keeping
   */
  void add(double[] step, double[] changes, boolean move, double radius) {
    Gram.Candidate examined = points.examine(step);
    double[] errors = new double[fits.size()];
    Arrays.setAll(errors, k -> fit(k).error(step, examined, changes[k]));
    Gram.Candidate candidate = makeRoom(examined, step, move, radius);
    boolean hasRoom = points.hasRoomFor(candidate);
    if (hasRoom) {
      points.insert(candidate);
      double[] newest = Vectors.unit(points.size(), points.size() - 1);
      for (int k = 0; k < fits.size(); k++) {
        fit(k).append(changes[k]);
        fit(k).correct(points.gram().weights(Vectors.times(errors[k], newest)));
      }
    } else if (move) {
      points.force(candidate);
      IntStream.range(0, fits.size()).forEach(k -> fit(k).append(changes[k]));
    }
    if (move) {
      fits.forEach(fit -> fit.moveCentre(step));
      points.moveCentre();
    }
    boolean forgot = false;
    for (Fit fit : fits) {
      forgot |= fit.forgetIfOutdone();
    }
    if (forgot || (move && !hasRoom)) {
      refactor(radius);
    }
    points.countUpdate();
    assert fits.stream().allMatch(Fit::isCentred) : "the centre is one of the points, with value 0";
    assert points.size() <= points.capacity();
  }

  /** Keeps the factor accurate for steps of about this radius. It may renumber the points. */
  void focus(double radius) {
    if (points.hasDrifted(radius)) {
      refactor(radius);
    }
  }

  /** Changes the coordinates to those u for which the old ones are toOld * u. */
  void transform(double[][] toOld, double[][] toNew, double radius) {
    double[][] transposed = Matrices.transpose(toOld);
    fits.forEach(fit -> fit.transform(toOld, transposed));
    points.transform(toNew, transposed);
    refactor(radius);
  }

  /** Removes a point if the candidate needs its place, and examines the candidate again if so. */
  private Gram.Candidate makeRoom(
      Gram.Candidate candidate, double[] step, boolean move, double radius) {
    OptionalInt leaving =
        points.hasRoomFor(candidate)
            ? OptionalInt.empty()
            : points.leaving(candidate, move, radius);
    if (leaving.isEmpty()) {
      return candidate;
    }
    fits.forEach(fit -> fit.remove(leaving.getAsInt()));
    points.remove(leaving.getAsInt());
    return points.examine(step);
  }

  private void refactor(double radius) {
    fits.forEach(Fit::releaseAll);
    int[] kept = points.refactor(radius);
    fits.forEach(fit -> fit.refit(kept));
  }
}
