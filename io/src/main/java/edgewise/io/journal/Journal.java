package edgewise.io.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import edgewise.io.error.InputException;
import edgewise.io.internal.journal.Header;
import edgewise.io.internal.journal.LockedFile;
import edgewise.io.internal.journal.Records;
import edgewise.io.internal.journal.Stored;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.RunAbortedException;
import edgewise.problem.Study;
import edgewise.run.Cache.Entry;
import edgewise.run.OutputCache;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
   * Opens or creates a journal, and holds its lock until it is closed. A last record that was cut
   * short is dropped.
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
    Header header = JournalFile.header(study, version, /* asks= */ false);
    JournalFile opened = JournalFile.open(file, header, List.of(flags));
    return new Journal(opened.file(), header.width(), opened.contents().entries());
  }

  /** Returns a sentence for the user if the file system has no locks to keep other runs out. */
  public Optional<String> lockWarning() {
    return file.warning();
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
}
