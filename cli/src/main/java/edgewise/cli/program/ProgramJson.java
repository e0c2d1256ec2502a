package edgewise.cli.program;

import edgewise.cli.analysis.ConflictReport;
import edgewise.cli.common.Json;
import edgewise.number.Rational;
import edgewise.program.Solution;
import java.util.List;
import java.util.function.ToIntFunction;

/** The result of solving a program, as {@code --json} prints it. */
final class ProgramJson {
  private ProgramJson() {}

  static Json of(Answer answer) {
    Json json = new Json();
    if (answer.solution() instanceof Solution.Optimal optimal) {
      addOptimum(json, answer, optimal);
    } else if (answer.solution() instanceof Solution.Unbounded unbounded) {
      addRay(json, answer, unbounded);
    } else {
      json.put("status", "infeasible").put("objective", null).put("x", null);
      ConflictReport.addTo(json, answer.conflict());
    }
    return json.put("arithmetic", answer.arithmetic())
        .put("iterations", answer.solver().iterations())
        .put("pivots", answer.solver().pivots())
        .put("recursion_level", answer.solver().recursionLevel());
  }

  private static void addOptimum(Json json, Answer answer, Solution.Optimal optimal) {
    json.put("status", "optimal")
        .put("global", optimal.global())
        .put("local", answer.solver().isLocalOptimum())
        .put("objective", optimal.objective())
        .put("x", Json.of(answer.variables(), optimal.x()))
        .put("rows", Json.of(answer.rows(), optimal.rowValues()))
        .put("multipliers", multipliers(answer, optimal.multipliers(), m -> (int) Math.signum(m)));
    if (answer.isSoft()) {
      json.put("violations", answer.violations(optimal));
    }
    optimal.exact().ifPresent(exact -> json.put("exact", exact(answer, exact)));
  }

  private static Json exact(Answer answer, Solution.Exact exact) {
    return new Json()
        .put("objective", exact.objective())
        .put("x", Json.of(answer.variables(), exact.x()))
        .put("multipliers", multipliers(answer, exact.multipliers(), Rational::signum));
  }

  private static void addRay(Json json, Answer answer, Solution.Unbounded unbounded) {
    List<String> names = answer.variables();
    json.put("status", "unbounded")
        .put("objective", null)
        .put("x", Json.of(names, unbounded.x().stream().map(Rational::doubleValue).toList()))
        .put("ray", Json.of(names, unbounded.ray().stream().map(Rational::doubleValue).toList()))
        .put(
            "exact",
            new Json()
                .put("x", Json.of(names, unbounded.x()))
                .put("ray", Json.of(names, unbounded.ray())));
  }

  /** Every row has an entry, but only those bounds of variables whose multiplier is not zero. */
  private static <T> Json multipliers(Answer answer, List<T> values, ToIntFunction<T> signum) {
    Json json = new Json();
    List<String> rows = answer.rows();
    int variables = values.size() - rows.size();
    for (int k = 0; k < values.size(); k++) {
      int sign = signum.applyAsInt(values.get(k));
      if (sign != 0 || k >= variables) {
        json.put(sign == 0 ? rows.get(k - variables) : answer.side(k, sign), values.get(k));
      }
    }
    return json;
  }
}
