package edgewise.checker;

import edgewise.checker.internal.exact.Vector;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A cone as the span of its lines plus the non-negative combinations of its rays. */
record Generators(List<Vector> lines, List<Vector> rays) {
  /** Judges whether these lie in the cone of some rows. */
  void checkFeasible(
      String name, List<Vector> equalities, List<Vector> inequalities, Ledger ledger) {
    for (int k = 0; k < lines.size(); k++) {
      boolean inside =
          isOrthogonal(lines.get(k), equalities) && isOrthogonal(lines.get(k), inequalities);
      ledger.require(
          Claim.FEASIBLE_GENERATORS, inside, "line %d of %s crosses a constraint", k + 1, name);
    }
    for (int k = 0; k < rays.size(); k++) {
      Vector ray = rays.get(k);
      boolean inside =
          isOrthogonal(ray, equalities)
              && inequalities.stream().allMatch(row -> row.dot(ray).signum() >= 0);
      ledger.require(
          Claim.FEASIBLE_GENERATORS, inside, "ray %d of %s violates a constraint", k + 1, name);
    }
  }

  /**
   * Judges whether these, if they are feasible, generate all of an enumerated cone. Up to lines and
   * length, an extreme ray is the only vector of the cone that is tight on exactly its rows.
   */
  void checkComplete(
      String name, Generators exact, List<Vector> inequalities, int length, Ledger ledger) {
    ledger.require(
        Claim.COMPLETE_GENERATORS,
        lines.size() == exact.lines.size() && Independence.holds(lines, length),
        "the lines of %s are no basis of its subspace of dimension %d",
        name,
        exact.lines.size());
    Set<BitSet> present =
        rays.stream().map(ray -> tight(ray, inequalities)).collect(Collectors.toSet());
    long missing =
        exact.rays.stream().filter(ray -> !present.contains(tight(ray, inequalities))).count();
    ledger.require(
        Claim.COMPLETE_GENERATORS,
        missing == 0,
        "%s lacks %d of its %d extreme rays",
        name,
        missing,
        exact.rays.size());
  }

  static boolean isOrthogonal(Vector vector, List<Vector> rows) {
    return rows.stream().allMatch(row -> row.dot(vector).signum() == 0);
  }

  private static BitSet tight(Vector vector, List<Vector> rows) {
    BitSet tight = new BitSet();
    for (int i = 0; i < rows.size(); i++) {
      tight.set(i, rows.get(i).dot(vector).signum() == 0);
    }
    return tight;
  }
}
