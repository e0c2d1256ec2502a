package edgewise.io.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.io.error.InputException;
import edgewise.io.internal.Digests;
import edgewise.io.internal.Hints;
import edgewise.io.internal.journal.Header;
import edgewise.io.internal.journal.JournalReader;
import edgewise.io.internal.journal.LockedFile;
import edgewise.io.internal.journal.Records;
import edgewise.io.internal.journal.Stored;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.RunAbortedException;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import edgewise.run.Cache.Entry;
import edgewise.run.OutputCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * An append-only file of evaluations, each on the disk before the search uses it. Run again with
 * the same problem and options, the search retraces it for free and ends where an unbroken run
 * would have. With other options or constraints it still pays for no point twice.
 *
 * <pre>{@code
 * try (Journal journal = Journal.open(Path.of("wing.journal"), problem, "mesh 3")) {
 *   Result result = Edgewise.solve(problem, Options.builder().cache(journal).build());
 * }
 * }</pre>
 */
public final class Journal implements OutputCache, AutoCloseable {
  private final LockedFile file;
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Entry, Outputs> several = new HashMap<>();
  private final int width;

  /** A choice in opening a journal. */
  public enum Flag {
    /** Uses the stored values although the objective has changed. The journal remembers this. */
    TRUST
  }

  private Journal(LockedFile file, int width, List<Stored> stored) {
    this.file = file;
    this.width = width;
    stored.forEach(this::remember);
  }

  /**
   * Opens or creates the journal of an objective that is {@link Identifiable}, such as a formula or
   * a program. See {@link #open(Path, Problem, String, Flag...)}.
   *
   * @throws IllegalArgumentException for any other objective, whose changes it could not notice
   */
  public static Journal open(Path file, Problem problem, Flag... flags) {
    return open(file, Study.of(problem), flags);
  }

  /** Does the same for a study. */
  public static Journal open(Path file, Study study, Flag... flags) {
    if (study.objective().filter(Identifiable.class::isInstance).isEmpty()) {
      throw new IllegalArgumentException(
          "a journal cannot tell when Java code changes; open it with a version label");
    }
    return open(file, study, "", flags);
  }

  /**
   * Opens or creates a journal, and holds its lock until it is closed. A torn last record is
   * dropped.
   *
   * @param version a label to change when the objective changes, which Java code cannot reveal
   * @throws InputException if the file is in use, damaged, no journal, or that of another objective
   *     or other variables
   */
  public static Journal open(Path file, Problem problem, String version, Flag... flags) {
    return open(file, Study.of(problem), version, flags);
  }

  /** Does the same for a study. */
  public static Journal open(Path file, Study study, String version, Flag... flags) {
    Header header = header(study, version);
    try {
      LockedFile locked = LockedFile.open(file);
      try {
        return resume(locked, header, List.of(flags));
      } catch (IOException | RuntimeException | OutOfMemoryError e) {
        locked.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  @Override
  public synchronized List<Entry> entries() {
    return List.copyOf(entries);
  }

  @Override
  public synchronized Outputs outputs(Entry entry) {
    Outputs outputs = several.isEmpty() ? null : several.get(entry);
    return outputs == null ? Outputs.of(entry.outcome()) : outputs;
  }

  @Override
  public void store(Entry entry) {
    OutputCache.super.store(entry);
  }

  @Override
  public synchronized void store(int number, Point point, Outputs outputs) {
    if (outputs.size() > 0 && outputs.size() != width) {
      throw new IllegalArgumentException(
          "this journal is for " + width + " outputs, not " + outputs.size());
    }
    Stored entry = new Stored(number, point, outputs);
    byte[] line = Records.line(entry);
    try {
      file.append(line);
    } catch (IOException e) {
      throw new RunAbortedException(
          ("%s: cannot write to the journal: %s. Its records are intact: make room and run again."
                  + " To keep the last evaluation too, first append this line:%n%s")
              .formatted(file.name(), e.getMessage(), new String(line, UTF_8).strip()),
          e);
    }
    remember(entry);
  }

  @Override
  public synchronized void close() {
    file.close();
  }

  private void remember(Stored stored) {
    Entry entry = stored.entry();
    entries.add(entry);
    if (stored.outputs().size() > 1) {
      several.put(entry, stored.outputs());
    }
  }

  private static Header header(Study study, String version) {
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
        parts);
  }

  private static Journal resume(LockedFile file, Header header, List<Flag> flags)
      throws IOException {
    JournalReader.Contents contents = JournalReader.read(file);
    if (!contents.entries().isEmpty()) {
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
    return new Journal(file, header.width(), contents.entries());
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
