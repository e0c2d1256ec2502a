package edgewise.io.internal.formula;

import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.Token.Gap;
import edgewise.io.internal.formula.Token.Kind;

/** Splits a formula into tokens, and accepts the signs that people type or paste for each. */
final class Lexer {
  private final String text;
  private int position;
  private Token ahead;

  Lexer(String text) {
    this.text = text;
    ahead = scan();
  }

  Token peek() {
    return ahead;
  }

  Token next() {
    Token token = ahead;
    ahead = scan();
    return token;
  }

  static boolean isPlainName(String name) {
    return !name.isEmpty() && startsName(name.charAt(0)) && name.chars().allMatch(Lexer::inName);
  }

  private Token scan() {
    Gap gap = skipSpace();
    int start = position;
    if (position == text.length()) {
      return new Token(Kind.END, "", text.stripTrailing().length(), gap);
    }
    char first = text.charAt(position);
    if (first == '`') {
      return new Token(Kind.NAME, quotedName(), start, gap);
    }
    Kind kind;
    if (isDigit(position) || (first == '.' && isDigit(position + 1))) {
      kind = number();
    } else {
      kind = startsName(first) ? name() : sign();
    }
    return new Token(kind, text.substring(start, position), start, gap);
  }

  private Gap skipSpace() {
    Gap gap = Gap.NONE;
    while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
      gap = text.charAt(position++) == '\n' || gap == Gap.LINE_BREAK ? Gap.LINE_BREAK : Gap.SPACE;
    }
    return gap;
  }

  private Kind number() {
    skipDigits();
    if (accept('.')) {
      skipDigits();
    }
    if (accept('e') || accept('E')) {
      boolean signed = accept('+') || accept('-');
      if (isDigit(position)) {
        skipDigits();
      } else {
        position -= signed ? 2 : 1;
      }
    }
    if (text.startsWith("_", position) && isDigit(position + 1)) {
      throw new FormulaException(position, "write a number without '_'");
    }
    return Kind.NUMBER;
  }

  private Kind name() {
    while (position < text.length() && inName(text.charAt(position))) {
      position++;
    }
    return Kind.NAME;
  }

  private String quotedName() {
    int start = position + 1;
    int end = text.indexOf('`', start);
    if (end < 0) {
      throw new FormulaException(position, "a name in backticks is not closed");
    }
    position = end + 1;
    return text.substring(start, end);
  }

  private Kind sign() {
    return switch (text.charAt(position++)) {
      case '+' -> Kind.PLUS;
      case '-', '−', '–' -> Kind.MINUS;
      case '*' -> accept('*') ? Kind.CARET : Kind.TIMES;
      case '×', '·', '⋅', '∗' -> Kind.TIMES;
      case '/', '÷' -> Kind.SLASH;
      case '^' -> Kind.CARET;
      case '(' -> Kind.OPEN;
      case ')' -> Kind.CLOSE;
      case ',' -> Kind.COMMA;
      case '≤', '≦', '⩽' -> Kind.AT_MOST;
      case '≥', '≧', '⩾' -> Kind.AT_LEAST;
      case '<' -> orEqual(Kind.AT_MOST, "<");
      case '>' -> orEqual(Kind.AT_LEAST, ">");
      case '=' -> afterEquals();
      default -> throw unexpected(position - 1);
    };
  }

  private Kind orEqual(Kind kind, String sign) {
    if (!accept('=')) {
      throw new FormulaException(
          position, "a strict inequality has no optimum on its boundary; write " + sign + "=");
    }
    return kind;
  }

  private Kind afterEquals() {
    if (accept('<')) {
      return Kind.AT_MOST;
    }
    if (accept('>')) {
      return Kind.AT_LEAST;
    }
    accept('=');
    return Kind.EQUALS;
  }

  private FormulaException unexpected(int at) {
    String hint =
        switch (text.charAt(at)) {
          case '[', ']', '{', '}' -> "; use round brackets, and backticks for a name like `x[1]`";
          case '%' -> "; write 5% as 0.05";
          case '²', '³' -> "; write a power as x^2";
          case '?', '\uFFFD' -> "; a sign may have been lost when the file was saved: use UTF-8";
          default -> "";
        };
    String sign = Character.toString(text.codePointAt(at));
    return new FormulaException(at, "unexpected " + Hints.quote(sign) + hint);
  }

  private boolean accept(char expected) {
    boolean found = position < text.length() && text.charAt(position) == expected;
    position += found ? 1 : 0;
    return found;
  }

  private void skipDigits() {
    while (isDigit(position)) {
      position++;
    }
  }

  private boolean isDigit(int at) {
    return at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
  }

  private static boolean startsName(int c) {
    return Character.isLetter(c) || c == '_';
  }

  private static boolean inName(int c) {
    return startsName(c)
        || Character.isDigit(c)
        || Character.getType(c) == Character.NON_SPACING_MARK;
  }
}
