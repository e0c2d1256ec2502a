package edgewise.io.internal.cdd;

import edgewise.io.internal.Hints;
import edgewise.io.internal.TextFile;
import edgewise.number.Rational;
import edgewise.polyhedra.Conversion;
import edgewise.polyhedra.ConversionOptions;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import edgewise.polyhedra.VPolyhedron;
import edgewise.problem.Region;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

/** Reads one polyhedron in the format of cddlib and lrs. */
public final class CddReader {
  private static final List<String> NUMBER_TYPES = List.of("integer", "rational", "real");
  private static final int UNKNOWN = -1;

  private final TextFile text;
  private final WordStream words;
  private final Keywords keywords;
  private final Consumer<String> warnings;
  private int declaredRows;
  private int columns;
  private int rows;

  /** The line of the first row that begins with a negative number, which no generator may. */
  private int negativeLine;

  private CddReader(TextFile text, Consumer<String> warnings) {
    this.text = text;
    this.warnings = warnings;
    words = new WordStream(text);
    keywords = new Keywords(text, words);
  }

  public static Polyhedron read(Path file, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file, Numbers.MAX_TEXT_MEGABYTES)) {
      return read(text, warnings);
    }
  }

  public static Polyhedron read(TextFile text, Consumer<String> warnings) {
    return new CddReader(text, warnings).polyhedron();
  }

  /** The file's set, over x1, x2, ... and with rows row1, row2, .... */
  public static Region region(Path file, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file, Numbers.MAX_TEXT_MEGABYTES)) {
      Polyhedron polyhedron = read(text, warnings);
      if (polyhedron instanceof VPolyhedron) {
        warnings.accept(file + " holds generators; the rows are those that convert prints for it");
        Conversion conversion = polyhedron.convert(ConversionOptions.defaults());
        polyhedron = conversion.polyhedron().orElseThrow(() -> text.error(0, conversion.message()));
      }
      return ((HPolyhedron) polyhedron).toRegion();
    }
  }

  private Polyhedron polyhedron() {
    if (!keywords.readToMatrix(false)) {
      throw text.error("there is no line 'begin', so this is not a whole .ine or .ext file");
    }
    readSize();
    // An option after the matrix can still change what its rows mean.
    HPolyhedron.Builder matrix = HPolyhedron.builder(columns - 1);
    readRows(matrix);
    if (keywords.readToMatrix(true)) {
      warn("only the first matrix is read, and nothing from line " + text.line() + " on");
    }
    if (!keywords.isStated() && TextFile.extension(text.file()).equals("ext")) {
      warn("no line says V-representation, so the rows are read as inequalities");
    }
    Set<Integer> linearity = keywords.linearity(rows);
    return keywords.saysGenerators()
        ? generators(matrix.build(), linearity)
        : inequalities(matrix, linearity);
  }

  private HPolyhedron inequalities(HPolyhedron.Builder matrix, Set<Integer> linearity) {
    for (int j = 1; j < columns && keywords.saysNonnegative(); j++) {
      List<Rational> bound = new ArrayList<>(Collections.nCopies(columns, Rational.ZERO));
      bound.set(j, Rational.ONE);
      matrix.row(bound);
    }
    return matrix.linearity(linearity).build();
  }

  private VPolyhedron generators(Polyhedron matrix, Set<Integer> linearity) {
    if (negativeLine > 0) {
      throw text.error(negativeLine, "a generator begins with 1 for a point or 0 for a ray");
    }
    if (keywords.saysNonnegative()) {
      throw text.error(0, "nonnegative applies to inequalities only");
    }
    VPolyhedron.Builder builder = VPolyhedron.builder(columns - 1);
    matrix.rows().forEach(builder::row);
    return builder.linearity(linearity).build();
  }

  private void readSize() {
    String first = word();
    declaredRows = first.startsWith("*") ? UNKNOWN : count(first, "rows");
    columns = count(word(), "columns");
    if (columns < 1 || columns > Numbers.MAX_COLUMNS) {
      throw text.error("the number of columns must be from 1 to " + Numbers.MAX_COLUMNS);
    }
    if ((long) declaredRows * columns > Numbers.MAX_ENTRIES) {
      throw text.error(
          "the matrix is larger than the limit of " + Numbers.MAX_ENTRIES + " entries");
    }
    String type = word();
    if (!NUMBER_TYPES.contains(type.toLowerCase(Locale.ROOT))) {
      throw text.error(Hints.unknown("number type", type, NUMBER_TYPES));
    }
  }

  private void readRows(HPolyhedron.Builder matrix) {
    Numbers numbers = new Numbers(text, text::number);
    numbers.expectRows(declaredRows);
    List<Rational> row = new ArrayList<>(columns);
    for (String word = word(); !word.equalsIgnoreCase("end"); word = word()) {
      if (word.startsWith("V#") || word.startsWith("F#")) {
        // lrs's printcobasis and incidence.
        words.skipLine();
        continue;
      }
      row.add(numbers.read(word));
      if (rows == declaredRows) {
        throw text.error("expected 'end' after the " + rows + " rows of " + columns + " numbers");
      }
      if (negativeLine == 0 && row.size() == 1 && row.get(0).signum() < 0) {
        negativeLine = text.line();
      }
      if (row.size() == columns) {
        numbers.countRow();
        matrix.row(row);
        row.clear();
        rows++;
      }
    }
    requireWhole(row.size());
  }

  private void requireWhole(int leftOver) {
    if (leftOver > 0 || rows < declaredRows) {
      String expected = declaredRows == UNKNOWN ? "whole" : String.valueOf(declaredRows);
      throw text.error(
          "expected %s rows of %d numbers before 'end', but found %d numbers"
              .formatted(expected, columns, (long) rows * columns + leftOver));
    }
  }

  private int count(String word, String what) {
    if (!Keywords.isCount(word) && word.chars().allMatch(c -> c >= '0' && c <= '9')) {
      throw text.error(
          "the number of %s, %s, is past the limit of %d entries"
              .formatted(what, Hints.quote(word), Numbers.MAX_ENTRIES));
    }
    if (!Keywords.isCount(word)) {
      throw text.error(
          "expected the number of %s, as in '4 3 integer', but found %s"
              .formatted(what, Hints.quote(word)));
    }
    return Integer.parseInt(word);
  }

  private String word() {
    String word = words.next();
    if (word == null) {
      throw text.error("the file is cut short: there is no 'end'");
    }
    return word;
  }

  private void warn(String message) {
    warnings.accept(text.file() + ": " + message);
  }
}
