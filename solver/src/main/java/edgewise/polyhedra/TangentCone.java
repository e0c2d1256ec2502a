package edgewise.polyhedra;

import edgewise.internal.analysis.Classifier;
import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.cone.Distances;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.internal.region.Preparation;
import edgewise.internal.region.Regions;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The directions in which one can move from a point of a region without approaching any constraint
 * within a radius of it: the cone T(x, &epsilon;) of Lewis, Shepherd and Torczon (2007).
 *
 * <p>Distances are Euclidean, in the region's own units, and measured along its equalities. An
 * inequality that the region does not need is left out of the cone, as in Brezhneva and Dennis
 * (2003).
 *
 * <pre>{@code
 * TangentCone cone = TangentCone.atStart(region, 1e-8).orElseThrow();
 * List<List<Rational>> rays = cone.polyhedron().toGenerators().rays();
 * }</pre>
 */
public final class TangentCone {
  /**
   * An inequality of the working set.
   *
   * @param name NAME.min or NAME.max; just NAME for a row with one side
   * @param distance from the point to where the inequality is tight
   * @param redundant whether the region's other constraints imply it; of duplicates the first stays
   */
  public record Member(String name, double distance, boolean redundant) {}

  private final List<Rational> point;
  private final List<String> equalities = new ArrayList<>();
  private final List<Member> workingSet = new ArrayList<>();
  private final List<SparseRow> along = new ArrayList<>();
  private final List<SparseRow> inward = new ArrayList<>();

  private TangentCone(Region region, ImpliedEqualities.Found found, Rational[] x, double radius) {
    point = List.of(x);
    LinearSystem system = found.system();
    List<Interval> tightened = found.tightened().bounds();
    for (int k = 0; k < tightened.size(); k++) {
      if (tightened.get(k).isPoint()) {
        equalities.add(Regions.name(region, k));
        along.add(system.normal(k));
      }
    }
    Distances distances = new Distances(x.length, along);
    Classifier classifier = new Classifier(found, Arithmetic.EXACT);
    double[] nearby = rounded(x);
    for (Side side : system.sides()) {
      SparseRow normal = system.normal(side.constraint());
      double distance = distances.to(normal, Sides.slack(system, side, x));
      if (distance <= radius) {
        boolean redundant = classifier.isRedundant(side, nearby);
        workingSet.add(new Member(Regions.name(region, side), distance, redundant));
        if (!redundant) {
          inward.add(side.upper() ? normal.negate() : normal);
        }
      }
    }
  }

  /**
   * Returns the cone at the region's nearest point to its variables' starts, where a search begins,
   * or nothing if the region is empty.
   *
   * @throws IllegalArgumentException if the radius is negative or not finite
   */
  public static Optional<TangentCone> atStart(Region region, double radius) {
    requireRadius(radius);
    return Preparation.of(region, Arithmetic.EXACT, warning -> {})
        .map(feasible -> new TangentCone(region, feasible.found(), feasible.start(), radius));
  }

  /**
   * Returns the cone at a point, or nothing if the region is empty. The point may be outside by as
   * much as the solver's own points may, so a result in doubles will do.
   *
   * @throws IllegalArgumentException if the point is farther outside or has another length, or the
   *     radius is negative or not finite
   */
  public static Optional<TangentCone> at(Region region, List<Rational> point, double radius) {
    requireRadius(radius);
    if (point.size() != region.variables().size()) {
      throw new IllegalArgumentException(
          "the point has %d coordinates, but there are %d variables"
              .formatted(point.size(), region.variables().size()));
    }
    LinearSystem system = Regions.system(region);
    if (!(ImpliedEqualities.find(system) instanceof ImpliedEqualities.Found found)) {
      return Optional.empty();
    }
    Rational[] x = point.toArray(new Rational[0]);
    if (!system.contains(x) && !new FeasibilityCheck(region).holdsAt(rounded(x))) {
      Side worst =
          system.sides().stream()
              .min(Comparator.comparing(side -> Sides.slack(system, side, x)))
              .orElseThrow();
      throw new IllegalArgumentException("the point violates " + Regions.name(region, worst));
    }
    return Optional.of(new TangentCone(region, found, x, radius));
  }

  /** Returns the cone's apex. */
  public List<Rational> point() {
    return point;
  }

  /** Returns the fixed variables and the equalities, declared or implied, in the region's order. */
  public List<String> equalities() {
    return List.copyOf(equalities);
  }

  /** Returns the inequalities within the radius whose slack the equalities do not fix. */
  public List<Member> workingSet() {
    return List.copyOf(workingSet);
  }

  /**
   * Tells whether the normals of the members that are not redundant are linearly dependent along
   * the equalities, so that the generators take an enumeration.
   */
  public boolean isDegenerate() {
    return rank(normals()) < rank(along) + inward.size();
  }

  /**
   * Returns the cone with its apex at the origin: a row for each of the {@link #equalities()}, then
   * one for each member that is not redundant.
   */
  public HPolyhedron polyhedron() {
    HPolyhedron.Builder builder = HPolyhedron.builder(point.size());
    for (SparseRow normal : normals()) {
      List<Rational> row = new ArrayList<>(List.of(Rational.ZERO));
      row.addAll(List.of(normal.toDense(point.size())));
      builder.row(row);
    }
    return builder.linearity(Polyhedron.range(0, along.size())).build();
  }

  private List<SparseRow> normals() {
    List<SparseRow> normals = new ArrayList<>(along);
    normals.addAll(inward);
    return normals;
  }

  private int rank(List<SparseRow> rows) {
    return Elimination.of(point.size(), rows).rank();
  }

  private static double[] rounded(Rational[] x) {
    return Arrays.stream(x).mapToDouble(Rational::doubleValue).toArray();
  }

  private static void requireRadius(double radius) {
    if (!(radius >= 0 && Double.isFinite(radius))) {
      throw new IllegalArgumentException("the radius must be finite and not negative");
    }
  }
}
