package edgewise.io.internal.formula;

import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.Formula.Step;
import edgewise.number.Rational;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A formula read as a &middot; x + constant. One pass forward finds the value at 0, and one pass
 * backward the gradient, as in reverse-mode differentiation; so the cost is linear in the length.
 */
record Affine(Map<Integer, Rational> coefficients, Rational constant) {
  private static final int NONE = -1;

  /** Reads a formula, or refuses it as not linear. */
  static Affine of(Formula formula, List<String> variables) {
    Rational[] atZero = new Rational[formula.size()];
    int[] dependsOn = new int[formula.size()];
    for (int k = 0; k < formula.size(); k++) {
      Step step = formula.step(k);
      if (step.operation().isLeaf()) {
        dependsOn[k] = step.operation() == Operation.VARIABLE ? step.left() : NONE;
        atZero[k] = step.operation() == Operation.PI ? Rational.ofDecimal(Math.PI) : step.number();
      } else {
        int left = dependsOn[step.left()];
        int right = dependsOn[step.right()];
        if (!isLinear(step.operation(), left != NONE, right != NONE, atZero[step.right()])) {
          throw notLinear(step.operation(), left, right, variables);
        }
        dependsOn[k] = Math.max(left, right);
        atZero[k] = Constants.apply(step.operation(), atZero[step.left()], atZero[step.right()]);
      }
    }
    return new Affine(gradient(formula, atZero, dependsOn), atZero[formula.size() - 1]);
  }

  boolean isConstant() {
    return coefficients.isEmpty();
  }

  Affine minus(Affine other) {
    Map<Integer, Rational> difference = new HashMap<>(coefficients);
    other.coefficients.forEach((j, c) -> difference.merge(j, c.negate(), Rational::add));
    return new Affine(difference, constant.subtract(other.constant));
  }

  private static boolean isLinear(
      Operation operation, boolean leftVaries, boolean rightVaries, Rational right) {
    return switch (operation) {
      case NEGATE, ADD, SUBTRACT -> true;
      case MULTIPLY -> !leftVaries || !rightVaries;
      case DIVIDE -> !rightVaries;
      case POWER -> !rightVaries && (!leftVaries || right.equals(Rational.ONE));
      default -> !leftVaries && !rightVaries;
    };
  }

  private static FormulaException notLinear(
      Operation operation, int left, int right, List<String> variables) {
    String first = Hints.quote(variables.get(left == NONE ? right : left));
    String second = Hints.quote(variables.get(right == NONE ? left : right));
    return new FormulaException(
        "not linear: "
            + switch (operation) {
              case MULTIPLY -> "it multiplies " + first + " by " + second;
              case DIVIDE -> "it divides by " + second + "; multiply both sides by the divisor";
              case POWER -> "it has " + first + " in a power";
              default -> "it has " + first + " inside " + operation.word();
            }
            + ". A constraint that is not linear goes under [nonlinear]");
  }

  private static Map<Integer, Rational> gradient(
      Formula formula, Rational[] atZero, int[] dependsOn) {
    Map<Integer, Rational> gradient = new HashMap<>();
    Rational[] weights = new Rational[formula.size()];
    Arrays.fill(weights, Rational.ZERO);
    weights[formula.size() - 1] = Rational.ONE;
    for (int k = formula.size() - 1; k >= 0; k--) {
      Step step = formula.step(k);
      if (step.operation() == Operation.VARIABLE) {
        gradient.merge(step.left(), weights[k], Rational::add);
      } else if (dependsOn[k] != NONE) {
        passDown(step, weights[k], atZero, weights);
      }
    }
    gradient.values().removeIf(Rational::isZero);
    return gradient;
  }

  /** Adds a step's weight, times each partial derivative, to the weights of its arguments. */
  private static void passDown(Step step, Rational weight, Rational[] atZero, Rational[] weights) {
    switch (step.operation()) {
      case ADD, SUBTRACT -> {
        add(weights, step.left(), weight);
        add(weights, step.right(), step.operation() == Operation.ADD ? weight : weight.negate());
      }
      case MULTIPLY -> {
        add(weights, step.left(), weight.multiply(atZero[step.right()]));
        add(weights, step.right(), weight.multiply(atZero[step.left()]));
      }
      case DIVIDE -> add(weights, step.left(), weight.divide(atZero[step.right()]));
      case NEGATE -> add(weights, step.left(), weight.negate());
      default -> add(weights, step.left(), weight);
    }
  }

  private static void add(Rational[] weights, int k, Rational weight) {
    weights[k] = Constants.modest(weights[k].isZero() ? weight : weights[k].add(weight));
  }
}
