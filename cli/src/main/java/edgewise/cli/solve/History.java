package edgewise.cli.solve;

import edgewise.cli.common.Csv;
import edgewise.io.error.InputException;
import edgewise.io.internal.Replacement;
import edgewise.problem.Outcome;
import edgewise.problem.Study;
import edgewise.run.Assessment;
import edgewise.run.Event;
import edgewise.run.Listener;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes each evaluation as a row of CSV as soon as it is known. An old file is replaced only when
 * the run has ended, and a full disk ends the history but not the run.
 */
final class History implements Listener, AutoCloseable {
  /** How every history begins. */
  static final String MARK = "evaluation,seconds,objective,best,";

  private final Path file;
  private final Study study;
  private final Consumer<String> warnings;
  private @Nullable Replacement replacement;
  private @Nullable InputException failure;
  private String best = "";
  private @Nullable Assessment assessment;

  History(Path file, Study study, Consumer<String> warnings) {
    this.file = file;
    this.study = study;
    this.warnings = warnings;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Assessed assessed) {
      assessment = assessed.assessment();
    } else if (event instanceof Event.Evaluated evaluation && failure == null) {
      write(row(evaluation));
      assessment = null;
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
    study.region().variables().forEach(variable -> header.add(Csv.text(variable.name())));
    // A formula's output named objective would repeat that column's name.
    List<String> taken = List.of((MARK + "violation,failure").split(",", -1));
    study
        .outputs()
        .forEach(name -> header.add(Csv.text(taken.contains(name) ? "output:" + name : name)));
    if (!study.nonlinear().isEmpty()) {
      header.add("violation");
    }
    return header.toString();
  }

  private String row(Event.Evaluated evaluation) {
    Outcome outcome = evaluation.outcome();
    String value = outcome instanceof Outcome.Value found ? Double.toString(found.value()) : "";
    boolean isSatisfied = assessment == null || assessment.isSatisfied();
    best = evaluation.best() && isSatisfied ? value : best;
    StringJoiner row = new StringJoiner(",", "", "\n");
    row.add(Integer.toString(evaluation.call()));
    row.add(Double.toString(evaluation.elapsed().toMillis() / 1e3)).add(value).add(best);
    for (int j = 0; j < evaluation.point().size(); j++) {
      row.add(evaluation.point().text(j));
    }
    outputCells().forEach(row::add);
    return row.add(outcome instanceof Outcome.Failure failed ? Csv.text(failed.cause()) : "")
        .toString();
  }

  /** The outputs and the violation; empty cells after a failure. */
  private List<String> outputCells() {
    int count = study.outputs().size() + (study.nonlinear().isEmpty() ? 0 : 1);
    return assessment == null
        ? Collections.nCopies(count, "")
        : Stream.concat(assessment.outputs().values().stream(), Stream.of(assessment.violation()))
            .limit(count)
            .map(String::valueOf)
            .toList();
  }
}
