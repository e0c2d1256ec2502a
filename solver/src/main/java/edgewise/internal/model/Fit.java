package edgewise.internal.model;

import static edgewise.internal.tuning.ModelTuning.FEWEST_SPARE;
import static edgewise.internal.tuning.ModelTuning.MEMORY;
import static edgewise.internal.tuning.ModelTuning.OUTDONE;
import static edgewise.internal.tuning.ModelTuning.OUTDONE_TIMES;

import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * The objective's gradient and Hessian at the centre. They are those of a remembered quadratic,
 * plus those of the most likely function through what that leaves of the values at a model's
 * points. If the points are too few to determine a Hessian, the memory gathers curvature as in a
 * quasi-Newton method. Steps and values are relative to the centre, so a fit is as accurate far
 * from the origin as near it.
 */
final class Fit implements Quadratic {
  // Values that leave a plane by less than this share of their spread show rounding, not curvature.
  private static final double PLANE = 1e-10;

  private final ModelPoints points;
  private final Memory memory;
  private List<Value> values = new ArrayList<>(List.of(new Value(0, 0)));
  private @Nullable Derivatives correction;
  private OptionalDouble deviation = OptionalDouble.empty();
  private int timesOutdone;

  /**
   * The objective at a point.
   *
   * @param change from the centre
   * @param residual from the memory, up to a constant that is the same at all points
   */
  private record Value(double change, double residual) {}

  /** Starts from zero, for points that hold the centre alone. */
  Fit(ModelPoints points) {
    this.points = points;
    memory = new Memory(points.dimension());
  }

  @Override
  public double[] gradient() {
    return Vectors.plus(memory.gradient(), 1, correction().gradient());
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    return Vectors.plus(memory.hessianTimes(vector), 1, correction().hessianTimes(vector));
  }

  double[][] hessian() {
    double[][] hessian = memory.hessian();
    correction().addHessianTo(hessian, 1);
    return hessian;
  }

  /** The largest change from the centre to any point. */
  double spread() {
    return values.stream().mapToDouble(value -> Math.abs(value.change)).max().orElse(0);
  }

  /**
   * The values less the tangent plane at the centre. The kernel is judged by these and not by the
   * residuals, which are too small because the memory has seen the same values.
   */
  double[] bends() {
    return lessPlane(gradient());
  }

  boolean isCurved() {
    return Vectors.norm(bends()) > PLANE * spread();
  }

  /** The kernel's unit of value; infinite until there are more points than a plane needs. */
  double deviation() {
    int spare = values.size() - points.dimension() - 1;
    if (spare >= FEWEST_SPARE && deviation.isEmpty()) {
      double[] bends = bends();
      double squares = Vectors.dot(bends, points.gram().weights(bends));
      deviation = OptionalDouble.of(Math.sqrt(Math.max(0, squares) / spare));
    }
    return deviation.orElse(Double.POSITIVE_INFINITY);
  }

  /** Notes whether a new value is predicted far better without the memory than with it. */
  void compare(Gram.Candidate candidate, double[] step, double change) {
    double with = residual(step, change);
    double without = change;
    for (int i = 0; i < values.size(); i++) {
      with -= candidate.lagrange()[i] * values.get(i).residual;
      without -= candidate.lagrange()[i] * values.get(i).change;
    }
    boolean outdone = memory.isCurved() && Math.abs(without) < OUTDONE * Math.abs(with);
    timesOutdone = outdone ? timesOutdone + 1 : 0;
  }

  /** Whether the memory has done harm so often that {@link #remember} will drop it. */
  boolean isOutdone() {
    return timesOutdone >= OUTDONE_TIMES;
  }

  void remove(int i) {
    values.remove(i);
    outdate();
  }

  /** Notes the value of the newest point. */
  void append(double[] step, double change) {
    values.add(new Value(change, residual(step, change)));
    outdate();
  }

  /** Follows the centre along a step, to the newest point. */
  void moveCentre(double[] step) {
    memory.moveCentre(step);
    double change = values.get(values.size() - 1).change;
    values.replaceAll(value -> new Value(value.change - change, value.residual));
    outdate();
  }

  /**
   * Moves the gradient into the memory, and more of the Hessian the less of it the points can hold.
   * A {@link #refit} must follow.
   */
  void remember() {
    double held = points.capacity() / ModelPoints.coefficients(points.dimension());
    memory.add(correction(), MEMORY * Math.max(0, 1 - held));
    if (isOutdone()) {
      memory.forgetCurvature();
      timesOutdone = 0;
    }
  }

  /** A judge of the values for {@link ModelPoints#refactor}, once the gradient is remembered. */
  Agreement agreement() {
    return new Agreement(points.dimension(), lessPlane(memory.gradient()));
  }

  /** Follows {@link ModelPoints#refactor}. */
  void refit(int[] kept) {
    List<Value> reordered = new ArrayList<>();
    for (int i = 0; i < kept.length; i++) {
      double change = values.get(kept[i]).change;
      reordered.add(new Value(change, change - memory.valueAt(points.offset(i))));
    }
    values = reordered;
    outdate();
  }

  /** Changes the memory's coordinates to those u for which the old ones are toOld * u. */
  void transform(double[][] toOld, double[][] toOldTransposed) {
    memory.transform(toOld, toOldTransposed);
  }

  /** Whether the value at the centre is 0, as all others are measured from it. */
  boolean isCentred() {
    return values.size() == points.size() && values.get(points.centre()).change == 0;
  }

  private double[] lessPlane(double[] gradient) {
    double[] rest = new double[values.size()];
    Arrays.setAll(rest, i -> values.get(i).change - Vectors.dot(gradient, points.stepTo(i)));
    return rest;
  }

  private double residual(double[] step, double change) {
    return values.get(points.centre()).residual + change - memory.valueAt(step);
  }

  private Derivatives correction() {
    if (correction == null) {
      double[] residuals = values.stream().mapToDouble(Value::residual).toArray();
      correction = points.gram().derivatives(residuals, points.centre());
    }
    return correction;
  }

  private void outdate() {
    correction = null;
    deviation = OptionalDouble.empty();
  }
}
