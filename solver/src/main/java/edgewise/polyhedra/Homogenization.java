package edgewise.polyhedra;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.SparseRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Turns either conversion into finding the generators of one cone in n + 1 dimensions. For
 * inequalities that is the cone over the polyhedron at height 1; for generators, its dual.
 */
final class Homogenization {
  /**
   * What reading an answer needs to know about a core's vectors.
   *
   * @param <V> the core's directions
   */
  interface Directions<V> {
    /** Whether the first entry is positive. */
    boolean hasHeight(V direction);

    /** The test whether a direction's product with any of the rows is zero. */
    Predicate<V> tightOnAny(List<SparseRow> rows);

    /** The order of the output's rows. */
    int compare(V first, V second);

    /** The direction as a row; as a point, that begins with 1. */
    SparseRow row(V direction, boolean asPoint);
  }

  private static final SparseRow HEIGHT = SparseRow.unit(0);

  private final Polyhedron question;

  Homogenization(Polyhedron question) {
    this.question = question;
  }

  Cone cone() {
    List<SparseRow> rows = question.sparseRows();
    List<SparseRow> equalities = new ArrayList<>();
    List<SparseRow> inequalities = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      (question.linearity().contains(i) ? equalities : inequalities).add(rows.get(i));
    }
    // To inequalities this adds height >= 0, and to generators the origin.
    if (question instanceof HPolyhedron || question.isHomogeneous()) {
      inequalities.add(HEIGHT);
    }
    return new Cone(question.dimension() + 1, equalities, inequalities);
  }

  /** The other representation, from the generators of {@link #cone()}. */
  <V> Polyhedron answer(Generators<V> generators, Directions<V> directions) {
    List<V> rays = new ArrayList<>(generators.rays());
    rays.sort(directions::compare);
    List<V> lines = generators.lines();
    return question instanceof HPolyhedron
        ? generators(lines, rays, directions)
        : inequalities(lines, rays, directions);
  }

  private <V> VPolyhedron generators(List<V> lines, List<V> rays, Directions<V> directions) {
    List<V> all = new ArrayList<>();
    for (V ray : rays) {
      if (directions.hasHeight(ray)) {
        all.add(ray);
      }
    }
    if (all.isEmpty()) {
      return new VPolyhedron(question.dimension(), List.of(), Set.of());
    }
    if (question.isHomogeneous() && lines.size() + rays.size() > 1) {
      // A cone's apex goes without saying.
      all.clear();
    }
    int points = all.size();
    for (V ray : rays) {
      if (!directions.hasHeight(ray)) {
        all.add(ray);
      }
    }
    all.addAll(lines);
    return new VPolyhedron(
        question.dimension(),
        new ComputedList<>(all.size(), i -> directions.row(all.get(i), i < points)),
        Polyhedron.range(all.size() - lines.size(), all.size()));
  }

  private <V> HPolyhedron inequalities(List<V> lines, List<V> rays, Directions<V> directions) {
    if (question.sparseRows().isEmpty()) {
      return new HPolyhedron(question.dimension(), List.of(HEIGHT.negate()), Set.of());
    }
    List<SparseRow> points = new ArrayList<>(question.sparseRows());
    points.removeIf(row -> !Polyhedron.hasLead(row));
    Predicate<V> holdsPoint = directions.tightOnAny(points.isEmpty() ? List.of(HEIGHT) : points);
    List<V> all = new ArrayList<>(lines);
    for (V ray : rays) {
      // A facet that holds no point lies at infinity, and says 1 >= 0.
      if (holdsPoint.test(ray)) {
        all.add(ray);
      }
    }
    return new HPolyhedron(
        question.dimension(),
        new ComputedList<>(all.size(), i -> directions.row(all.get(i), false)),
        Polyhedron.range(0, lines.size()));
  }
}
