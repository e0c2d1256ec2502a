package edgewise.io.journal;

import edgewise.io.error.InputException;
import edgewise.io.internal.csv.ResultsCsv;
import edgewise.io.internal.journal.Asked;
import edgewise.io.internal.journal.Header;
import edgewise.io.internal.journal.Line;
import edgewise.io.internal.journal.LockedFile;
import edgewise.io.internal.journal.Records;
import edgewise.problem.Arithmetic;
import edgewise.problem.Observation;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.run.Options;
import edgewise.run.StudyResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A run whose values come from experiments, perhaps days after they were asked for. All of its
 * state is in a journal, so each step may be taken by another process.
 *
 * <pre>{@code
 * try (Laboratory lab = Laboratory.open(Path.of("cream.journal"), study, options)) {
 *   lab.tell(Path.of("monday.csv"), System.err::println);
 *   lab.ask(4).forEach((number, point) -> System.out.println(number + ": " + point));
 * }
 * }</pre>
 *
 * <p>Results may come in any order, and a late one holds up no other point. Each call that needs
 * the search retraces it from the journal, which suits up to some thousands of experiments. For
 * values that come within one process, {@link edgewise.Optimizer} is faster.
 */
public final class Laboratory implements AutoCloseable {
  private final LockedFile file;
  private final Study study;
  private final Options options;
  private final Ledger ledger = new Ledger();

  /** The last replay's result, until a line is added. */
  private @Nullable StudyResult standing;

  private Laboratory(JournalFile opened, Study study, Options options) {
    this.study = study;
    this.options = options;
    file = opened.file();
    opened.contents().lines().forEach(ledger::add);
  }

  /**
   * Opens or creates a journal, and holds its lock until it is closed. The study needs no
   * objective.
   *
   * @throws IllegalArgumentException if the options have exact arithmetic, a time limit or a cache
   * @throws InputException if the file is in use, damaged, no journal, or that of another study
   */
  public static Laboratory open(Path journal, Study study, Options options, Journal.Flag... flags) {
    if (options.arithmetic() == Arithmetic.EXACT
        || options.maxTime().isPresent()
        || options.cache().isPresent()) {
      throw new IllegalArgumentException(
          "a laboratory has no exact arithmetic, no time limit and no other cache");
    }
    Header header = JournalFile.header(study, "", /* asks= */ true);
    return new Laboratory(JournalFile.open(journal, header, List.of(flags)), study, options);
  }

  /** See {@link Journal#lockWarning}. */
  public Optional<String> lockWarning() {
    return file.warning();
  }

  /** Asks with the last count, or at first with the options' number of workers. */
  public SortedMap<Integer, Point> ask() {
    return ask(ledger.lastCount() > 0 ? ledger.lastCount() : options.workers());
  }

  /**
   * Fills the {@link #pending} points up to a count, and returns them all. There are fewer if the
   * search must first hear of those, and none if it is finished.
   */
  public SortedMap<Integer, Point> ask(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("count must be at least 1");
    }
    List<Asked> batch = new ArrayList<>();
    try (Replay replay = replay()) {
      for (int open = ledger.pending().size(); open < count; open++) {
        Optional<Point> point = replay.next(count);
        if (point.isEmpty()) {
          break;
        }
        Asked asked = new Asked(ledger.lastNumber() + batch.size() + 1, point.get(), count);
        replay.asked(asked);
        batch.add(asked);
      }
      append(batch);
      standing = Standing.of(study, options, ledger, replay);
    }
    return pending();
  }

  /** Returns the points that were asked for and have no result, by their numbers. */
  public SortedMap<Integer, Point> pending() {
    SortedMap<Integer, Point> pending = new TreeMap<>();
    ledger.pending().forEach(asked -> pending.put(asked.number(), asked.point().on(study.grid())));
    return Collections.unmodifiableSortedMap(pending);
  }

  /**
   * Records the result of a point that was made as asked.
   *
   * @throws IllegalArgumentException if the number was not asked for, or has another result
   */
  public void tell(int number, Outputs outputs) {
    Point asked = new Answers(study, ledger, /* replaces= */ false).asked(number);
    tell(number, Observation.of(asked, outputs));
  }

  /**
   * Records a result with the recipe as it was made. If that is within half a step of the point
   * asked for, or 2% of a variable's range, the search takes the result for that point's. Otherwise
   * it counts as another point, and the first is asked for once more.
   *
   * @throws IllegalArgumentException if the number was not asked for, or has another result
   */
  public void tell(int number, Observation made) {
    if (made.point().size() != study.region().variables().size()) {
      throw new IllegalArgumentException(made.point() + " has the wrong length");
    }
    Answers answers = new Answers(study, ledger, /* replaces= */ false);
    List<Double> recipe = Arrays.stream(made.point().toArray()).boxed().toList();
    answers.add(number, recipe, made.outputs().checked(study.outputs()));
    append(answers.news());
  }

  /**
   * Records a CSV table's results, all or none, and returns how many were new. It has the column
   * {@code number}, then {@code objective} or one for each output, and perhaps the recipes as made.
   *
   * @throws InputException if any row is refused
   */
  public int tell(Path table, Consumer<String> warnings) {
    return record(table, /* replaces= */ false, warnings);
  }

  /** Does the same, but a result that differs from the one told before replaces it. */
  public int correct(Path table, Consumer<String> warnings) {
    return record(table, /* replaces= */ true, warnings);
  }

  /** Returns how the run stands. Until it is finished, the status is {@code INTERRUPTED}. */
  public StudyResult result() {
    if (standing == null) {
      try (Replay replay = replay()) {
        standing = Standing.of(study, options, ledger, replay);
      }
    }
    return standing;
  }

  @Override
  public void close() {
    file.close();
  }

  private int record(Path table, boolean replaces, Consumer<String> warnings) {
    Answers answers = new Answers(study, ledger, replaces);
    List<String> remarks = new ArrayList<>();
    for (ResultsCsv.Result row : ResultsCsv.answers(table, study, warnings)) {
      try {
        answers
            .add(row.number(), row.x(), row.outputs())
            .ifPresent(remark -> remarks.add(table + ", line " + row.line() + ": " + remark));
      } catch (IllegalArgumentException e) {
        throw new InputException(table, row.line(), String.valueOf(e.getMessage()));
      }
    }
    append(answers.news());
    remarks.forEach(warnings);
    return answers.news().size();
  }

  private Replay replay() {
    return new Replay(study, options, ledger.lines());
  }

  /** One write, which a full disk undoes as a whole. */
  private void append(List<? extends Line> lines) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    lines.forEach(line -> bytes.writeBytes(Records.line(line)));
    try {
      file.append(bytes.toByteArray());
    } catch (IOException e) {
      throw new InputException(file.name(), e);
    }
    lines.forEach(ledger::add);
    standing = null;
  }
}
