package edgewise.internal.model;

import edgewise.internal.floating.vector.Matrices;
import java.util.OptionalInt;

/** A set of points and the fit of the objective's values at them, which change together. */
final class Interpolant {
  private final ModelPoints points;
  private final Fit fit;
  private double noise;

  Interpolant(double[][] axes, int capacity, double radius) {
    points = new ModelPoints(axes, capacity, radius);
    fit = new Fit(points);
  }

  ModelPoints points() {
    return points;
  }

  Fit fit() {
    return fit;
  }

  /**
   * Takes in a point.
   *
   * @param step from the centre to the new point
   * @param change the value there, less the value at the centre
   * @param move whether the new point becomes the centre
   * @param radius the distance within which points are worth keeping
   */
  void add(double[] step, double change, boolean move, double radius) {
    Gram.Candidate examined = points.examine(step);
    fit.compare(examined, step, change);
    Gram.Candidate candidate = makeRoom(examined, move, radius);
    if (points.hasRoomFor(candidate)) {
      points.insert(candidate);
      follow(step, change, move);
    } else if (move) {
      boolean curved = remember();
      points.force(candidate);
      follow(step, change, true);
      refactor(points.gram().kernel().at(radius), curved);
    }
    if (fit.isOutdone()) {
      refactor(points.gram().kernel().at(radius), remember());
    }
    points.countUpdate();
    assert fit.isCentred() : "the centre is one of the points, with value 0";
    assert points.size() <= points.capacity();
  }

  /** Sets the size of the error in the values, which the fit need not follow. */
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
    boolean curved = remember();
    fit.transform(toOld, transposed);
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
    fit.remove(leaving.getAsInt());
    points.remove(leaving.getAsInt());
    return points.gram().examine(candidate);
  }

  private void follow(double[] step, double change, boolean move) {
    fit.append(step, change);
    if (move) {
      fit.moveCentre(step);
      points.moveCentre();
    }
  }

  private Kernel likelier() {
    double relative = noise / fit.deviation();
    Gram gram = points.gram();
    Kernel kernel = fit.isCurved() ? gram.likelier(fit.bends()) : gram.kernel();
    return kernel.withNoise(relative > 0 ? relative * relative : 0);
  }

  /** Readies the fit for a new factor, and tells whether it is curved, and so has a say in it. */
  private boolean remember() {
    boolean curved = fit.isCurved();
    fit.remember();
    return curved;
  }

  private void refactor(Kernel kernel, boolean curved) {
    fit.refit(points.refactor(kernel, curved ? fit.agreement() : null));
  }
}
