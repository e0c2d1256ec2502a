package edgewise.io.internal.formula;

import edgewise.number.Rational;
import java.util.List;

/** A node of a parsed formula. A named subformula is one node, which all its uses share. */
final class Term {
  final Operation operation;
  final List<Term> arguments;
  final Rational number;
  final int variable;

  private Term(Operation operation, List<Term> arguments, Rational number, int variable) {
    this.operation = operation;
    this.arguments = arguments;
    this.number = number;
    this.variable = variable;
  }

  static Term number(Rational value) {
    return new Term(Operation.NUMBER, List.of(), value, 0);
  }

  static Term variable(int position) {
    return new Term(Operation.VARIABLE, List.of(), Rational.ZERO, position);
  }

  static Term of(Operation operation, Term... arguments) {
    return new Term(operation, List.of(arguments), Rational.ZERO, 0);
  }
}
