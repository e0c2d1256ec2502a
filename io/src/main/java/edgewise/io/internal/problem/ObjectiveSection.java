package edgewise.io.internal.problem;

import edgewise.io.internal.Durations;
import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.FormulaBox;
import edgewise.io.internal.formula.Scope;
import edgewise.io.simulation.Command;
import edgewise.io.simulation.Protocol;
import edgewise.io.simulation.Simulator;
import edgewise.problem.Problem;
import edgewise.problem.Region;
import edgewise.problem.Sense;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads the section [objective]. */
final class ObjectiveSection {
  private static final List<String> KEYS =
      List.of(
          "minimize", "maximize", "command", "sense", "protocol", "workdir", "version", "timeout");
  private static final List<String> KINDS = KEYS.subList(0, 3);

  private ObjectiveSection() {}

  static Problem read(Table section, Region region, Scope scope, Consumer<String> warnings) {
    section.allowOnly(KEYS);
    List<Entry> kinds = KINDS.stream().map(section::get).flatMap(Optional::stream).toList();
    if (kinds.size() != 1) {
      throw section.error("[objective] needs exactly one of minimize, maximize and command");
    }
    Entry objective = kinds.get(0);
    if (objective.key().equals("command")) {
      Sense sense = section.get("sense").map(e -> e.choice(Sense.class)).orElse(Sense.MINIMIZE);
      return new Problem(region, sense, Simulator.of(command(objective, section), warnings));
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

  private static Command command(Entry entry, Table section) {
    List<String> words = entry.elements().stream().map(Entry::verbatim).toList();
    if (words.isEmpty()
        || words.get(0).isBlank()
        || (!entry.isList() && words.get(0).contains(" "))) {
      throw entry.error("expected a list of words, such as [\"python3\", \"simulate.py\"]");
    }
    Command.Builder command = Command.builder(words).folder(entry.folder());
    section.get("protocol").ifPresent(e -> command.protocol(e.choice(Protocol.class)));
    section.get("workdir").ifPresent(e -> command.workdir(workdir(e)));
    section.get("version").ifPresent(e -> command.version(e.text()));
    section.get("timeout").ifPresent(e -> command.timeout(timeout(e)));
    return command.build();
  }

  private static Path workdir(Entry entry) {
    if (!Files.isDirectory(entry.path())) {
      throw entry.error("there is no folder " + Hints.quote(entry.path().toString()));
    }
    return Path.of(entry.verbatim());
  }

  private static Duration timeout(Entry entry) {
    try {
      return Durations.parse(entry.text());
    } catch (IllegalArgumentException e) {
      throw entry.error(String.valueOf(e.getMessage()));
    }
  }
}
