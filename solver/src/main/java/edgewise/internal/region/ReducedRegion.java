package edgewise.internal.region;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.NullBasis;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.SizeTuning;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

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
  private final NullBasis basis;
  private final List<Face> faces = new ArrayList<>();
  private final Redundancy redundancy;

  public ReducedRegion(NonEmptyRegion feasible, List<Rational> scales, Redundancy.Judge judge) {
    system = feasible.system();
    start = feasible.start();
    exactScales = scales;
    this.scales = scales.stream().mapToDouble(Rational::doubleValue).toArray();
    redundancy = new Redundancy(faces, judge);
    Map<Integer, Rational> values = feasible.equalities();
    equalityNumbers = List.copyOf(values.keySet());
    equalityRows = values.keySet().stream().map(k -> scaled(system.normal(k))).toList();
    equalities = new Equalities(system, values, this.scales);
    basis = equalities.nullSpace();
    system.sides().stream()
        .filter(side -> !values.containsKey(side.constraint()))
        .forEach(this::add);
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
    return basis.dimension();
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

  /** Whether bounds on single variables are all the constraints within a radius of a point. */
  public boolean isBoxAround(double[] x, double radius) {
    return dimension() == variables()
        && faces.stream()
            .allMatch(face -> face.isBound() || face.slack(x) > radius * face.slackPerStep());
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

  /** Whether a face near a point, which has these distances, is not implied by the others. */
  public boolean isNeeded(int face, double[] distances) {
    return redundancy.isNeeded(face, distances);
  }

  /** The faces within a radius, less those that are known by now to be redundant. */
  public Halfspaces near(double[] distances, double radius) {
    return rows(distances, i -> distances[i] <= radius && !redundancy.isImplied(i));
  }

  /**
   * The needed faces within a radius. A poll's directions come from these alone, so redundant rows
   * change none of them (Brezhneva and Dennis 2003).
   */
  public Halfspaces needed(double[] distances, double radius) {
    return rows(distances, i -> distances[i] <= radius && isNeeded(i, distances));
  }

  /** The needed faces within a radius, or within a smaller one if there would be too many. */
  public Halfspaces workingSet(double[] distances, double radius) {
    int most = Math.max(SizeTuning.AFFORDABLE_FACES, SizeTuning.FACES_PER_DIMENSION * dimension());
    double[] near = Arrays.stream(distances).filter(d -> d <= radius).sorted().toArray();
    double affordable = near.length > most ? near[most - 1] : radius;
    return needed(distances, Math.max(affordable, SizeTuning.LEAST_RADIUS * radius));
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
        .mapToObj(j -> reduceScaled(Vectors.unit(variables(), j)))
        .filter(axis -> Vectors.norm(axis) > NOISE)
        .map(axis -> Vectors.withLength(1, axis))
        .toArray(double[][]::new);
  }

  /** A step's change of the scaled variables. */
  public double[] expandScaled(double[] step) {
    return basis.vector(step);
  }

  /** A step's change of x. */
  public double[] expand(double[] step) {
    double[] change = expandScaled(step);
    Arrays.setAll(change, j -> change[j] * scales[j]);
    return change;
  }

  /** The step nearest to a change of the scaled variables. */
  public double[] reduceScaled(double[] change) {
    return basis.coordinates(change);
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
    return faces.stream().allMatch(face -> face.holdsInAnyOrder(x));
  }

  /** Those of some variables that are in no explicit or implied equality. */
  public Set<Integer> outsideEqualities(Set<Integer> variables) {
    Set<Integer> outside = new TreeSet<>(variables);
    equalityRows.forEach(
        row -> IntStream.range(0, row.size()).forEach(k -> outside.remove(row.index(k))));
    return outside;
  }

  /** Adds a side unless the equalities leave its slack the same everywhere. */
  private void add(Side side) {
    Checkpoint.reach(Activity.PREPARING);
    int sign = side.upper() ? -1 : 1;
    Row row = new Row(system.normal(side.constraint()), sign);
    Face face =
        new Face(
            side,
            row,
            sign * system.bound(side).doubleValue(),
            side.constraint() < variables(),
            this::reduced,
            Vectors.norm(row.scaled(scales)));
    if (face.slackPerStep() > NOISE * face.scaledLength()) {
      faces.add(face);
    }
  }

  private double[] reduced(Row row) {
    return reduceScaled(row.scaled(scales));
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
