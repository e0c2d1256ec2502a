package edgewise.checker.internal.formula;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tokens of a formula. Each sign comes in its plainest spelling. */
final class Tokens {
  private static final Pattern TOKEN =
      Pattern.compile(
          """
          \\p{javaWhitespace}*+(?:\
          (?<number>(?:[0-9]++\\.?[0-9]*+|\\.[0-9]++)(?:[eE][-+]?[0-9]++)?)\
          |(?<name>[\\p{L}_][\\p{L}\\p{Nd}\\p{Mn}_]*+)\
          |`(?<quoted>[^`]*+)`\
          |(?<sign>\\*\\*|[<>=]=|=[<>]|.)\
          |\\z)\
          """);

  private static final Map<String, String> SPELLINGS =
      Map.of(
          "-", "− –",
          "*", "× · ⋅ ∗",
          "/", "÷",
          "^", "**",
          "<=", "=< ≤ ≦ ⩽",
          ">=", "=> ≥ ≧ ⩾",
          "=", "==");

  enum Kind {
    NUMBER,
    NAME,
    SIGN,
    END
  }

  private final Matcher matcher;
  private Kind kind = Kind.END;
  private String text = "";
  private boolean afterCoefficient;

  Tokens(String formula) {
    matcher = TOKEN.matcher(formula);
    take();
  }

  Kind kind() {
    return kind;
  }

  boolean at(String sign) {
    return kind == Kind.SIGN && text.equals(sign);
  }

  boolean accept(String sign) {
    boolean found = at(sign);
    if (found) {
      take();
    }
    return found;
  }

  /** Whether a name or a bracket follows a number or a closing bracket, which makes a product. */
  boolean atBareFactor() {
    return afterCoefficient && (kind == Kind.NAME || at("("));
  }

  FormulaFault unexpected() {
    return new FormulaFault(
        kind == Kind.END ? "the formula ends too soon" : "unexpected '" + text + "'");
  }

  /** Returns the present token's text, and moves on. */
  String take() {
    String taken = text;
    afterCoefficient = kind == Kind.NUMBER || at(")");
    if (!matcher.lookingAt()) {
      throw new FormulaFault("the formula has a sign that is no part of any");
    }
    if (matcher.group("number") != null) {
      set(Kind.NUMBER, matcher.group("number"));
    } else if (matcher.group("sign") != null) {
      set(Kind.SIGN, plainest(matcher.group("sign")));
    } else if (matcher.group("name") != null || matcher.group("quoted") != null) {
      set(Kind.NAME, matcher.group(matcher.group("name") != null ? "name" : "quoted"));
    } else {
      set(Kind.END, "");
    }
    matcher.region(matcher.end(), matcher.regionEnd());
    return taken;
  }

  private void set(Kind kind, String text) {
    this.kind = kind;
    this.text = text;
  }

  private static String plainest(String sign) {
    return SPELLINGS.entrySet().stream()
        .filter(spelling -> (" " + spelling.getValue() + " ").contains(" " + sign + " "))
        .map(Map.Entry::getKey)
        .findAny()
        .orElse(sign);
  }
}
