package edgewise.internal.model;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.ModelTuning;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The points at which a model interpolates, and the choice of the one that a new point replaces. It
 * leaves the values to a {@link Fit}. Points are offsets from a base that follows the centre from
 * time to time.
 */
final class ModelPoints {
  // How far the radius and the centre may drift from the factor's scale and base, as a ratio.
  // The cubic cost of a new factor is spread over many updates unless the drift is severe.
  private static final double DRIFT = 3;
  private static final double SEVERE_DRIFT = 20;
  private static final int POINTS_PER_UPDATE = 4;

  // Points within this many radii are kept whatever their values.
  private static final double NEAR = 2;

  private final int capacity;
  private final List<double[]> offsets = new ArrayList<>();
  private Gram gram;
  private int centre;
  private int updates;

  /** Starts with the centre as the only point. */
  ModelPoints(double[][] axes, int capacity, double radius) {
    this.capacity = capacity;
    gram = new Gram(Kernel.first(axes, radius));
    insert(gram.examine(new double[axes[0].length]));
  }

  /** The number of a quadratic's coefficients. */
  static double coefficients(int dimension) {
    return (dimension + 1.0) * (dimension + 2) / 2;
  }

  /** The number of points that pay for their cost in a dimension. */
  static int capacityFor(int dimension) {
    double useful =
        Math.min(
            ModelTuning.POINTS_PER_COEFFICIENT * coefficients(dimension),
            ModelTuning.POINTS_PER_DIMENSION * dimension + ModelTuning.EXTRA_POINTS);
    int affordable =
        Math.max(ModelTuning.AFFORDABLE_POINTS, 2 * dimension + ModelTuning.EXTRA_POINTS);
    return (int) Math.min(useful, affordable);
  }

  int dimension() {
    return offset(0).length;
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
    double[] next = becomesCentre ? candidate.offset() : offset(centre);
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
    offsets.add(candidate.offset());
    gram.add(candidate);
  }

  /** Counts a new value towards paying for the next factor, unless a plane could have held it. */
  void countUpdate() {
    updates += size() > dimension() + 1 ? 1 : 0;
  }

  /** Whether enough values have come to learn from, and to pay the cubic cost of doing so. */
  boolean isDue() {
    return updates >= Math.max(2, ModelTuning.VALUES_PER_LESSON * dimension());
  }

  /** Adds a candidate for which there is no room. A {@link #refactor} must follow. */
  void force(Gram.Candidate candidate) {
    offsets.add(candidate.offset());
  }

  /** Makes the newest point the centre. */
  void moveCentre() {
    centre = size() - 1;
  }

  /** Whether the factor is no longer accurate for steps of about this radius. */
  boolean hasDrifted(double radius) {
    double scale = gram.kernel().scale();
    double drift =
        Math.max(Vectors.norm(offset(centre)) / radius, Math.max(scale / radius, radius / scale));
    return drift > SEVERE_DRIFT || (drift > DRIFT && updates * POINTS_PER_UPDATE >= size());
  }

  /** Changes the coordinates by a matrix. A {@link #refactor} must follow. */
  void transform(double[][] toNew) {
    double[] origin = offset(centre);
    offsets.replaceAll(offset -> Vectors.multiply(toNew, Vectors.plus(offset, -1, origin)));
  }

  /**
   * Makes the centre the base, and factors a kernel from the nearest point outward. Far points stay
   * only if the judge, if any, agrees. Returns the former positions of those kept, in their new
   * order.
   */
  int[] refactor(Kernel kernel, @Nullable Agreement judge) {
    List<double[]> steps = IntStream.range(0, size()).mapToObj(this::stepTo).toList();
    List<Integer> nearestFirst =
        IntStream.range(0, size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> i == centre ? -1 : Vectors.norm(steps.get(i))))
            .toList();
    offsets.clear();
    centre = 0;
    gram = new Gram(kernel);
    IntStream.Builder kept = IntStream.builder();
    for (int i : nearestFirst) {
      Gram.Candidate candidate = gram.examine(steps.get(i));
      boolean near = Vectors.norm(steps.get(i)) <= NEAR * kernel.scale();
      if (hasRoomFor(candidate) && (near || judge == null || judge.holds(i, candidate))) {
        if (judge != null) {
          judge.accept(i, candidate);
        }
        insert(candidate);
        kept.add(i);
      }
    }
    updates = 0;
    return kept.build().toArray();
  }
}
