package edgewise.internal.model;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.ModelTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * The points at which a model interpolates, and the choice of the one that a new point replaces. It
 * knows no values, so one set serves any number of {@link Fit}s. Points are offsets from a base
 * that follows the centre from time to time.
 */
final class ModelPoints {
  // How far the radius and the centre may drift from the factor's scale and base, as a ratio.
  // The cubic cost of a new factor is spread over many updates unless the drift is severe.
  private static final double DRIFT = 3;
  private static final double SEVERE_DRIFT = 20;
  private static final int POINTS_PER_UPDATE = 4;

  private final int capacity;
  private final List<double[]> offsets = new ArrayList<>();
  private double[][] axes;
  private Gram gram;
  private int centre;
  private double scale;
  private int updates;

  /** Starts with the centre as the only point. */
  ModelPoints(double[][] axes, int capacity, double radius) {
    this.axes = axes;
    this.capacity = capacity;
    scale = radius;
    gram = new Gram(radius, axes);
    insert(gram.examine(new double[axes[0].length]));
  }

  int size() {
    return offsets.size();
  }

  int capacity() {
    return capacity;
  }

  double[] offset(int i) {
    return offsets.get(i);
  }

  /** The position of the centre among the points. */
  int centre() {
    return centre;
  }

  /** The unit steps that change each of the user's variables fastest. */
  double[][] axes() {
    return axes;
  }

  Gram gram() {
    return gram;
  }

  double[] stepTo(int i) {
    return Vectors.plus(offset(i), -1, offset(centre));
  }

  /** The steps from the centre to the other points within a distance, the shortest first. */
  List<double[]> stepsWithin(double distance) {
    return IntStream.range(0, size())
        .mapToObj(this::stepTo)
        .filter(step -> Vectors.norm(step) > 0 && Vectors.norm(step) <= distance)
        .sorted(Comparator.comparingDouble(Vectors::norm))
        .toList();
  }

  /** How the end of a step from the centre relates to the points. */
  Gram.Candidate examine(double[] step) {
    return gram.examine(Vectors.plus(offset(centre), 1, step));
  }

  boolean hasRoomFor(Gram.Candidate candidate) {
    return size() < capacity && candidate.novelty() > 0;
  }

  /**
   * Powell's choice of the point that makes room for a candidate: one that is far from the next
   * centre, if the set stays well poised without it. It is never the centre.
   */
  OptionalInt leaving(Gram.Candidate candidate, boolean becomesCentre, double radius) {
    double[] next = becomesCentre ? candidate.point() : offset(centre);
    OptionalInt leaving = OptionalInt.empty();
    double most = 0;
    for (int i = 0; i < size(); i++) {
      double distance = Math.max(1, Vectors.distance(offset(i), next) / radius);
      double score = gram.gain(candidate, i) * StrictMath.pow(distance, ModelTuning.DISTANCE_POWER);
      if (score > most && i != centre) {
        most = score;
        leaving = OptionalInt.of(i);
      }
    }
    return leaving;
  }

  void remove(int i) {
    assert i != centre : "the centre stays";
    offsets.remove(i);
    gram.remove(i);
    centre -= i < centre ? 1 : 0;
  }

  /** Adds a candidate, for which there must be room. */
  void insert(Gram.Candidate candidate) {
    offsets.add(candidate.point());
    gram.add(candidate);
  }

  /** Counts a new value towards paying for the next factor. */
  void countUpdate() {
    updates++;
  }

  /** Adds a candidate for which there is no room. A {@link #refactor} must follow. */
  void force(Gram.Candidate candidate) {
    offsets.add(candidate.point());
  }

  /** Makes the newest point the centre. */
  void moveCentre() {
    centre = size() - 1;
  }

  /** Whether the factor is no longer accurate for steps of about this radius. */
  boolean hasDrifted(double radius) {
    double drift =
        Math.max(Vectors.norm(offset(centre)) / radius, Math.max(scale / radius, radius / scale));
    return drift > SEVERE_DRIFT || (drift > DRIFT && updates * POINTS_PER_UPDATE >= size());
  }

  /** Changes the coordinates by a matrix and its inverse's transpose. A refactor must follow. */
  void transform(double[][] toNew, double[][] toOldTransposed) {
    axes =
        Arrays.stream(axes)
            .map(axis -> Vectors.withLength(1, Vectors.multiply(toOldTransposed, axis)))
            .toArray(double[][]::new);
    double[] origin = offset(centre);
    offsets.replaceAll(offset -> Vectors.multiply(toNew, Vectors.plus(offset, -1, origin)));
  }

  /**
   * Makes the centre the base, and factors from the nearest point outward. Returns the former
   * positions of the points that it kept, in their new order.
   */
  int[] refactor(double radius) {
    List<double[]> steps = IntStream.range(0, size()).mapToObj(this::stepTo).toList();
    List<Integer> nearestFirst =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> i == centre ? -1 : Vectors.norm(steps.get(i))))
            .toList();
    offsets.clear();
    centre = 0;
    scale = radius;
    gram = new Gram(radius, axes);
    IntStream.Builder kept = IntStream.builder();
    for (int i : nearestFirst) {
      Gram.Candidate candidate = gram.examine(steps.get(i));
      if (hasRoomFor(candidate)) {
        insert(candidate);
        kept.add(i);
      }
    }
    updates = 0;
    return kept.build().toArray();
  }
}
