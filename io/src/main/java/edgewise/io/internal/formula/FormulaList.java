package edgewise.io.internal.formula;

import edgewise.io.journal.Identifiable;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.VectorBox;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Several formulas of the variables as one black box, with an output for each. */
public record FormulaList(List<Formula> formulas) implements VectorBox, Identifiable {

  @Override
  public Outputs outputs(int number, Point point) {
    double[] x = point.toArray();
    return Outputs.of(formulas.stream().mapToDouble(formula -> formula.value(x)).toArray());
  }

  @Override
  public Map<String, String> identity() {
    return Map.of(
        "formula", formulas.stream().map(Formula::identity).collect(Collectors.joining("\n")));
  }
}
