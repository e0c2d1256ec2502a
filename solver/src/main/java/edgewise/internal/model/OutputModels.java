package edgewise.internal.model;

import edgewise.internal.floating.vector.Matrices;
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
  private double noise;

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
    IntStream.range(0, fits.size()).forEach(k -> fit(k).compare(examined, step, changes[k]));
    Gram.Candidate candidate = makeRoom(examined, move, radius);
    if (points.hasRoomFor(candidate)) {
      points.insert(candidate);
      follow(step, changes, move);
    } else if (move) {
      List<Fit> curved = remember();
      points.force(candidate);
      follow(step, changes, true);
      refactor(points.gram().kernel().at(radius), curved);
    }
    if (fits.stream().anyMatch(Fit::isOutdone)) {
      refactor(points.gram().kernel().at(radius), remember());
    }
    points.countUpdate();
    assert fits.stream().allMatch(Fit::isCentred) : "the centre is one of the points, with value 0";
    assert points.size() <= points.capacity();
  }

  /** Sets the size of the error in the first output's values, which the fits need not follow. */
  void setNoise(double noise) {
    this.noise = noise;
  }

  /**
   * Keeps the kernel true to the values, and the factor accurate for steps of about this radius. It
   * may renumber and drop points.
   */
  void focus(double radius) {
    if (points.isDue() || points.hasDrifted(radius)) {
      Kernel kernel = likelier();
      refactor(kernel.at(radius), remember());
    }
  }

  /**
   * Changes the coordinates to those u for which the old ones are toOld * u, and focuses on an old
   * radius. Typical lengths change by the factor shrink.
   */
  void transform(double[][] toOld, double[][] toNew, double radius, double shrink) {
    double[][] transposed = Matrices.transpose(toOld);
    Kernel kernel = likelier().at(radius).transformed(transposed, shrink);
    List<Fit> curved = remember();
    fits.forEach(fit -> fit.transform(toOld, transposed));
    points.transform(toNew);
    refactor(kernel, curved);
  }

  /** Removes a point if the candidate needs its place, and examines the candidate again if so. */
  private Gram.Candidate makeRoom(Gram.Candidate candidate, boolean move, double radius) {
    OptionalInt leaving =
        points.hasRoomFor(candidate)
            ? OptionalInt.empty()
            : points.leaving(candidate, move, radius);
    if (leaving.isEmpty()) {
      return candidate;
    }
    fits.forEach(fit -> fit.remove(leaving.getAsInt()));
    points.remove(leaving.getAsInt());
    return points.gram().examine(candidate);
  }

  private void follow(double[] step, double[] changes, boolean move) {
    IntStream.range(0, fits.size()).forEach(k -> fit(k).append(step, changes[k]));
    if (move) {
      fits.forEach(fit -> fit.moveCentre(step));
      points.moveCentre();
    }
  }

  private Kernel likelier() {
    double relative = noise / fit(0).deviation();
    return points
        .gram()
        .likelier(fits.stream().filter(Fit::isCurved).map(Fit::bends).toList())
        .withNoise(relative > 0 ? relative * relative : 0);
  }

  /** Readies the fits for a new factor, and returns those that have a say in it. */
  private List<Fit> remember() {
    List<Fit> curved = fits.stream().filter(Fit::isCurved).toList();
    fits.forEach(Fit::remember);
    return curved;
  }

  private void refactor(Kernel kernel, List<Fit> curved) {
    int[] kept = points.refactor(kernel, curved.stream().map(Fit::agreement).toList());
    fits.forEach(fit -> fit.refit(kept));
  }
}
