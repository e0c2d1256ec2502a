package edgewise.io.internal.problem;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.Lookalikes;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.peer.ParameterFile;
import edgewise.io.internal.peer.Translation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;

/**
 * The text of a TOML file, which is kept because the parser rounds decimals to doubles. It may be
 * the translation of another tool's file, whose lines the messages then name.
 */
final class TomlText {
  // A hundred times the largest problem of CUTEst that a derivative-free method can solve.
  private static final int MAX_MEGABYTES = 8;

  private static final int MAX_HINTED_LINE = 1000;

  private static final Pattern STRING =
      Pattern.compile(
          "(?s)\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'{3}.*?'{3,5}"
              + "|\"(?:[^\"\\\\]++|\\\\.)*+\"|'[^']*+'");

  private final Path file;
  private final List<String> lines;
  private final List<String> linesAsWritten;
  private final IntUnaryOperator source;

  // Columns count code points. A cursor keeps the lookups on one long line from being quadratic.
  private TomlPosition cursor = TomlPosition.positionAt(1, 1);
  private int cursorOffset;

  private TomlText(Path file, List<String> linesAsWritten, IntUnaryOperator source) {
    this.file = file;
    this.linesAsWritten = linesAsWritten;
    this.source = source;
    lines = linesAsWritten.stream().map(Lookalikes::replaced).toList();
  }

  /** Reads a problem file, or translates a parameter file. */
  static TomlText read(Path file, Consumer<String> warnings) {
    List<String> lines = TextFile.linesAsWritten(file, MAX_MEGABYTES);
    return ParameterFile.translate(file, lines)
        .map(translation -> of(file, translation, warnings))
        .orElseGet(() -> new TomlText(file, lines, line -> line));
  }

  static TomlText of(Path file, Translation translation, Consumer<String> warnings) {
    translation.warnings().forEach(warnings);
    return new TomlText(file, translation.lines(), translation::source);
  }

  /** Returns the line of the user's file on which something at a position was written. */
  int lineOf(TomlPosition position) {
    return source.applyAsInt(position.line());
  }

  Path file() {
    return file;
  }

  Table parse() {
    TomlParseResult root = Toml.parse(String.join("\n", lines), TomlParseOptions.sourceless());
    if (root.hasErrors()) {
      throw refusal(root.errors().get(0));
    }
    return new Table(this, "the file", 0, root);
  }

  /** Returns the number that stands at a position, as it was written. */
  String literalAt(TomlPosition position) {
    String line = lines.get(position.line() - 1);
    int start = offset(position);
    int end = start;
    while (end < line.length() && "0123456789+-._eE".indexOf(line.charAt(end)) >= 0) {
      end++;
    }
    return line.substring(start, end).replace("_", "");
  }

  /** Returns the string at a position with its {@link Lookalikes}, if the file has any. */
  Optional<String> stringAsWritten(TomlPosition position) {
    if (lines.equals(linesAsWritten)) {
      return Optional.empty();
    }
    String rest = String.join("\n", linesAsWritten.subList(position.line() - 1, lines.size()));
    Matcher literal = STRING.matcher(rest);
    return literal.find(Lookalikes.writtenOffset(rest, offset(position)))
        ? Optional.ofNullable(Toml.parse("text = " + literal.group()).getString("text"))
        : Optional.empty();
  }

  /** Returns the line on which the string at a position has its first character. */
  int firstLineOfString(TomlPosition position) {
    String line = lines.get(position.line() - 1);
    boolean opensOnly = line.endsWith("\"\"\"") || line.endsWith("'''");
    return lineOf(position) + (opensOnly && offset(position) == line.length() - 3 ? 1 : 0);
  }

  private int offset(TomlPosition position) {
    String line = lines.get(position.line() - 1);
    cursorOffset =
        position.line() == cursor.line()
            ? line.offsetByCodePoints(cursorOffset, position.column() - cursor.column())
            : line.offsetByCodePoints(0, position.column() - 1);
    cursor = position;
    return cursorOffset;
  }

  private InputException refusal(TomlParseError error) {
    int line = Math.min(error.position().line(), lines.size());
    String message = Hints.printable(String.valueOf(error.getMessage()));
    String reason = Character.toLowerCase(message.charAt(0)) + message.substring(1);
    return new InputException(
        file, source.applyAsInt(line), reason + hint(reason, lines.get(line - 1)));
  }

  private static String hint(String reason, String line) {
    if (reason.startsWith("unexpected end of input")) {
      return "; is the file cut short?";
    }
    if (reason.contains("is too large") || reason.contains("is too small")) {
      return "; write a long number in quotes, and keep it within the range of doubles";
    }
    String shown = line.substring(0, Math.min(line.length(), MAX_HINTED_LINE));
    for (Slip slip : Slip.values()) {
      if (slip.pattern.matcher(shown).find()) {
        return "; " + slip.remedy;
      }
    }
    return "";
  }

  /** What people type that is not TOML, most specific first. */
  private enum Slip {
    CURLY_QUOTES("[“”„‘’]", "use straight quotes, not typographic ones"),
    BACKSLASH("\"[^\"]*\\\\", "write a path with / or in single quotes"),
    DECIMAL_COMMA("=\\s*-?\\d+,\\d", "write numbers with a decimal point and without commas"),
    BARE_POINT("=\\s*-?(\\.\\d|\\d+\\.(?!\\d))", "a decimal point needs a digit on each side"),
    BARE_KEY("^\\s*[^\\s=\"'#\\[]*([^\\x00-\\x7f]| +\\w)[^=\"<>]*=", "write this name in quotes"),
    BARE_TEXT(
        "^[^\"']*=\\s*-?([\\d.]+\\s*[*/^]|(?!inf|true|false)[\\d. ]*[a-df-zA-Z(])",
        "write a formula, fraction or word in quotes");

    private final Pattern pattern;
    private final String remedy;

    Slip(String pattern, String remedy) {
      this.pattern = Pattern.compile(pattern);
      this.remedy = remedy;
    }
  }
}
