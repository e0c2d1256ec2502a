package edgewise.io.journal;

import edgewise.io.error.InputException;
import edgewise.io.internal.Digests;
import edgewise.io.internal.Hints;
import edgewise.io.internal.journal.Header;
import edgewise.io.internal.journal.JournalReader;
import edgewise.io.internal.journal.LockedFile;
import edgewise.io.internal.journal.Records;
import edgewise.io.internal.journal.Stored;
import edgewise.io.journal.Journal.Flag;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** An open journal that is known to be a study's, and what it held when it was opened. */
record JournalFile(LockedFile file, JournalReader.Contents contents) {
  /** Opens or creates the file, and leaves it ready for appending under this header. */
  static JournalFile open(Path file, Header header, List<Flag> flags) {
    try {
      LockedFile locked = LockedFile.open(file);
      try {
        return resume(locked, header, flags);
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        locked.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  static Header header(Study study, String version, boolean asks) {
    Map<String, String> parts = new HashMap<>();
    if (study.objective().orElse(null) instanceof Identifiable objective) {
      parts.putAll(objective.identity());
    }
    parts.merge("version", version, String::concat);
    parts.values().removeIf(String::isEmpty);
    parts.replaceAll((name, text) -> Digests.of(text));
    return new Header(
        study.region().variables().stream().map(Variable::name).toList(),
        study.outputs().size() > 1 ? study.outputs() : List.of(),
        parts,
        asks);
  }

  private static JournalFile resume(LockedFile file, Header header, List<Flag> flags)
      throws IOException {
    JournalReader.Contents contents = JournalReader.read(file);
    if (!contents.lines().isEmpty()) {
      Header stored = contents.header().orElseThrow();
      requireSameOrder(file.name(), "variable", stored.variables(), header.variables());
      requireSameOrder(file.name(), "output", stored.outputs(), header.outputs());
      if (!flags.contains(Flag.TRUST)) {
        requireSameObjective(file.name(), stored, header, contents.entries());
      }
    }
    file.continueAt(contents.intactBytes());
    if (contents.lacksNewline()) {
      file.append(new byte[] {'\n'});
    }
    if (contents.header().filter(header::equals).isEmpty()) {
      file.append(Records.line(header));
    }
    return new JournalFile(file, contents);
  }

  /** No trust can mend these: the stored numbers would be read as other variables' or outputs'. */
  private static void requireSameOrder(
      Path file, String kind, List<String> stored, List<String> names) {
    if (stored.size() != names.size()) {
      throw new InputException(
          file,
          "the journal has %d %s%s and the problem has %d; use a new journal"
              .formatted(
                  Math.max(1, stored.size()),
                  kind,
                  stored.size() > 1 ? "s" : "",
                  Math.max(1, names.size())));
    }
    Set<String> known = Set.copyOf(stored);
    for (int j = 0; j < names.size(); j++) {
      if (known.contains(names.get(j)) && !names.get(j).equals(stored.get(j))) {
        throw new InputException(
            file,
            "the %s %s has moved; restore the order of the %ss, or use a new journal"
                .formatted(kind, Hints.quote(names.get(j)), kind));
      }
    }
  }

  private static void requireSameObjective(
      Path file, Header stored, Header header, List<Stored> entries) {
    List<String> changes = new ArrayList<>(stored.changesIn(header));
    if (entries.stream().allMatch(entry -> entry.point().exact().isEmpty())) {
      changes.remove(Header.PRECISION);
    }
    if (!stored.variables().equals(header.variables())) {
      changes.add("variables' names");
    }
    if (!stored.outputs().equals(header.outputs())) {
      changes.add("outputs' names");
    }
    if (!changes.isEmpty()) {
      throw new InputException(
          file,
          ("this is the journal of a different objective: the %s changed; use a new journal, or"
                  + " --trust-journal if its values still hold")
              .formatted(Hints.printable(String.join(" and the ", changes))));
    }
  }
}
