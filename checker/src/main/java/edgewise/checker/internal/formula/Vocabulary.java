package edgewise.checker.internal.formula;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.interval.Elementary;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The names that a problem's formulas may use. Reading one may throw a {@link FormulaFault}. */
public final class Vocabulary {
  private static final Node PI = new Node.Constant(Decimals.shortest(Math.PI), Elementary.PI);

  private final Map<String, Node> names = new HashMap<>(Map.of("pi", PI, "π", PI));

  /** The comparison low &le; high. */
  public record Comparison(LinearForm low, LinearForm high) {}

  public Vocabulary(List<String> variables) {
    for (int j = 0; j < variables.size(); j++) {
      names.put(variables.get(j), new Node.Coordinate(j));
    }
  }

  /** Reads a formula without variables, as a constraint would. */
  public static Fraction constant(String text) {
    return LinearForm.of(new Vocabulary(List.of()).formula(text)).constant();
  }

  public void define(String name, Node formula) {
    names.put(name, formula);
  }

  public Node formula(String text) {
    Tokens tokens = new Tokens(text);
    Node formula = new Grammar(tokens, names).sum();
    if (tokens.kind() != Tokens.Kind.END) {
      throw tokens.unexpected();
    }
    return formula;
  }

  /** The sum of the squares of one or more formulas. */
  public static Node sumOfSquares(List<Node> residuals) {
    return residuals.stream()
        .<Node>map(residual -> new Node.Applied(Operator.TIMES, residual, residual))
        .reduce((sum, square) -> new Node.Applied(Operator.PLUS, sum, square))
        .orElseThrow();
  }

  /** Reads a chain of linear comparisons. An equation is two. */
  public List<Comparison> comparisons(String text) {
    Tokens tokens = new Tokens(text);
    Grammar grammar = new Grammar(tokens, names);
    List<Comparison> comparisons = new ArrayList<>();
    LinearForm left = LinearForm.of(grammar.sum());
    do {
      if (!tokens.at("<=") && !tokens.at(">=") && !tokens.at("=")) {
        throw tokens.unexpected();
      }
      String sign = tokens.take();
      LinearForm right = LinearForm.of(grammar.sum());
      if (!sign.equals(">=")) {
        comparisons.add(new Comparison(left, right));
      }
      if (!sign.equals("<=")) {
        comparisons.add(new Comparison(right, left));
      }
      left = right;
    } while (tokens.kind() != Tokens.Kind.END);
    return comparisons;
  }
}
