package edgewise.io.internal.csv;

import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.cdd.Numbers;
import edgewise.number.Rational;
import edgewise.polyhedra.VPolyhedron;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/**
 * Reads generators from a table with one in each row: n numbers for a ray, or n + 1 as in an .ext
 * file. The last line above the numbers may name the columns, and titles are skipped.
 */
public final class GeneratorCsv {
  private static final char SPACES = ' ';

  /** A comma comes after the others, since it may be a decimal mark beside them. */
  private static final List<Character> SEPARATORS = List.of(';', '\t', '|', ',');

  private static final Pattern NUMBER_FIRST =
      Pattern.compile("(?i)[\\s\"]*+[-+–(]?(\\.?\\d|(nan|inf)\\b)");
  private static final Pattern EMPTY = Pattern.compile("[\\s\",;|]*+");

  /** A spreadsheet's #DIV/0! or #N/A begins no comment. */
  private static final Pattern COMMENT = Pattern.compile("\\s*+#(?![A-Z/0]{3,}+[!?]?[,;\\t|])");

  private static final Pattern WHITESPACE = Pattern.compile("\\s+");

  private final TextFile text;
  private final List<String> variables;
  private final Consumer<String> warnings;
  private final int dimension;
  private final VPolyhedron.Builder generators;
  private final Numbers numbers;
  private char separator = SPACES;
  private Notation notation = new Notation(SPACES);

  /** 1 if the first column numbers the rows, as pandas and R write it under an empty heading. */
  private int labels;

  /** The numbers in each row; 0 before the first. */
  private int width;

  private List<String> headings = List.of();

  /** The column of each entry of a generator. */
  private List<Integer> order = List.of();

  private GeneratorCsv(TextFile text, List<String> variables, Consumer<String> warnings) {
    this.text = text;
    this.variables = variables;
    this.warnings = warnings;
    dimension = variables.size();
    generators = VPolyhedron.builder(dimension);
    numbers = new Numbers(text, this::parse);
  }

  public static VPolyhedron read(Path file, List<String> variables, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file, Numbers.MAX_TEXT_MEGABYTES)) {
      return new GeneratorCsv(text, variables, warning -> warnings.accept(file + ": " + warning))
          .generators();
    }
  }

  private VPolyhedron generators() {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      if (EMPTY.matcher(line).matches() || COMMENT.matcher(line).lookingAt()) {
        continue;
      }
      if (width == 0) {
        chooseSeparator(line);
      }
      List<String> cells = cells(line);
      if (width > 0 || NUMBER_FIRST.matcher(line).lookingAt() || hasOnlyABadStart(cells)) {
        add(cells.subList(labels, cells.size()));
      } else {
        labels = cells.get(0).isEmpty() ? 1 : 0;
        headings = cells.stream().skip(labels).map(String::strip).toList();
      }
    }
    if (width == 0) {
      throw text.error(
          0, "no row begins with a number; for the origin alone, write a row of zeros");
    }
    return generators.build();
  }

  /** Tells a generator whose first cell is damaged from a header, which may be skipped. */
  private boolean hasOnlyABadStart(List<String> cells) {
    return separator != SPACES
        && cells.size() >= Math.max(dimension, 2)
        && !cells.get(0).isEmpty()
        && cells.stream().skip(1).allMatch(cell -> NUMBER_FIRST.matcher(cell).lookingAt());
  }

  private void chooseSeparator(String line) {
    separator =
        SEPARATORS.stream()
            .filter(candidate -> Cells.split(line, candidate).cells().size() > 1)
            .findFirst()
            .orElse(SPACES);
    notation = new Notation(separator);
  }

  /** Without the empty cells that spreadsheets leave at the end. */
  private List<String> cells(String line) {
    String record = separator == SPACES ? WHITESPACE.matcher(line.strip()).replaceAll(" ") : line;
    Cells split = Cells.split(record, separator);
    if (split.isOpen() && width > 0) {
      throw text.error("a quote is not closed; is the file cut short?");
    }
    int end = split.cells().size();
    while (end > 1 && split.cells().get(end - 1).isEmpty()) {
      end--;
    }
    return split.cells().subList(0, end);
  }

  private void add(List<String> cells) {
    requireWidth(cells.size());
    cells.forEach(notation::observe);
    List<Rational> row = new ArrayList<>(width == dimension ? List.of(Rational.ZERO) : List.of());
    if (order.isEmpty()) {
      order = Headings.order(headings, variables, width, warnings);
    }
    order.forEach(column -> row.add(numbers.read(cells.get(column))));
    if (!row.get(0).isZero() && !row.get(0).equals(Rational.ONE)) {
      throw text.error("a row of " + width + " numbers begins with 1 for a point or 0 for a ray");
    }
    numbers.countRow();
    generators.row(row);
  }

  private void requireWidth(int found) {
    if (width == 0 && (found == 0 || (found != dimension && found != dimension + 1))) {
      throw text.error(
          "expected one generator of %d numbers in each row, but this row has %d"
              .formatted(dimension, found));
    }
    if (width > 0 && found != width) {
      throw text.error("the rows above have " + width + " numbers, but this row has " + found);
    }
    width = found;
  }

  private Rational parse(String cell) {
    try {
      return notation.parse(cell);
    } catch (NumberFormatException e) {
      throw text.error(Hints.printable(String.valueOf(e.getMessage())));
    }
  }
}
