package edgewise.io.internal.csv;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.csv.Sheet.Row;
import edgewise.problem.Observation;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads the results of experiments from a table, as a spreadsheet saves it. */
public final class ResultsCsv {
  private static final Set<String> NO_VALUE =
      Set.of("", "-", "–", "—", "na", "n/a", "#n/a", "null", "none", "pending");
  private static final Set<String> FAILED = Set.of("failed", "fail", "failure");
  // A data frame writes this for an empty cell, and a program for a failure.
  private static final String NAN = "nan";
  private static final Pattern SUMMARY =
      Pattern.compile("(?i)((grand |sub)?totals?|sum|average|mean|median|gesamt|summe):?");

  private final TextFile text;
  private final Sheet sheet;
  private final ResultColumns columns;
  private final Notation notation;
  private final boolean isNumbered;

  /**
   * A row that has a result.
   *
   * @param number the experiment's, or 0 in a table without numbers
   * @param x the recipe as it was made, with NaN where the table does not say
   */
  public record Result(int line, int number, List<Double> x, Outputs outputs) {}

  private ResultsCsv(TextFile text, Study study, boolean isNumbered, Consumer<String> warnings) {
    this.text = text;
    this.isNumbered = isNumbered;
    String example =
        (isNumbered ? ResultColumns.NUMBER + "," : "")
            + String.join(",", ResultColumns.names(study));
    sheet =
        new Sheet(
            text,
            record -> ResultColumns.isHeader(record, study, isNumbered),
            Hints.quote(example),
            warnings);
    columns = ResultColumns.of(sheet.headings(), study, isNumbered, text);
    notation = new Notation(sheet.separator());
  }

  /** Reads answers by their numbers, and leaves out the rows that are still pending. */
  public static List<Result> answers(Path file, Study study, Consumer<String> warnings) {
    return read(file, study, /* isNumbered= */ true, warnings);
  }

  /** Reads results from before a run, each with its whole point. */
  public static List<Observation> earlier(Path file, Study study, Consumer<String> warnings) {
    List<Result> results = read(file, study, /* isNumbered= */ false, warnings);
    if (results.isEmpty()) {
      warnings.accept(file + ": no result follows the header");
    }
    return results.stream()
        .map(
            result ->
                Observation.of(
                    Point.of(result.x().stream().mapToDouble(x -> x).toArray()), result.outputs()))
        .toList();
  }

  private static List<Result> read(
      Path file, Study study, boolean isNumbered, Consumer<String> warnings) {
    if (List.of("xlsx", "xls", "ods").contains(TextFile.extension(file))) {
      throw new InputException(file, "save the sheet as CSV first");
    }
    try (TextFile text = Sheet.open(file)) {
      ResultsCsv table = new ResultsCsv(text, study, isNumbered, warnings);
      return table.rows().stream().map(table::result).flatMap(Optional::stream).toList();
    }
  }

  /** Collects the rows as text, since how a number is read may depend on a later one. */
  private List<Row> rows() {
    List<Row> rows = new ArrayList<>();
    for (Row row = sheet.next(); row != null; row = sheet.next()) {
      List<String> cells = sheet.split(row).cells();
      if (!isRemark(row, cells) && !isUnfilled(cells)) {
        sheet.requireWidth(row, cells);
        Stream.concat(columns.variables().stream(), columns.values().stream())
            .forEach(column -> notation.observe(cell(cells, column)));
        rows.add(row);
      }
    }
    return rows;
  }

  private boolean isRemark(Row row, List<String> cells) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    String first = filled.get(0);
    if (first.startsWith("#") && filled.size() == 1) {
      return true;
    }
    boolean isText = filled.size() == 1 && Character.isLetter(first.charAt(0));
    boolean isComment = first.startsWith("#") && cells.size() != sheet.headings().size();
    boolean skips = isText || isComment || SUMMARY.matcher(first).matches();
    if (skips) {
      sheet.warn(row, "skipped the row that begins with " + Hints.quote(first));
    }
    return skips;
  }

  /** Whether a row is still as ask printed it, under a header that has grown. */
  private boolean isUnfilled(List<String> cells) {
    return isNumbered
        && text.isLineEnded()
        && columns.values().stream().allMatch(column -> column >= cells.size());
  }

  private Optional<Result> result(Row row) {
    Checkpoint.reach(Activity.READING);
    List<String> cells = sheet.split(row).cells();
    return outputs(row, cells)
        .map(
            outputs ->
                new Result(
                    row.line(),
                    isNumbered ? number(row, cells) : 0,
                    columns.variables().stream().map(j -> coordinate(row, cells, j)).toList(),
                    outputs));
  }

  private Optional<Outputs> outputs(Row row, List<String> cells) {
    List<String> words = columns.values().stream().map(column -> word(cells, column)).toList();
    List<Integer> empty =
        columns.values().stream().filter(column -> NO_VALUE.contains(word(cells, column))).toList();
    boolean hasCause =
        empty.size() == words.size() && !NO_VALUE.contains(word(cells, columns.failure()));
    if (hasCause || words.stream().anyMatch(word -> FAILED.contains(word) || word.equals(NAN))) {
      if (words.contains(NAN)) {
        sheet.warn(row, "NaN is read as a failed experiment; an empty cell would be no result yet");
      }
      return Optional.of(
          Outputs.failure(hasCause ? cell(cells, columns.failure()) : "the experiment failed"));
    }
    if (empty.isEmpty()) {
      return Optional.of(
          Outputs.of(columns.values().stream().mapToDouble(k -> value(row, cells, k)).toArray()));
    }
    if (!isNumbered || words.stream().anyMatch(word -> !word.isEmpty())) {
      sheet.warn(
          row,
          "%s has no value, so the row %s; write 'failed' if there will be none"
              .formatted(heading(empty.get(0)), isNumbered ? "stays pending" : "is skipped"));
    }
    return Optional.empty();
  }

  private int number(Row row, List<String> cells) {
    String cell = cell(cells, columns.number());
    if (!cell.matches("#?\\d{1,9}([.,]0{1,2})?")) {
      throw text.error(
          row.line(),
          cell.isEmpty()
              ? "the row has no number; results that were not asked for go under [import] evaluations"
              : Hints.quote(cell) + " is not the number of a point");
    }
    return Integer.parseInt(cell.replaceAll("#|[.,].*", ""));
  }

  private double coordinate(Row row, List<String> cells, int column) {
    if (!cell(cells, column).isEmpty()) {
      return parse(row, cells, column, "");
    }
    if (!isNumbered) {
      throw text.error(row.line(), heading(column) + " is empty; write 0 if that is meant");
    }
    return Double.NaN;
  }

  private double value(Row row, List<String> cells, int column) {
    double value = parse(row, cells, column, "; write a number, 'failed', or nothing yet");
    if (cell(cells, column).endsWith("%")) {
      sheet.warn(row, Hints.quote(cell(cells, column)) + " is read as " + value);
    }
    return value;
  }

  private double parse(Row row, List<String> cells, int column, String advice) {
    String cell = cell(cells, column);
    try {
      double value = notation.parse(cell).doubleValue();
      if (!Double.isFinite(value)) {
        throw new NumberFormatException(Hints.quote(cell) + " is too large");
      }
      return value;
    } catch (NumberFormatException e) {
      String cause = Hints.printable(String.valueOf(e.getMessage()));
      throw text.error(
          row.line(), heading(column) + ": " + cause + (cause.contains(";") ? "" : advice));
    }
  }

  private String heading(int column) {
    return "column " + Hints.quote(sheet.headings().get(column));
  }

  private static String word(List<String> cells, int column) {
    return cell(cells, column).toLowerCase(Locale.ROOT);
  }

  private static String cell(List<String> cells, int column) {
    return column == ResultColumns.ABSENT || column >= cells.size() ? "" : cells.get(column);
  }
}
