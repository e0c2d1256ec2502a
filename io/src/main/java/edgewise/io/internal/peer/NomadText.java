package edgewise.io.internal.peer;

import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of a NOMAD parameter file. A keyword that nobody asks for counts as ignored. */
final class NomadText {
  private static final Pattern STATEMENT = Pattern.compile("([A-Za-z_]\\w*)((?:[\\s(\\[#].*)?)");
  // Brackets may touch their neighbours, and so may a comment that follows a number.
  private static final Pattern WORD =
      Pattern.compile(
          "(#.*)|\"([^\"]*)\"|'([^']*)'|([()\\[\\]]|[-+.\\d]++(?=#)|[^\\s\\u00a0()\\[\\]\"']++)|([\"'])");
  private static final Pattern TUNING =
      Pattern.compile(
          "(DISPLAY|INITIAL|MIN|ANISOTROP|NM|QP|SGTE|SURROGATE|EVAL|OPPORTUNISTIC|HOT_RESTART|MULTI"
              + "|DISCO_MADS|USE_|MAX_(BLOCK|ITER|SGTE|SIM|CACHE|CONSEC|MESH|SURROGATE)|NB_THREADS|H_MAX|H_NORM"
              + "|RHO|SEED|SCALING|EPSILON|TMP_DIR|BB_MAX_BLOCK_SIZE).*"
              + "|.*(_FILE|_SEARCH|_OPTIMIZATION|MODEL).*");

  private final Path file;
  private final List<Parameter> statements = new ArrayList<>();
  private final Set<String> asked = new HashSet<>();

  NomadText(Path file, List<String> lines) {
    this.file = file;
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replaceFirst("^([\\s\\u00a0]*\\w*)\\u00a0", "$1 ").strip();
      Matcher statement = STATEMENT.matcher(line);
      if (statement.matches()) {
        String keyword = statement.group(1).toUpperCase(Locale.ROOT);
        statements.add(new Parameter(file, i + 1, keyword, List.of(statement.group(2))));
      } else if (!line.isEmpty() && !line.startsWith("#")) {
        throw new InputException(
            file, i + 1, "expected a keyword and its values on one line, not " + Hints.quote(line));
      }
    }
  }

  /** Returns the lines of a keyword that may be repeated, in order. */
  List<Parameter> all(String keyword) {
    asked.add(keyword);
    return statements.stream()
        .filter(it -> it.name().equals(keyword))
        .map(NomadText::split)
        .toList();
  }

  /** Returns the line of a keyword that may stand once. */
  Optional<Parameter> get(String keyword) {
    List<Parameter> all = all(keyword);
    for (Parameter repeated : all) {
      if (!repeated.words().equals(all.get(0).words())) {
        throw repeated.error("line " + all.get(0).line() + " gives it another value");
      }
    }
    return all.stream().findFirst();
  }

  Parameter require(String keyword) {
    return get(keyword)
        .orElseThrow(() -> new InputException(file, "a NOMAD parameter file needs " + keyword));
  }

  /** Returns the keywords that nobody asked for, and refuses one that looks like a misspelling. */
  Set<String> ignored() {
    Set<String> ignored = new LinkedHashSet<>();
    for (Parameter statement : statements) {
      String keyword = statement.name();
      if (!asked.contains(keyword) && ignored.add(keyword) && !TUNING.matcher(keyword).matches()) {
        String suggestion = Hints.didYouMean(keyword, new TreeSet<>(asked));
        if (!suggestion.isEmpty()) {
          throw statement.error("unknown keyword" + suggestion);
        }
      }
    }
    return ignored;
  }

  /** Reads a boolean. */
  static boolean isOn(Parameter flag) {
    return switch (flag.word().toLowerCase(Locale.ROOT)) {
      case "y", "yes", "1", "t", "true" -> true;
      case "n", "no", "0", "f", "false" -> false;
      default -> throw flag.error("expected yes or no");
    };
  }

  /** Returns a parameter without the brackets that its value may have. */
  static Parameter unbracketed(Parameter parameter) {
    return parameter.with(
        parameter.words().stream().filter(it -> !it.matches("[()\\[\\]]")).toList());
  }

  private static Parameter split(Parameter statement) {
    List<String> words = new ArrayList<>();
    Matcher word = WORD.matcher(statement.word());
    while (word.find() && word.group(1) == null) {
      if (word.group(5) != null) {
        throw statement.error("a quote is not closed");
      }
      words.add(word.group(4) != null ? word.group(4) : word.group(word.group(2) != null ? 2 : 3));
    }
    if (words.isEmpty()) {
      throw statement.error("the value is missing");
    }
    return statement.with(words);
  }
}
