package edgewise.io.internal.peer;

import edgewise.io.error.InputException;
import edgewise.io.internal.Lookalikes;
import edgewise.io.internal.TextFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Tells the parameter files of NOMAD and HOPSPACK by their contents, and translates them. */
public final class ParameterFile {
  private static final int MAX_MEGABYTES = 8;
  private static final Pattern TOML_START = Pattern.compile("\\s*(\\[|[\\w.\"' \\t-]*=)");
  private static final Pattern NOMAD_LINE =
      Pattern.compile("(?i)\\s*(DIMENSION\\s+\\d+\\s*(#|$)|(BB_EXE|BB_OUTPUT_TYPE)\\s+[^\\s=])");
  private static final Pattern HOPSPACK_START = Pattern.compile("\\s*@\\s*\"");

  private ParameterFile() {}

  /** Tells whether a file is a parameter file. A pipe is not, since looking would empty it. */
  public static boolean isAt(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      List<String> lines = lines(file);
      return isHopspack(lines) || isNomad(lines);
    } catch (InputException e) {
      return false; // The reader of the file's own format has its own limits and messages.
    }
  }

  /**
   * Returns the problem file that says what some lines say, if they are a parameter file.
   *
   * @throws InputException if they are malformed, or ask for what a problem file cannot state
   */
  public static Optional<Translation> translate(Path file, List<String> lines) {
    if (isHopspack(lines)) {
      return Optional.of(new HopspackProblem(file, new HopspackText(file, lines)).translate());
    }
    return isNomad(lines)
        ? Optional.of(new NomadProblem(new NomadText(file, lines)).translate())
        : Optional.empty();
  }

  /**
   * Translates a file.
   *
   * @throws InputException also if it is no parameter file
   */
  public static Translation translate(Path file) {
    String reason =
        "this is no parameter file: NOMAD's has DIMENSION and BB_EXE, and HOPSPACK's begins with"
            + " a sublist such as @ \"Problem Definition\"";
    return translate(file, lines(file)).orElseThrow(() -> new InputException(file, reason));
  }

  /** Returns a file's lines as they were written. */
  static List<String> lines(Path file) {
    return TextFile.linesAsWritten(file, MAX_MEGABYTES);
  }

  private static boolean isHopspack(List<String> lines) {
    return HOPSPACK_START.matcher(firstStatement(lines)).lookingAt();
  }

  /** A formula of several lines may hold anything, but TOML cannot begin as NOMAD does. */
  private static boolean isNomad(List<String> lines) {
    return !TOML_START.matcher(firstStatement(lines)).lookingAt()
        && lines.stream().anyMatch(line -> NOMAD_LINE.matcher(line).lookingAt());
  }

  private static String firstStatement(List<String> lines) {
    return lines.stream()
        .map(line -> Lookalikes.replaced(line).strip())
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .findFirst()
        .orElse("");
  }
}
