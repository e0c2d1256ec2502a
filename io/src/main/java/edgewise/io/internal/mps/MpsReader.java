package edgewise.io.internal.mps;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.SteppedRegion;
import edgewise.io.internal.TextFile;
import edgewise.number.Rational;
import edgewise.problem.Sense;
import edgewise.program.Program;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads an MPS or QPS file, by CPLEX's rules where tools differ. */
public final class MpsReader {
  private static final int MAX_MEGABYTES = 100;

  private static final List<String> ROW_TYPES = List.of("N", "L", "G", "E");
  private static final List<String> BOUND_TYPES = List.of("LO", "UP", "FX", "FR", "MI", "PL");
  private static final List<String> SENSES = List.of("MIN", "MINIMIZE", "MAX", "MAXIMIZE");

  private static final Pattern PULP_MAXIMIZES =
      Pattern.compile("(?i)\\*\\s*+SENSE\\s*+:\\s*+Max(imize)?\\s*+");
  private static final Pattern TRAILING_COMMENT = Pattern.compile("\\s[*$].*+");

  private final TextFile text;
  private final Consumer<String> warnings;
  private final Contents contents;
  private final Layout layout;
  private final Numbers numbers;

  /** The first set that each section names; any other is skipped. */
  private final Map<Section, String> sets = new EnumMap<>(Section.class);

  private final Set<Section> warnedOfSets = EnumSet.noneOf(Section.class);
  private Section section = Section.NAME;
  private Sense sense = Sense.MINIMIZE;
  private @Nullable String objectiveName;
  private boolean amidIntegers;
  private IntegerColumns integers = IntegerColumns.refused();

  private MpsReader(TextFile text, Consumer<String> warnings) {
    this.text = text;
    this.warnings = warnings;
    contents = new Contents(text);
    layout = new Layout(contents.rowNames(), contents.columnNames());
    numbers = new Numbers(text);
  }

  public static Program read(Path file, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file, MAX_MEGABYTES)) {
      return read(text, warnings);
    }
  }

  /** Reads the columns and rows alone, which may then have integer columns. */
  public static SteppedRegion region(Path file, Consumer<String> warnings) {
    try (TextFile text = TextFile.open(file, MAX_MEGABYTES)) {
      MpsReader reader = new MpsReader(text, warnings);
      reader.integers = IntegerColumns.accepted();
      return reader.integers.of(
          reader.program().region(), message -> warnings.accept(file + ": " + message));
    }
  }

  static Program read(TextFile text, Consumer<String> warnings) {
    return new MpsReader(text, warnings).program();
  }

  private Program program() {
    for (String line = text.nextLine(); line != null; line = text.nextLine()) {
      List<String> words = Card.words(line);
      if (words.isEmpty()) {
        continue;
      }
      if (isComment(line, words.get(0))) {
        readComment(line);
      } else if (section != Section.ENDATA || Section.mayFollowEnd(line, words)) {
        if (section != Section.NAME
            && !text.isLineEnded()
            && !words.get(0).equalsIgnoreCase("ENDATA")) {
          throw cutShort();
        }
        readLine(line, words);
      }
    }
    if (section != Section.ENDATA) {
      throw text.line() == 0 ? new InputException(text.file(), "the file is empty") : cutShort();
    }
    if (contents.columnNames().isEmpty()) {
      throw text.error("the program has no columns");
    }
    return contents.program(sense, contents.objective(objectiveName), warnings);
  }

  private InputException cutShort() {
    return text.error("the file ends before ENDATA; it may be cut short");
  }

  private static boolean isComment(String line, String firstWord) {
    return line.startsWith("*") || firstWord.equals("*");
  }

  /** PuLP states the sense in a comment at the top. An OBJSENSE section overrules it. */
  private void readComment(String line) {
    if (section == Section.NAME && PULP_MAXIMIZES.matcher(line).matches()) {
      sense = Sense.MAXIMIZE;
    }
  }

  private void readLine(String line, List<String> words) {
    Section opened = Section.openedBy(line, words, section, text);
    if (opened != null) {
      section = opened;
      String argument = withoutComment(line.strip().substring(words.get(0).length()));
      if (!argument.isEmpty()) {
        readArgument(argument);
      }
    } else if (section == Section.NAME) {
      throw text.error("expected a section such as ROWS, but found " + Hints.quote(line.strip()));
    } else if (section == Section.OBJSENSE || section == Section.OBJNAME) {
      readArgument(withoutComment(line.strip()));
    } else if (section == Section.COLUMNS && line.contains("'MARKER'")) {
      amidIntegers = !line.contains("'INTEND'");
    } else if (section != Section.OBJECT) {
      readCard(layout.read(section, line, words));
    }
  }

  private static String withoutComment(String argument) {
    return TRAILING_COMMENT.matcher(argument).replaceFirst("").strip();
  }

  private void readArgument(String argument) {
    if (section == Section.OBJSENSE) {
      String word = argument.toUpperCase(Locale.ROOT);
      if (!SENSES.contains(word)) {
        throw text.error(Hints.unknown("sense", argument, SENSES));
      }
      sense = word.startsWith("MAX") ? Sense.MAXIMIZE : Sense.MINIMIZE;
    } else if (section == Section.OBJNAME) {
      objectiveName = argument;
    } else if (section == Section.QSECTION
        && !contents.row(argument).equals(contents.objective(objectiveName))) {
      throw text.error("quadratic constraints (QSECTION of a row) are not supported");
    }
  }

  private void readCard(Card card) {
    if (!Layout.hasShape(section, card)) {
      throw text.error("a line of " + section + " needs " + expectedFields());
    }
    if (section == Section.ROWS) {
      readRow(card);
    }
    for (Card.Entry entry : card.entries()) {
      switch (section) {
        case COLUMNS -> readCoefficient(card.name(), entry);
        case RHS, RANGES, BOUNDS -> readMemberOfSet(card, entry);
        default -> readCurvature(contents.column(card.name()), entry);
      }
    }
  }

  private String expectedFields() {
    return switch (section) {
      case ROWS -> "a type and a name";
      case COLUMNS -> "a column, then one or two rows, each with a number";
      case RHS, RANGES -> "a set, then one or two rows, each with a number";
      case BOUNDS -> "a type, a set, a column and, but for FR, MI and PL, a number";
      default -> "two columns and a number";
    };
  }

  private void readRow(Card card) {
    if (!ROW_TYPES.contains(card.code())) {
      throw text.error(
          "unknown row type " + Hints.quote(card.code()) + "; expected one of N, L, G, E");
    }
    contents.addRow(card.name(), Row.Type.valueOf(card.code()));
  }

  private void readCoefficient(String column, Card.Entry entry) {
    if (amidIntegers) {
      integers.add(column, text);
    }
    contents.addCoefficient(
        entry.name(), contents.addColumn(column), numbers.finite(entry.number()));
  }

  private void readMemberOfSet(Card card, Card.Entry entry) {
    String set = card.name();
    if (!set.isEmpty() && !sets.computeIfAbsent(section, first -> set).equals(set)) {
      if (warnedOfSets.add(section)) {
        warn("only the first set of " + section + " is used, not " + Hints.quote(set));
      }
    } else if (section == Section.BOUNDS) {
      readBound(card.code(), contents.column(entry.name()), entry.number());
    } else {
      readSide(contents.row(entry.name()), entry);
    }
  }

  private void readSide(Row row, Card.Entry entry) {
    String name = Hints.quote(entry.name());
    if ((section == Section.RHS ? row.right : row.range) != null) {
      throw text.error("row " + name + " has a second entry in " + section);
    }
    if (section == Section.RANGES) {
      row.range = numbers.bound(entry.number());
      if (row.type == Row.Type.N) {
        warn("the range of " + name + " is ignored, since it is an N row");
      }
    } else {
      row.right =
          row.type == Row.Type.N ? numbers.finite(entry.number()) : numbers.bound(entry.number());
      if (row.cannotReach(row.right)) {
        throw text.error(
            "row " + name + " cannot reach its right-hand side: 1e20 or more is infinite");
      }
    }
  }

  private void readBound(String type, Column column, String number) {
    if (List.of("BV", "LI", "UI").contains(type)) {
      integers.add(column.name, text);
    }
    integers.noteBound(column.name);
    switch (type) {
      case "LO", "LI" -> column.setMin(bound(column, number, -1));
      case "UP", "UI" -> column.setMax(bound(column, number, 1));
      case "MI" -> column.setMin(null);
      case "PL" -> column.setMax(null);
      case "FX" -> {
        column.setMin(bound(column, number, -1));
        column.setMax(bound(column, number, 1));
      }
      case "FR" -> {
        column.setMin(null);
        column.setMax(null);
      }
      case "BV" -> {
        column.setMin(Rational.ZERO);
        column.setMax(Rational.ONE);
      }
      case "SI" -> throw notContinuous(column.name, "semi-integer");
      case "SC" -> throw notContinuous(column.name, "semi-continuous");
      default ->
          throw text.error(
              "unknown bound type %s; expected one of %s"
                  .formatted(Hints.quote(type), String.join(", ", BOUND_TYPES)));
    }
  }

  /** Null for an infinity on the bound's own side. */
  private @Nullable Rational bound(Column column, String number, int side) {
    Rational value = numbers.bound(number);
    if (Numbers.isInfinite(value) && value.signum() != side) {
      throw text.error(
          "column "
              + Hints.quote(column.name)
              + " cannot reach its bound: 1e20 or more is infinite");
    }
    return Numbers.isInfinite(value) ? null : value;
  }

  private void readCurvature(Column first, Card.Entry entry) {
    Column second = contents.column(entry.name());
    Rational value = numbers.finite(entry.number());
    boolean mirrored = section != Section.QMATRIX && !first.equals(second);
    if (!contents.addCurvature(first, second, value)
        || (mirrored && !contents.addCurvature(second, first, value))) {
      throw text.error(
          "%s has a second entry for %s and %s%s"
              .formatted(
                  section,
                  Hints.quote(first.name),
                  Hints.quote(second.name),
                  mirrored ? "; both triangles together are a QMATRIX" : ""));
    }
  }

  private InputException notContinuous(String column, String kind) {
    return text.error(
        "column "
            + Hints.quote(column)
            + " is "
            + kind
            + "; only continuous variables are supported");
  }

  private void warn(String message) {
    warnings.accept(text.file() + ", line " + text.line() + ": " + message);
  }
}
