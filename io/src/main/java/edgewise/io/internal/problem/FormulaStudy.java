package edgewise.io.internal.problem;

import edgewise.io.internal.formula.Formula;
import edgewise.io.internal.formula.FormulaBox;
import edgewise.io.internal.formula.FormulaList;
import edgewise.problem.OutputFunction;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes the study of a file without a command. The objective's formulas and those of the
 * constraints are the outputs of one black box; only hard rules are known to the search.
 */
final class FormulaStudy {
  private final Study.Builder study;

  FormulaStudy(Study.Builder study) {
    this.study = study;
  }

  /** Takes the key that states the goal, and its formulas. */
  Study of(String key, List<Formula> goal, List<NonlinearSection.Rule> rules) {
    boolean isFit = key.equals("residuals");
    List<Formula> formulas = new ArrayList<>(goal);
    List<String> names = new ArrayList<>();
    if (isFit) {
      names.addAll(Study.residualNames(goal.size()));
      study.residuals(goal.size());
    } else {
      names.add("objective");
      study.sense(key.equals("minimize") ? Sense.MINIMIZE : Sense.MAXIMIZE);
    }
    for (NonlinearSection.Rule rule : rules) {
      if (rule.hard()) {
        study.nonlinear(rule.on(rule.formula()));
      } else {
        study.nonlinear(rule.on(OutputFunction.output(formulas.size())));
        formulas.add(rule.formula());
        names.add(names.contains(rule.name()) ? "row:" + rule.name() : rule.name());
      }
    }
    return formulas.size() == 1 && !isFit
        ? study.objective(new FormulaBox(goal.get(0), FormulaBox.DOUBLES)).build()
        : study.outputs(names).objective(new FormulaList(formulas)).build();
  }
}
