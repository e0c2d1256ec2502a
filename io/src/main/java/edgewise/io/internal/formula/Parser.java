package edgewise.io.internal.formula;

import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.Token.Gap;
import edgewise.io.internal.formula.Token.Kind;
import edgewise.number.Rational;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads formulas by Dijkstra's shunting yard. Nothing recurses, so neither length nor nesting
 * depends on the size of the thread's stack.
 */
final class Parser {
  // Generators that bracket every partial sum nest as deep as the sum is long.
  private static final int MAX_NESTING = 10_000;

  private final Lexer lexer;
  private final Function<Token, Term> names;
  private final Predicate<String> isName;
  private final Deque<Term> operands = new ArrayDeque<>();
  private final Deque<Pending> pending = new ArrayDeque<>();
  private int nesting;
  private Kind previous = Kind.END;

  Parser(String text, Function<Token, Term> names, Predicate<String> isName) {
    this.isName = isName;
    this.lexer = new Lexer(text);
    this.names = names;
  }

  /** Reads up to a comparison or the end, which {@link #delimiter} then returns. */
  Term expression() {
    do {
      operand();
      while (lexer.peek().kind() == Kind.CLOSE) {
        close(take());
      }
    } while (operator());
    reduceFrom(Level.SUM);
    if (!pending.isEmpty()) {
      throw pending.element().token().error("a '(' is not closed");
    }
    return operands.pop();
  }

  Token delimiter() {
    return take();
  }

  /** Beside a variable e1, 2e1 may be twice that. */
  private void requireUnambiguous(Token number) {
    int exponent = Math.max(number.text().indexOf('e'), number.text().indexOf('E'));
    if (exponent > 0 && isName.test(number.text().substring(exponent))) {
      String name = number.text().substring(exponent);
      throw number.error(
          "%s is ambiguous, since %s is a name; put a space before the name, or a sign in the exponent"
              .formatted(number.quoted(), name));
    }
  }

  /** Reads any signs, brackets and function names, and then a number or a name. */
  private void operand() {
    while (true) {
      Token token = take();
      switch (token.kind()) {
        case PLUS -> {}
        case MINUS -> pending.push(new Pending(Level.SIGN, Operation.NEGATE, token, 0));
        case OPEN -> open(token, null);
        case NUMBER -> {
          requireUnambiguous(token);
          operands.push(number(token));
          return;
        }
        case NAME -> {
          if (lexer.peek().kind() != Kind.OPEN) {
            operands.push(names.apply(token));
            return;
          }
          open(take(), function(token));
        }
        default -> throw token.error("expected a number or a name, but found " + token.quoted());
      }
    }
  }

  /** Reads what joins the next operand, and tells whether there is one. */
  private boolean operator() {
    Token token = lexer.peek();
    switch (token.kind()) {
      case PLUS -> infix(Level.SUM, Operation.ADD, take());
      case MINUS -> infix(Level.SUM, Operation.SUBTRACT, take());
      case TIMES -> infix(Level.PRODUCT, Operation.MULTIPLY, take());
      case SLASH -> infix(Level.PRODUCT, Operation.DIVIDE, take());
      case CARET -> pending.push(new Pending(Level.POWER, Operation.POWER, take(), 0));
      case COMMA -> comma(take());
      case NUMBER, NAME, OPEN -> juxtapose(token);
      default -> {
        return false;
      }
    }
    return true;
  }

  /** Reads "2 soy" and "(1/3) x" as products, and refuses what people read in two ways. */
  private void juxtapose(Token token) {
    boolean coefficient =
        previous == Kind.NUMBER || (previous == Kind.CLOSE && token.gap() != Gap.LINE_BREAK);
    if (!coefficient || token.kind() == Kind.NUMBER) {
      throw token.error("an operator is missing before " + token.quoted());
    }
    boolean tight = token.gap() == Gap.NONE;
    reduceSigns();
    requireClear(!isPending(Operation.POWER) || !tight, token);
    reduceFrom(Level.SIGN);
    requireClear(!isPending(Operation.DIVIDE) || (!tight && isPlainFraction()), token);
    infix(Level.PRODUCT, Operation.MULTIPLY, token);
  }

  private void reduceSigns() {
    while (isPending(Operation.NEGATE)) {
      reduce();
    }
  }

  private boolean isPending(Operation operation) {
    return !pending.isEmpty() && pending.element().operation() == operation;
  }

  private boolean isPlainFraction() {
    return operands.stream().limit(2).allMatch(Parser::isSignedNumber);
  }

  private static boolean isSignedNumber(Term term) {
    Term unsigned = term.operation == Operation.NEGATE ? term.arguments.get(0) : term;
    return unsigned.operation == Operation.NUMBER;
  }

  private static void requireClear(boolean clear, Token token) {
    if (!clear) {
      throw token.error(
          "the product before " + token.quoted() + " is ambiguous; add a '*' or brackets");
    }
  }

  private void infix(Level level, Operation operation, Token token) {
    reduceFrom(level);
    pending.push(new Pending(level, operation, token, 0));
  }

  private void open(Token token, @Nullable Operation function) {
    if (++nesting > MAX_NESTING) {
      throw token.error("brackets are nested deeper than the limit of " + MAX_NESTING);
    }
    pending.push(new Pending(Level.BRACKET, function, token, operands.size()));
  }

  private void comma(Token token) {
    reduceFrom(Level.SUM);
    if (pending.isEmpty() || pending.element().operation() == null) {
      throw token.error("unexpected ','; write numbers with a decimal point and without commas");
    }
  }

  private void close(Token token) {
    reduceFrom(Level.SUM);
    if (pending.isEmpty()) {
      throw token.error("a ')' has no '('");
    }
    nesting--;
    Pending bracket = pending.pop();
    if (bracket.operation() != null) {
      call(bracket.operation(), operands.size() - bracket.operandsBefore(), bracket.token());
    }
  }

  private void call(Operation function, int count, Token token) {
    boolean folds = function == Operation.MIN || function == Operation.MAX;
    int expected = folds || function == Operation.ATAN2 ? 2 : 1;
    if (folds ? count < expected : count != expected) {
      String wanted = expected == 1 ? "1 argument" : folds ? "2 or more arguments" : "2 arguments";
      throw token.error(function.word() + " takes " + wanted + ", not " + count);
    }
    if (expected == 1) {
      operands.push(Term.of(function, operands.pop()));
    }
    for (int k = 1; k < count; k++) {
      combine(function);
    }
  }

  /** Applies the pending operators that bind at least as tightly as a level. */
  private void reduceFrom(Level level) {
    while (!pending.isEmpty() && pending.element().level().compareTo(level) >= 0) {
      reduce();
    }
  }

  private void reduce() {
    Operation operation = Objects.requireNonNull(pending.pop().operation());
    if (operation == Operation.NEGATE) {
      operands.push(Term.of(operation, operands.pop()));
    } else {
      combine(operation);
    }
  }

  private void combine(Operation operation) {
    Term right = operands.pop();
    operands.push(Term.of(operation, operands.pop(), right));
  }

  private Token take() {
    Token token = lexer.next();
    previous = token.kind();
    return token;
  }

  private static Term number(Token token) {
    try {
      return Term.number(Rational.parse(token.text()));
    } catch (NumberFormatException e) {
      throw token.error(String.valueOf(e.getMessage()));
    }
  }

  private static Operation function(Token name) {
    if (Operation.FUNCTIONS.contains(name.text())) {
      return Operation.function(name.text());
    }
    String hint =
        Hints.didYouMean(name.text().equals("ln") ? "log" : name.text(), Operation.FUNCTIONS);
    String otherwise = "; a product needs a '*', and the functions are ";
    throw name.error(
        "unknown function "
            + name.quoted()
            + (hint.isEmpty() ? otherwise + String.join(" ", Operation.FUNCTIONS) : hint));
  }

  /** How tightly an operator binds, loosest first. */
  private enum Level {
    BRACKET,
    SUM,
    PRODUCT,
    SIGN,
    POWER
  }

  /** An operator that awaits its right operand, or an open bracket with its function, if any. */
  private record Pending(
      Level level, @Nullable Operation operation, Token token, int operandsBefore) {}
}
