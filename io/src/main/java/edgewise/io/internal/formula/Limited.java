package edgewise.io.internal.formula;

import edgewise.io.internal.formula.Token.Kind;
import java.util.List;

/**
 * A formula between two limits, of which one may be infinite.
 *
 * @param name that of the comparison, with .min or .max if it is one half of a chain
 */
public record Limited(String name, Formula formula, double min, double max) {

  /** Reads one or two sides of a comparison. A constant side becomes the limit. */
  static List<Limited> of(String name, Comparison comparison) {
    List<Term> sides = comparison.sides();
    if (sides.size() == 2) {
      return List.of(of(name, sides.get(0), comparison.sign(), sides.get(1)));
    }
    Formula low = Formula.of(sides.get(0));
    Formula high = Formula.of(sides.get(2));
    if (low.isConstant() && high.isConstant()) {
      return List.of(between(name, sides.get(1), limit(low), limit(high)));
    }
    return List.of(
        of(name + ".min", sides.get(1), Kind.AT_LEAST, sides.get(0)),
        of(name + ".max", sides.get(1), Kind.AT_MOST, sides.get(2)));
  }

  private static Limited of(String name, Term left, Kind sign, Term right) {
    Formula first = Formula.of(left);
    Formula second = Formula.of(right);
    boolean flip = first.isConstant();
    boolean hasLimit = flip || second.isConstant();
    Term term = hasLimit ? (flip ? right : left) : Term.of(Operation.SUBTRACT, left, right);
    double limit = hasLimit ? limit(flip ? first : second) : 0;
    boolean atMost = (sign == Kind.AT_MOST) != flip;
    return sign == Kind.EQUALS
        ? between(name, term, limit, limit)
        : between(
            name,
            term,
            atMost ? Double.NEGATIVE_INFINITY : limit,
            atMost ? limit : Double.POSITIVE_INFINITY);
  }

  private static Limited between(String name, Term term, double min, double max) {
    Formula formula = Formula.of(term);
    if (formula.isConstant()) {
      throw new FormulaException("it has neither a variable nor an output");
    }
    if (min > max) {
      throw new FormulaException("its lower limit is above its upper limit");
    }
    return new Limited(name, formula, min, max);
  }

  private static double limit(Formula constant) {
    double limit = constant.value(new double[0]);
    if (!Double.isFinite(limit)) {
      throw new FormulaException("its limit is " + limit);
    }
    return limit;
  }
}
