package edgewise.io.internal.problem;

import edgewise.io.internal.formula.FormulaBox;
import edgewise.io.internal.formula.Scope;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import java.util.List;
import java.util.Optional;

/** Reads the section [objective]. */
final class ObjectiveSection {
  private static final List<String> KEYS =
      List.of(
          "minimize", "maximize", "command", "sense", "protocol", "workdir", "version", "timeout");
  private static final List<String> KINDS = KEYS.subList(0, 3);

  private ObjectiveSection() {}

  static Problem read(Table section, Region region, Scope scope) {
    section.allowOnly(KEYS);
    List<Entry> kinds = KINDS.stream().map(section::get).flatMap(Optional::stream).toList();
    if (kinds.size() != 1) {
      throw section.error("[objective] needs exactly one of minimize, maximize and command");
    }
    Entry objective = kinds.get(0);
    if (objective.key().equals("command")) {
      throw objective.error("not available yet");
    }
    for (Entry entry : section.entries()) {
      if (!KINDS.contains(entry.key())) {
        throw entry.error("this key is for a command, not for a formula");
      }
    }
    return new Problem(
        region,
        objective.key().equals("minimize") ? Sense.MINIMIZE : Sense.MAXIMIZE,
        new FormulaBox(objective.formula(scope::formula), FormulaBox.DOUBLES));
  }
}
