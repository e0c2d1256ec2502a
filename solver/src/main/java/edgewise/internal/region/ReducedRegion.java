package edgewise.internal.region;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The region as the search sees it: a step s in the reduced coordinates changes x by scale * Ns,
 * where N is an orthonormal basis of the equalities' null space. There it has full dimension.
 */
public final class ReducedRegion {
  // A component of a unit vector that is this small is rounding.
  private static final double NOISE = 1e-14;

  // A step of this many units in the last place is realised to within an eighth.
  private static final double VISIBLE_ULPS = 4;

  private final LinearSystem system;
  private final Rational[] start;
  private final List<Rational> exactScales;
  private final double[] scales;
  private final List<Integer> equalityNumbers;
  private final List<SparseRow> equalityRows;
  private final Equalities equalities;
  private final double[][] basis;
  private final List<Face> faces = new ArrayList<>();
  private final Predicate<Side> redundant;
  private final @Nullable Boolean[] needed;

  /** Takes a test of redundancy, which it asks about a side when that first comes near. */
  public ReducedRegion(NonEmptyRegion feasible, List<Rational> scales, Predicate<Side> redundant) {
    system = feasible.system();
    start = feasible.start();
    exactScales = scales;
    this.scales = scales.stream().mapToDouble(Rational::doubleValue).toArray();
    this.redundant = redundant;
    Map<Integer, Rational> values = feasible.equalities();
    equalityNumbers = List.copyOf(values.keySet());
    equalityRows = values.keySet().stream().map(k -> scaled(system.normal(k))).toList();
    equalities = new Equalities(system, values, this.scales);
    basis = equalities.nullSpace();
    system.sides().stream()
        .filter(side -> !values.containsKey(side.constraint()))
        .forEach(this::add);
    needed = new Boolean[faces.size()];
  }

  public LinearSystem system() {
    return system;
  }

  /** An exactly feasible point. */
  public Rational[] start() {
    return start.clone();
  }

  public int variables() {
    return scales.length;
  }

  public int dimension() {
    return basis.length;
  }

  public List<Rational> scales() {
    return exactScales;
  }

  public double scale(int j) {
    return scales[j];
  }

  public List<Face> faces() {
    return faces;
  }

  public Equalities equalities() {
    return equalities;
  }

  /** The constraints that are explicit or implied equalities. */
  public List<Integer> equalityNumbers() {
    return equalityNumbers;
  }

  /** The normals of the explicit and implied equalities, in the scaled variables. */
  public List<SparseRow> equalityNormals() {
    return equalityRows;
  }

  /** A side's inward normal in the scaled variables. */
  public SparseRow scaledNormal(Side side) {
    return scaled(inward(side));
  }

  /** The cone of some sides, in scaled variables. A row near both its sides is an equality. */
  public Cone tangentCone(List<Side> sides) {
    Set<Side> all = Set.copyOf(sides);
    List<SparseRow> along = new ArrayList<>(equalityRows);
    List<SparseRow> inward = new ArrayList<>();
    for (Side side : sides) {
      if (!all.contains(new Side(side.constraint(), !side.upper()))) {
        inward.add(scaledNormal(side));
      } else if (side.upper()) {
        along.add(scaledNormal(side));
      }
    }
    return new Cone(variables(), along, inward);
  }

  /** Whether a face is not implied by the others. */
  public boolean isNeeded(int face) {
    Boolean known = needed[face];
    if (known == null) {
      known = !redundant.test(faces.get(face).side());
      needed[face] = known;
    }
    return known;
  }

  /**
   * The needed faces within a radius. Every step is chosen from these alone, so redundant rows
   * change no iterate (Brezhneva and Dennis 2003).
   */
  public Halfspaces near(double[] distances, double radius) {
    return rows(distances, i -> distances[i] <= radius && isNeeded(i));
  }

  /** The step from a point of the region to the one that is nearest to any x. */
  public double[] stepTowards(double[] from, double[] distances, double[] x) {
    double[] step = reduce(Vectors.plus(x, -1, from));
    return new Projector().projectInside(step, near(distances, Vectors.norm(step)));
  }

  /**
   * The faces within a radius, the redundant ones too: one that touches the region needs its own
   * margin.
   */
  public Halfspaces allNear(double[] distances, double radius) {
    return rows(distances, i -> distances[i] <= radius);
  }

  private Halfspaces rows(double[] distances, IntPredicate chosen) {
    int[] near = IntStream.range(0, distances.length).filter(chosen).toArray();
    return new Halfspaces(
        near,
        Arrays.stream(near).mapToObj(i -> faces.get(i).normal()).toArray(double[][]::new),
        Arrays.stream(near).mapToDouble(i -> distances[i]).toArray());
  }

  /** For each variable that can change, the unit step that changes it fastest. */
  public double[][] axes() {
    return IntStream.range(0, variables())
        .mapToObj(j -> Arrays.stream(basis).mapToDouble(vector -> vector[j]).toArray())
        .filter(axis -> Vectors.norm(axis) > NOISE)
        .map(axis -> Vectors.withLength(1, axis))
        .toArray(double[][]::new);
  }

  /** A step's change of the scaled variables. */
  public double[] expandScaled(double[] step) {
    double[] change = new double[variables()];
    for (int i = 0; i < basis.length; i++) {
      Vectors.addTo(change, step[i], basis[i]);
    }
    return change;
  }

  /** A step's change of x. */
  public double[] expand(double[] step) {
    double[] change = expandScaled(step);
    Arrays.setAll(change, j -> change[j] * scales[j]);
    return change;
  }

  /** The step nearest to a change of the scaled variables. */
  public double[] reduceScaled(double[] change) {
    return Vectors.multiply(basis, change);
  }

  /** The step nearest to a change of x. */
  public double[] reduce(double[] change) {
    double[] scaled = new double[change.length];
    Arrays.setAll(scaled, j -> change[j] / scales[j]);
    return reduceScaled(scaled);
  }

  /** The shortest step along a direction that survives being added to x in doubles. */
  public double shortestVisibleStep(double[] x, double[] direction) {
    double[] change = expandScaled(direction);
    double resolution = 0;
    for (int j = 0; j < x.length; j++) {
      resolution = Math.max(resolution, Math.abs(change[j]) * Math.ulp(x[j]) / scales[j]);
    }
    return VISIBLE_ULPS * resolution * Math.sqrt(x.length);
  }

  /** Whether every face holds at x however its terms are summed. */
  public boolean holdsInAnyOrder(double[] x) {
    return faces.stream().allMatch(face -> face.slack(x) >= face.rounding(x));
  }

  /** Adds a side unless the equalities leave its slack the same everywhere. */
  private void add(Side side) {
    Row row = new Row(inward(side));
    double[] scaled = row.scaled(scales);
    double[] reduced = reduceScaled(scaled);
    double rate = Vectors.norm(reduced);
    double length = Vectors.norm(scaled);
    if (rate > NOISE * length) {
      double bound = (side.upper() ? -1 : 1) * system.bound(side).doubleValue();
      boolean isBound = side.constraint() < variables();
      faces.add(
          new Face(side, row, bound, isBound, Vectors.times(1 / rate, reduced), rate, length));
    }
  }

  private SparseRow inward(Side side) {
    SparseRow normal = system.normal(side.constraint());
    return side.upper() ? normal.negate() : normal;
  }

  private SparseRow scaled(SparseRow row) {
    Map<Integer, Rational> entries = new HashMap<>();
    for (int k = 0; k < row.size(); k++) {
      entries.put(row.index(k), row.value(k).multiply(exactScales.get(row.index(k))));
    }
    return SparseRow.of(entries);
  }
}
