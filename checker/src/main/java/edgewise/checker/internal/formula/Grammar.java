package edgewise.checker.internal.formula;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.interval.Enclosure;
import java.util.Map;

/**
 * Reads a formula by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {["*" | "/"] signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | name "(" sum {"," sum} ")" | "(" sum ")"
 * </pre>
 */
final class Grammar {
  private final Tokens tokens;
  private final Map<String, Node> names;
  private int depth;

  Grammar(Tokens tokens, Map<String, Node> names) {
    this.tokens = tokens;
    this.names = names;
  }

  Node sum() {
    Node sum = product();
    while (tokens.at("+") || tokens.at("-")) {
      Operator operator = tokens.take().equals("+") ? Operator.PLUS : Operator.MINUS;
      sum = new Node.Applied(operator, sum, product());
    }
    return sum;
  }

  private Node product() {
    Node product = signed();
    while (true) {
      if (tokens.accept("/")) {
        product = new Node.Applied(Operator.OVER, product, signed());
      } else if (tokens.accept("*") || tokens.atBareFactor()) {
        product = new Node.Applied(Operator.TIMES, product, signed());
      } else {
        return product;
      }
    }
  }

  private Node signed() {
    if (++depth > Limits.FORMULA_DEPTH) {
      throw new Limits.Exceeded("a formula is nested more than " + Limits.FORMULA_DEPTH + " deep");
    }
    Node node;
    if (tokens.accept("-")) {
      Node operand = signed();
      node = new Node.Applied(Operator.NEGATE, operand, operand);
    } else if (tokens.accept("+")) {
      node = signed();
    } else {
      Node base = atom();
      node = tokens.accept("^") ? new Node.Applied(Operator.POWER, base, signed()) : base;
    }
    depth--;
    return node;
  }

  private Node atom() {
    if (tokens.kind() == Tokens.Kind.NUMBER) {
      Fraction number = Decimals.parse(tokens.take());
      return new Node.Constant(number, Enclosure.of(number));
    }
    if (tokens.kind() != Tokens.Kind.NAME) {
      expect("(");
      Node inner = sum();
      expect(")");
      return inner;
    }
    String name = tokens.take();
    Node named = tokens.accept("(") ? call(name) : names.get(name);
    if (named == null) {
      throw new FormulaFault("unknown name '" + name + "'");
    }
    return named;
  }

  private Node call(String name) {
    Operator function =
        Operator.function(name)
            .orElseThrow(() -> new FormulaFault("unknown function '" + name + "'"));
    Node call = sum();
    if (function.isBinary()) {
      do {
        expect(",");
        call = new Node.Applied(function, call, sum());
      } while (function != Operator.ATAN2 && tokens.at(","));
    } else {
      call = new Node.Applied(function, call, call);
    }
    expect(")");
    return call;
  }

  private void expect(String sign) {
    if (!tokens.accept(sign)) {
      throw tokens.unexpected();
    }
  }
}
