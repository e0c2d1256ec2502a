package edgewise.cli.solve;

import edgewise.cli.common.Csv;
import edgewise.io.error.InputException;
import edgewise.io.internal.Replacement;
import edgewise.problem.Outcome;
import edgewise.problem.Region;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes each evaluation as a row of CSV as soon as it is known. An old file is replaced only when
 * the run has ended, and a full disk ends the history but not the run.
 */
final class History implements Listener, AutoCloseable {
  /** How every history begins. */
  static final String MARK = "evaluation,seconds,objective,best,";

  private final Path file;
  private final Region region;
  private final Consumer<String> warnings;
  private @Nullable Replacement replacement;
  private @Nullable InputException failure;
  private String best = "";

  History(Path file, Region region, Consumer<String> warnings) {
    this.file = file;
    this.region = region;
    this.warnings = warnings;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Evaluated evaluation && failure == null) {
      write(row(evaluation));
    }
  }

  /** Throws {@link InputException} if any row could not be written. */
  @Override
  public void close() {
    try (Replacement written = replacement) {
      if (written != null && failure == null) {
        written.commit();
      }
    } catch (IOException e) {
      throw new InputException(file, e);
    }
    if (failure != null) {
      throw failure;
    }
  }

  private void write(String row) {
    try {
      String text = replacement == null ? header() + row : row;
      if (replacement == null) {
        replacement = Replacement.of(file);
      }
      replacement.out().write(text.getBytes(StandardCharsets.UTF_8));
    } catch (IOException e) {
      failure = new InputException(file, e);
      warnings.accept("the history stops here: " + failure.getMessage());
    }
  }

  private String header() {
    StringJoiner header = new StringJoiner(",", MARK, ",failure\n");
    region.variables().forEach(variable -> header.add(Csv.text(variable.name())));
    return header.toString();
  }

  private String row(Event.Evaluated evaluation) {
    Outcome outcome = evaluation.outcome();
    String value = outcome instanceof Outcome.Value found ? Double.toString(found.value()) : "";
    best = evaluation.best() ? value : best;
    StringJoiner row = new StringJoiner(",", "", "\n");
    row.add(Integer.toString(evaluation.call()));
    row.add(Double.toString(evaluation.elapsed().toMillis() / 1e3)).add(value).add(best);
    for (int j = 0; j < evaluation.point().size(); j++) {
      row.add(evaluation.point().text(j));
    }
    return row.add(outcome instanceof Outcome.Failure failed ? Csv.text(failed.cause()) : "")
        .toString();
  }
}
