package edgewise.io.internal.formula;

import edgewise.io.internal.formula.Token.Kind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Two formulas with a sign between them, or a chain of three.
 *
 * @param sides those of a chain are in rising order, whichever way it was written
 */
record Comparison(List<Term> sides, Kind sign) {

  static Comparison read(Parser parser) {
    List<Term> sides = new ArrayList<>();
    List<Kind> signs = new ArrayList<>();
    do {
      sides.add(parser.expression());
      signs.add(parser.delimiter().kind());
    } while (signs.get(signs.size() - 1) != Kind.END);
    if (sides.size() == 1) {
      throw new FormulaException("a constraint needs one of <=, >= and =");
    }
    if (sides.size() == 2) {
      return new Comparison(sides, signs.get(0));
    }
    if (sides.size() > 3 || signs.get(0) != signs.get(1) || signs.get(0) == Kind.EQUALS) {
      throw new FormulaException("a chain must read a <= b <= c or a >= b >= c; split this one");
    }
    if (signs.get(0) == Kind.AT_LEAST) {
      Collections.reverse(sides);
    }
    return new Comparison(sides, Kind.AT_MOST);
  }
}
