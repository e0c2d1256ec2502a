package edgewise.checker;

import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;

/**
 * Judges whether inequalities and generators describe one polyhedron. Vectors are homogeneous, as
 * in cdd's files: (b, a) says b + a x &ge; 0, (1, v) is a vertex, and (0, r) a ray or a line. The
 * input is enumerated, and the output compared with the result.
 */
final class ConversionAudit {
  private static final int FIRST = 0;

  private ConversionAudit() {}

  static void run(Records records, Ledger ledger) {
    Entry entry = records.take("conversion");
    boolean fromGenerators = entry.word("from", "inequalities", "generators").equals("generators");
    int length = entry.index("dimension", Limits.RECORD_TOKENS / 2) + 1;
    List<Vector> equations = records.vectors("equation", length);
    List<Vector> inequalities = new ArrayList<>(records.vectors("inequality", length));
    inequalities.add(Vector.unit(FIRST));
    // By duality the inequalities generate the cone whose rows are the generators.
    Generators rows = new Generators(equations, inequalities);
    Generators points =
        new Generators(records.vectors("line", length), records.vectors("ray", length));
    ledger.open(Claim.FEASIBLE_GENERATORS);
    points.checkFeasible("the polyhedron", equations, inequalities, ledger);
    Generators input = fromGenerators ? points : rows;
    Generators output = fromGenerators ? rows : points;
    ledger.attempt(
        Claim.COMPLETE_GENERATORS,
        "the polyhedron",
        () -> {
          if (hasVertex(points)) {
            output.checkComplete("the output", dual(input, length), input.rays(), length, ledger);
          } else {
            boolean empty = !hasVertex(dual(rows, length));
            ledger.require(Claim.COMPLETE_GENERATORS, empty, "the polyhedron is not empty");
          }
        });
    ledger.conclude(
        ledger.holds(Claim.COMPLETE_GENERATORS)
            ? "The inequalities and the generators describe the same polyhedron."
            : "The generators satisfy the inequalities, but the output may be incomplete.",
        List.of());
  }

  private static Generators dual(Generators cone, int length) {
    return Enumeration.cone(Enumeration.nullSpace(length, cone.lines()), cone.rays());
  }

  private static boolean hasVertex(Generators generators) {
    return generators.rays().stream().anyMatch(ray -> ray.get(FIRST).signum() > 0);
  }
}
