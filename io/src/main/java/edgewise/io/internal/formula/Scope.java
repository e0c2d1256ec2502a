package edgewise.io.internal.formula;

import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.Token.Kind;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The names that formulas may use, and the ways to read a formula with them. Every fault is a
 * {@link FormulaException}.
 */
public final class Scope {
  private final List<String> variables;
  private final List<String> outputs;
  private final Collection<String> announced;
  private final Map<String, Term> terms = new LinkedHashMap<>();

  /**
   * Starts with the variables and pi, which a name of the user's may hide.
   *
   * @param announced the names that are going to be defined
   */
  public Scope(List<String> variables, Collection<String> announced) {
    this(variables, List.of(), announced);
  }

  /** Starts with a black box's outputs too. A variable hides an output of its name. */
  public Scope(List<String> variables, List<String> outputs, Collection<String> announced) {
    this.outputs = outputs;
    this.variables = variables;
    this.announced = announced;
    terms.put("pi", Term.of(Operation.PI));
    terms.put("π", Term.of(Operation.PI));
    for (int k = 0; k < outputs.size(); k++) {
      terms.put(outputs.get(k), Term.variable(variables.size() + k));
    }
    for (int j = 0; j < variables.size(); j++) {
      terms.put(variables.get(j), Term.variable(j));
    }
  }

  /** Reads a formula without variables, such as "1/3" or "2 pi". */
  public static Rational constant(String text) {
    return Affine.of(new Scope(List.of(), List.of()).formula(text), List.of()).constant();
  }

  /** Names a subformula for the formulas that follow, and returns this scope. */
  public Scope define(String name, String text) {
    Term hidden = terms.put(name, whole(text));
    if (hidden != null && hidden.operation == Operation.VARIABLE) {
      String owner = hidden.variable < variables.size() ? "a variable" : "an output";
      throw new FormulaException(owner + " has this name already");
    }
    return this;
  }

  /** Reads a formula that has a value. */
  public Formula formula(String text) {
    return Formula.of(whole(text));
  }

  /**
   * Reads a linear comparison. A chain {@code a <= b <= c} is one row if a and c are constants, and
   * otherwise two, named NAME.min and NAME.max.
   */
  public List<Constraint> constraint(String name, String text) {
    Comparison comparison = comparison(text);
    List<Affine> sides = comparison.sides().stream().map(this::affine).toList();
    return sides.size() == 2
        ? List.of(row(name, sides.get(0), comparison.sign(), sides.get(1)))
        : chain(name, sides.get(0), sides.get(1), sides.get(2));
  }

  /** Reads a comparison of any formulas, whose chains are split in the same way. */
  public List<Limited> nonlinear(String name, String text) {
    return Limited.of(name, comparison(text));
  }

  private Comparison comparison(String text) {
    return Comparison.read(new Parser(text, this::resolve, terms::containsKey));
  }

  private Affine affine(Term side) {
    Formula formula = Formula.of(side);
    if (formula.lastName() >= variables.size()) {
      String output = outputs.get(formula.lastName() - variables.size());
      throw new FormulaException(
          "it uses the output "
              + Hints.quote(output)
              + "; a limit on outputs goes under [nonlinear]");
    }
    return Affine.of(formula, variables);
  }

  private static List<Constraint> chain(String name, Affine low, Affine middle, Affine high) {
    if (!low.isConstant() || !high.isConstant()) {
      return List.of(
          row(name + ".min", middle, Kind.AT_LEAST, low),
          row(name + ".max", middle, Kind.AT_MOST, high));
    }
    Interval bounds =
        new Interval(
            low.constant().subtract(middle.constant()),
            high.constant().subtract(middle.constant()));
    return List.of(new Constraint(name, middle.coefficients(), bounds));
  }

  private static Constraint row(String name, Affine left, Kind sign, Affine right) {
    boolean flip = left.isConstant() && !right.isConstant();
    Affine difference = flip ? right.minus(left) : left.minus(right);
    Rational bound = difference.constant().negate();
    boolean atMost = (sign == Kind.AT_MOST) != flip;
    Interval bounds =
        sign == Kind.EQUALS
            ? Interval.point(bound)
            : new Interval(atMost ? null : bound, atMost ? bound : null);
    return new Constraint(name, difference.coefficients(), bounds);
  }

  private Term whole(String text) {
    Parser parser = new Parser(text, this::resolve, terms::containsKey);
    Term term = parser.expression();
    Token end = parser.delimiter();
    if (end.kind() != Kind.END) {
      throw end.error("unexpected " + end.quoted() + ": only a constraint compares");
    }
    return term;
  }

  private Term resolve(Token name) {
    Term term = terms.get(name.text());
    if (term == null) {
      throw name.error(whyUnknown(name.text()));
    }
    return term;
  }

  private String whyUnknown(String name) {
    if (announced.contains(name)) {
      return Hints.quote(name) + " is used before it is defined";
    }
    if (Operation.FUNCTIONS.contains(name)) {
      return "the function " + name + " needs its arguments in brackets";
    }
    String unknown = "unknown name " + Hints.quote(name);
    for (String known : terms.keySet()) {
      if (known.startsWith(name) && !Lexer.isPlainName(known)) {
        return unknown
            + "; a name with spaces or signs needs backticks: "
            + Hints.quote("`" + known + "`");
      }
    }
    return unknown + Hints.didYouMean(name, terms.keySet());
  }
}
