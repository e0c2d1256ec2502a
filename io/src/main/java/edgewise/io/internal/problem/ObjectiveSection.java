package edgewise.io.internal.problem;

import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.Formula;
import edgewise.io.internal.formula.Scope;
import edgewise.io.simulation.Simulator;
import edgewise.problem.OutputFunction;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Reads the section [objective]: the black box, its outputs, and what is made of them. */
final class ObjectiveSection {
  private static final List<String> GOALS = List.of("minimize", "maximize", "residuals");
  private static final List<String> KEYS =
      Stream.of(GOALS, List.of("outputs", "sense"), CommandKeys.ALL).flatMap(List::stream).toList();
  private static final int MAX_RESIDUALS = 1_000_000;

  private final Table section;
  private final Optional<Entry> goal;

  ObjectiveSection(Table section) {
    this.section = section;
    goal = GOALS.stream().map(section::get).flatMap(Optional::stream).findFirst();
  }

  /** The names of the program's outputs, which formulas may use. */
  List<String> outputs(List<String> variables) {
    if (residualCount().isPresent()) {
      return Study.residualNames(residualCount().get());
    }
    Set<String> names = new LinkedHashSet<>();
    section.get("outputs").ifPresent(list -> addNames(list, variables, names));
    return List.copyOf(names);
  }

  Study read(
      Region region, Scope scope, List<NonlinearSection.Rule> rules, Consumer<String> warnings) {
    Study.Builder study = Study.builder().region(region);
    int variables = region.variables().size();
    List<Formula> formulas =
        goal.filter(entry -> residualCount().isEmpty())
            .map(entry -> formulas(entry, scope))
            .orElse(List.of());
    if (isFormula()) {
      return new FormulaStudy(study).of(goalKey(), formulas, rules);
    }
    List<String> outputs = outputs(region.variables().stream().map(Variable::name).toList());
    study.outputs(outputs);
    if (section.get("command").isPresent()) {
      study.objective(Simulator.of(CommandKeys.read(section, outputs), warnings));
    }
    section.get("sense").ifPresent(entry -> study.sense(entry.choice(Sense.class)));
    residualCount().ifPresent(study::residuals);
    if (!formulas.isEmpty()) {
      setGoal(study, goalKey(), formulas.stream().map(f -> f.simplified(variables)).toList());
    }
    rules.forEach(rule -> study.nonlinear(rule.on(rule.formula().simplified(variables))));
    return study.build();
  }

  private static void setGoal(Study.Builder study, String key, List<OutputFunction> functions) {
    switch (key) {
      case "minimize" -> study.minimize(functions.get(0));
      case "maximize" -> study.maximize(functions.get(0));
      default -> study.residuals(functions);
    }
  }

  /** Whether formulas of the variables give the values, and no program or experiment. */
  private boolean isFormula() {
    return goal.isPresent()
        && residualCount().isEmpty()
        && section.get("command").isEmpty()
        && section.get("outputs").isEmpty();
  }

  private String goalKey() {
    return goal.orElseThrow().key();
  }

  /**
   * Refuses keys that do not go together. It comes before any formula, whose names depend on them.
   */
  void check() {
    section.allowOnly(KEYS);
    long goals = GOALS.stream().map(section::get).flatMap(Optional::stream).count();
    boolean hasCommand = section.get("command").isPresent();
    if (goals > 1 || section.keys().isEmpty()) {
      throw section.error(
          "[objective] needs exactly one of minimize, maximize and residuals, or else a command"
              + (goals > 1 ? "" : "; for ask and tell, sense or outputs will do"));
    }
    for (Entry entry : section.entries()) {
      if (isFormula() && !GOALS.contains(entry.key())) {
        throw entry.error("this key is for a command, not for a formula");
      }
      if (!hasCommand && CommandKeys.ALL.contains(entry.key())) {
        throw entry.error("this key is for a command, and there is none");
      }
    }
    goal.ifPresent(entry -> checkGoal(entry, hasCommand));
  }

  private void checkGoal(Entry entry, boolean hasCommand) {
    boolean isCount = residualCount().isPresent();
    boolean hasOutputs = section.get("outputs").isPresent();
    if (isCount && hasOutputs) {
      throw entry.error(
          "a count takes the place of outputs; with named outputs, list formulas of them");
    }
    if (hasCommand && !isCount && !hasOutputs) {
      throw entry.error(
          "beside a command, a formula needs outputs = [...] to name what the program prints");
    }
    if (section.get("sense").isPresent()) {
      throw section.get("sense").get().error(entry.key() + " states the sense already");
    }
  }

  private Optional<Integer> residualCount() {
    return section.get("residuals").filter(entry -> !entry.isList()).map(ObjectiveSection::count);
  }

  private static int count(Entry entry) {
    int count = entry.text().matches("\\d{1,7}") ? Integer.parseInt(entry.text()) : 0;
    if (count < 1 || count > MAX_RESIDUALS) {
      throw entry.error("expected a list of formulas, or a count from 1 to " + MAX_RESIDUALS);
    }
    return count;
  }

  private static List<Formula> formulas(Entry goal, Scope scope) {
    List<Entry> entries = goal.key().equals("residuals") ? goal.elements() : List.of(goal);
    if (entries.isEmpty()) {
      throw goal.error("the list is empty");
    }
    return entries.stream().map(entry -> entry.formula(scope::formula)).toList();
  }

  private static void addNames(Entry list, List<String> variables, Set<String> names) {
    if (!list.isList() || list.elements().isEmpty()) {
      throw list.error("expected a list of names, such as [\"cost\", \"viscosity\"]");
    }
    for (Entry entry : list.elements()) {
      String name = entry.text();
      if (name.isBlank()) {
        throw entry.error("a name is empty");
      }
      if (variables.contains(name) || !names.add(name)) {
        String other = variables.contains(name) ? "a variable" : "another output";
        throw entry.error(Hints.quote(name) + " is the name of " + other + " already");
      }
    }
  }
}
