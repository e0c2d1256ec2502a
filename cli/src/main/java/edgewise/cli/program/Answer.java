package edgewise.cli.program;

import edgewise.analysis.Analyzer;
import edgewise.analysis.Conflict;
import edgewise.analysis.Inequality;
import edgewise.internal.program.StatedObjective;
import edgewise.problem.Arithmetic;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import edgewise.program.Program;
import edgewise.program.ProgramSolver;
import edgewise.program.Solution;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A solved program, and the names under which its numbers are shown.
 *
 * @param solver whose last solve gave the solution
 */
record Answer(Program program, Solution solution, Arithmetic arithmetic, ProgramSolver solver) {
  boolean isSoft() {
    return program.softWeight() != null;
  }

  List<String> variables() {
    return program.region().variables().stream().map(Variable::name).toList();
  }

  List<String> rows() {
    return program.region().constraints().stream().map(Constraint::name).toList();
  }

  /** The name of the side that a multiplier of this sign belongs to. */
  String side(int constraint, int sign) {
    boolean maximizes = StatedObjective.of(program.sense(), program.softWeight()).isMaximized();
    return Inequality.of(program.region(), constraint, maximizes == (sign > 0)).name();
  }

  /** By how much each violated soft row misses its bound. */
  Map<String, Double> violations(Solution.Optimal optimal) {
    Map<String, Double> violations = new LinkedHashMap<>();
    List<Constraint> rows = program.region().constraints();
    for (int i = 0; i < rows.size(); i++) {
      double value = optimal.rowValues().get(i);
      double miss =
          Math.max(
              rows.get(i).bounds().doubleMin() - value, value - rows.get(i).bounds().doubleMax());
      // Any other row that misses its bound does so by rounding alone.
      if (miss > 0 && Math.abs(optimal.multipliers().get(optimal.x().size() + i)) == 1) {
        violations.put(rows.get(i).name(), miss);
      }
    }
    return violations;
  }

  /** An irreducible reason for an infeasible verdict, in which soft rows have no part. */
  Conflict conflict() {
    Region region = program.region();
    return Analyzer.conflict(isSoft() ? new Region(region.variables(), List.of()) : region)
        .orElseThrow();
  }
}
