package edgewise.internal.model;

import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.vector.Matrices;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.InterpolationSet.Candidate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A quadratic that interpolates an objective, and changes as little as it can with each new value,
 * so that curvature accumulates as in a quasi-Newton method. Steps and values are relative to the
 * centre, which is one of the points, so the model is as accurate far from the origin as near it.
 */
final class QuadraticModel implements Quadratic {
  // How far the radius and the centre may drift from the factor's scale and base, as a ratio.
  // The cubic cost of a new factor is spread over many updates unless the drift is severe.
  private static final double DRIFT = 3;
  private static final double SEVERE_DRIFT = 20;
  private static final int POINTS_PER_UPDATE = 4;

  // How strongly a point's distance counts towards replacing it, as in NEWUOA.
  private static final double DISTANCE_POWER = 6;

  // The memory is harmful if a model without it has this share of the error so often in a row.
  private static final double OUTDONE = 0.2;
  private static final int OUTDONE_TIMES = 3;

  private final int capacity;
  private double[][] hessian;
  private double[] gradient;
  private final List<Node> nodes = new ArrayList<>();
  private double[][] axes;
  private final double[] axisCurvatures;
  private InterpolationSet set;
  private Node centre;
  private double scale;
  private int updates;
  private int timesOutdone;

  /** A point, with its value and its share of the Hessian: curvature * offset * offset'. */
  private static final class Node {
    double[] offset;
    double value;
    double curvature;

    Node(double[] offset, double value) {
      this.offset = offset;
      this.value = value;
    }
  }

  /** Starts from zero, with the centre as the only point. */
  QuadraticModel(double[][] axes, int capacity, double radius) {
    int dimension = axes[0].length;
    this.axes = axes;
    axisCurvatures = new double[axes.length];
    this.capacity = capacity;
    hessian = new double[dimension][dimension];
    gradient = new double[dimension];
    scale = radius;
    set = new InterpolationSet(radius, axes);
    centre = new Node(new double[dimension], 0);
    insert(centre, set.examine(centre.offset));
  }

  @Override
  public double[] gradient() {
    return gradient.clone();
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    double[] product = Vectors.multiply(hessian, vector);
    addAlongAxes(product, axisCurvatures, vector);
    for (Node node : nodes) {
      if (node.curvature != 0) {
        Vectors.addTo(product, node.curvature * Vectors.dot(node.offset, vector), node.offset);
      }
    }
    return product;
  }

  /** The number of points. */
  int size() {
    return nodes.size();
  }

  /** The steps from the centre to the other points within a distance, the shortest first. */
  List<double[]> stepsWithin(double distance) {
    return nodes.stream()
        .map(node -> Vectors.plus(node.offset, -1, centre.offset))
        .filter(step -> Vectors.norm(step) > 0 && Vectors.norm(step) <= distance)
        .sorted(Comparator.comparingDouble(Vectors::norm))
        .toList();
  }

  /** The largest change from the centre to any point. */
  double spread() {
    return nodes.stream().mapToDouble(node -> Math.abs(node.value)).max().orElse(0);
  }

  /** Stops interpolating at point i, which is not the centre. The model does not change. */
  private void drop(int i) {
    fold(nodes.remove(i));
    set.remove(i);
  }

  /**
   * Takes in a value.
   *
   * @param step from the centre to the new point
   * @param change the value there less the value at the centre
   * @param move whether the new point becomes the centre
   * @param radius the distance within which points are worth keeping
   */
  void add(double[] step, double change, boolean move, double radius) {
    double error = change - valueAt(step);
    Node node = new Node(Vectors.plus(centre.offset, 1, step), change);
    Candidate candidate = set.examine(node.offset);
    boolean outdone = Math.abs(change - leastValueAt(candidate)) < OUTDONE * Math.abs(error);
    timesOutdone = outdone ? timesOutdone + 1 : 0;
    if (size() >= capacity || candidate.novelty() == 0) {
      int leaving = leaving(candidate, move ? node : centre, radius);
      if (leaving >= 0) {
        drop(leaving);
        candidate = set.examine(node.offset);
      }
    }
    boolean fits = size() < capacity && candidate.novelty() > 0;
    if (fits) {
      insert(node, candidate);
      correct(Vectors.times(error, Vectors.unit(size(), size() - 1)));
    }
    if (move) {
      moveTo(node, step);
    }
    if (move && !fits) {
      nodes.add(node);
      refactor(radius);
    }
    if (timesOutdone >= OUTDONE_TIMES) {
      forget(radius);
    }
    updates++;
  }

  /** Keeps the factor accurate for steps of about this radius. It may renumber the points. */
  void focus(double radius) {
    double drift =
        Math.max(Vectors.norm(centre.offset) / radius, Math.max(scale / radius, radius / scale));
    if (drift > SEVERE_DRIFT || (drift > DRIFT && updates * POINTS_PER_UPDATE >= size())) {
      refactor(radius);
    }
  }

  /** Replaces the model by the least quadratic through its points, which has no memory. */
  private void forget(double radius) {
    Arrays.fill(gradient, 0);
    Arrays.fill(axisCurvatures, 0);
    Arrays.stream(hessian).forEach(row -> Arrays.fill(row, 0));
    nodes.forEach(node -> node.curvature = 0);
    timesOutdone = 0;
    refactor(radius);
  }

  /** Gathers all shares of the Hessian into the explicit matrix, and returns that itself. */
  double[][] hessian() {
    nodes.forEach(this::fold);
    for (int j = 0; j < axes.length; j++) {
      fold(axisCurvatures[j], axes[j]);
    }
    Arrays.fill(axisCurvatures, 0);
    return hessian;
  }

  private void addAlongAxes(double[] sum, double[] curvatures, double[] vector) {
    for (int j = 0; j < axes.length; j++) {
      Vectors.addTo(sum, curvatures[j] * Vectors.dot(axes[j], vector), axes[j]);
    }
  }

  private void fold(double curvature, double[] along) {
    for (int j = 0; j < hessian.length; j++) {
      Vectors.addTo(hessian[j], curvature * along[j], along);
    }
  }

  /** Changes the coordinates to those u for which the old ones are toOld * u. */
  void transform(double[][] toOld, double[][] toNew, double radius) {
    double[][] transposed = Matrices.transpose(toOld);
    hessian = Matrices.product(transposed, Matrices.product(hessian(), toOld));
    gradient = Vectors.multiply(transposed, gradient);
    axes =
        Arrays.stream(axes)
            .map(axis -> Vectors.withLength(1, Vectors.multiply(transposed, axis)))
            .toArray(double[][]::new);
    double[] origin = centre.offset;
    nodes.forEach(
        node -> node.offset = Vectors.multiply(toNew, Vectors.plus(node.offset, -1, origin)));
    refactor(radius);
  }

  /** What the least quadratic through the points predicts. */
  private double leastValueAt(Candidate candidate) {
    double value = 0;
    for (int i = 0; i < size(); i++) {
      value += candidate.lagrange()[i] * nodes.get(i).value;
    }
    return value;
  }

  /** Powell's choice: a far point if the set stays well poised without it. */
  private int leaving(Candidate candidate, Node best, double radius) {
    int leaving = -1;
    double most = 0;
    for (int i = 0; i < size(); i++) {
      double distance = Vectors.distance(nodes.get(i).offset, best.offset) / radius;
      double score = set.gain(candidate, i) * StrictMath.pow(Math.max(1, distance), DISTANCE_POWER);
      if (score > most && distanceFromCentre(nodes.get(i)) > 0) {
        most = score;
        leaving = i;
      }
    }
    return leaving;
  }

  private double distanceFromCentre(Node node) {
    return Vectors.distance(node.offset, centre.offset);
  }

  private void insert(Node node, Candidate candidate) {
    nodes.add(node);
    set.add(candidate);
  }

  /** Adds the least quadratic that has these values at the points. */
  private void correct(double[] errors) {
    double[] weights = set.weights(errors);
    Vectors.addTo(gradient, 1, set.gradient(weights, centre.offset));
    double[] curvatures = set.axisCurvatures(weights);
    addAlongAxes(gradient, curvatures, centre.offset);
    Vectors.addTo(axisCurvatures, 1, curvatures);
    for (int i = 0; i < size(); i++) {
      nodes.get(i).curvature += set.curvature(weights[i]);
    }
  }

  private void moveTo(Node node, double[] step) {
    Vectors.addTo(gradient, 1, hessianTimes(step));
    double change = node.value;
    nodes.forEach(other -> other.value -= change);
    node.value = 0;
    centre = node;
  }

  /** Moves a point's share of the Hessian into the explicit matrix. */
  private void fold(Node node) {
    fold(node.curvature, node.offset);
    node.curvature = 0;
  }

  /** Makes the centre the base, factors from the nearest point outward, and mends all errors. */
  private void refactor(double radius) {
    nodes.forEach(this::fold);
    double[] shift = centre.offset.clone();
    nodes.forEach(node -> Vectors.addTo(node.offset, -1, shift));
    List<Node> old =
        nodes.stream().sorted(Comparator.comparingDouble(this::distanceFromCentre)).toList();
    nodes.clear();
    scale = radius;
    set = new InterpolationSet(radius, axes);
    for (Node node : old) {
      Candidate candidate = set.examine(node.offset);
      if (candidate.novelty() > 0 && size() < capacity) {
        insert(node, candidate);
      }
    }
    correct(nodes.stream().mapToDouble(node -> node.value - valueAt(node.offset)).toArray());
    updates = 0;
  }
}
