package edgewise.checker.internal.formula;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The formula coefficients &middot; x + constant. An irrational constant in it is the shortest
 * decimal of its double.
 */
public record LinearForm(Vector coefficients, Fraction constant) {
  /** Folds the constants, and then passes a weight from the whole down to each variable. */
  static LinearForm of(Node formula) {
    List<Node> nodes = new ArrayList<>(formula.order().keySet());
    Map<Node, Fraction> atOrigin = new HashMap<>();
    nodes.forEach(node -> atOrigin.put(node, atOrigin(node, atOrigin)));
    Map<Node, Fraction> weights = new HashMap<>(Map.of(formula, Fraction.ONE));
    Map<Integer, Fraction> coefficients = new HashMap<>();
    for (int k = nodes.size() - 1; k >= 0; k--) {
      Fraction weight = known(weights, nodes.get(k)).reduced();
      Limits.requireShort(weight.p());
      Limits.requireShort(weight.q());
      if (nodes.get(k) instanceof Node.Coordinate variable) {
        coefficients.put(variable.position, weight);
      } else if (nodes.get(k) instanceof Node.Applied node && node.varies) {
        passDown(node, weight, atOrigin, weights);
      }
    }
    return new LinearForm(Vector.of(coefficients), known(atOrigin, formula));
  }

  private static void passDown(
      Node.Applied node,
      Fraction weight,
      Map<Node, Fraction> atOrigin,
      Map<Node, Fraction> weights) {
    Fraction b = known(atOrigin, node.second);
    Fraction first =
        switch (node.operator) {
          case PLUS, MINUS -> weight;
          case NEGATE -> weight.negate();
          case TIMES -> linearIf(!node.first.varies || !node.second.varies, weight.times(b));
          case OVER -> linearIf(!node.second.varies, weight.over(b));
          case POWER -> linearIf(!node.second.varies && b.isEqualTo(Fraction.ONE), weight);
          default -> linearIf(false, weight);
        };
    Fraction second =
        switch (node.operator) {
          case PLUS -> weight;
          case MINUS -> weight.negate();
          case TIMES -> weight.times(known(atOrigin, node.first));
          default -> Fraction.ZERO;
        };
    weights.merge(node.first, first, Fraction::plus);
    weights.merge(node.second, second, Fraction::plus);
  }

  private static Fraction linearIf(boolean linear, Fraction weight) {
    if (!linear) {
      throw new FormulaFault("it is not linear");
    }
    return weight;
  }

  private static Fraction known(Map<Node, Fraction> values, Node node) {
    return values.getOrDefault(node, Fraction.ZERO);
  }

  private static Fraction atOrigin(Node node, Map<Node, Fraction> values) {
    if (!(node instanceof Node.Applied applied)) {
      return node instanceof Node.Constant number ? number.exact : Fraction.ZERO;
    }
    Fraction value =
        fold(applied.operator, known(values, applied.first), known(values, applied.second));
    Limits.requireShort(value.p());
    Limits.requireShort(value.q());
    return value.reduced();
  }

  private static Fraction fold(Operator operator, Fraction a, Fraction b) {
    return switch (operator) {
      case NEGATE -> a.negate();
      case PLUS -> a.plus(b);
      case MINUS -> a.minus(b);
      case TIMES -> a.times(b);
      case OVER -> a.over(divisor(b));
      case POWER -> b.isWhole() ? power(a, b.approximate()) : rounded(operator, a, b);
      case ABS -> a.abs();
      case MIN -> a.compareTo(b) <= 0 ? a : b;
      case MAX -> a.compareTo(b) >= 0 ? a : b;
      default -> rounded(operator, a, b);
    };
  }

  private static Fraction power(Fraction base, double exponent) {
    if (Math.abs(exponent) * base.p().abs().plus(base.q()).bitLength() > Limits.BITS) {
      throw new Limits.Exceeded("a constant has more than " + Limits.TEXT + " digits");
    }
    return (exponent < 0 ? divisor(base) : base).power((int) Math.round(exponent));
  }

  private static Fraction rounded(Operator operator, Fraction a, Fraction b) {
    return Decimals.shortest(operator.rounded(Decimals.nearest(a), Decimals.nearest(b)));
  }

  private static Fraction divisor(Fraction number) {
    if (number.signum() == 0) {
      throw new FormulaFault("it divides by zero, or by a variable");
    }
    return number;
  }
}
