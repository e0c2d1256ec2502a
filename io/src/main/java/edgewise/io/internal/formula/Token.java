package edgewise.io.internal.formula;

import edgewise.io.internal.Hints;

/**
 * A word or sign of a formula.
 *
 * @param text as written; for a name in backticks, without them
 * @param offset where it begins in the formula
 * @param gap what parts it from the token before
 */
record Token(Kind kind, String text, int offset, Gap gap) {
  enum Kind {
    NUMBER,
    NAME,
    PLUS,
    MINUS,
    TIMES,
    SLASH,
    CARET,
    OPEN,
    CLOSE,
    COMMA,
    AT_MOST,
    AT_LEAST,
    EQUALS,
    END
  }

  enum Gap {
    NONE,
    SPACE,
    LINE_BREAK
  }

  String quoted() {
    return kind == Kind.END ? "the end" : Hints.quote(text);
  }

  FormulaException error(String reason) {
    return new FormulaException(offset, reason);
  }
}
