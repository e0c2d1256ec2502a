package edgewise.checker.internal.problem;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import edgewise.checker.internal.formula.LinearForm;
import edgewise.checker.internal.formula.Node;
import edgewise.checker.internal.formula.Tape;
import edgewise.checker.internal.formula.Vocabulary;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a problem file states. Reading a part may throw a {@link ProblemFault}, or {@link
 * Limits.Exceeded}.
 */
public final class Statement {
  private static final List<String> SECTIONS =
      List.of(
          "name",
          "objective",
          "define",
          "variables",
          "constraints",
          "nonlinear",
          "import",
          "options");
  private static final List<String> VARIABLE_KEYS =
      List.of("min", "max", "start", "scale", "step", "integer");
  private static final Fraction NO_BOUND = Fraction.of(10).power(20);

  private final Item root;

  /** A side of a constraint, whose slack is the product of a vector with (x, 1). */
  public record Side(String name, Vector slack) {}

  private Statement(Item root) {
    this.root = root;
  }

  public static Statement read(Path file) throws IOException {
    Item root = Item.parse(Source.lines(file));
    allow(root, SECTIONS);
    root.section("variables").forEach(variable -> allow(variable, VARIABLE_KEYS));
    Statement statement = new Statement(root);
    if (statement.variables().isEmpty() && !statement.importsConstraints()) {
      throw new ProblemFault(1, "a problem needs [variables]");
    }
    return statement;
  }

  private static void allow(Item table, List<String> keys) {
    for (Item item : table.members()) {
      if (!keys.contains(item.key())) {
        throw item.fault("unknown key");
      }
    }
  }

  /** Empty if the names come from an imported file. */
  public List<String> variables() {
    return root.section("variables").stream().map(Item::key).toList();
  }

  public boolean importsConstraints() {
    return root.get("import").flatMap(table -> table.get("constraints")).isPresent();
  }

  public boolean importsEvaluations() {
    return root.get("import").flatMap(table -> table.get("evaluations")).isPresent();
  }

  public boolean hasNonlinearConstraints() {
    return !root.section("nonlinear").isEmpty();
  }

  /** The sides of the bounds and the linear constraints that the file itself holds. */
  public List<Side> sides(List<String> variables) {
    List<Side> sides = new ArrayList<>();
    int n = variables.size();
    List<Item> declared = root.section("variables");
    for (int j = 0; j < declared.size(); j++) {
      LinearForm x = new LinearForm(Vector.unit(j), Fraction.ZERO);
      String name = declared.get(j).key();
      bound(declared.get(j), "min", "-inf").ifPresent(min -> add(sides, name + ".min", min, x, n));
      bound(declared.get(j), "max", "inf").ifPresent(max -> add(sides, name + ".max", x, max, n));
    }
    Vocabulary names = vocabulary(variables);
    for (Item row : root.section("constraints")) {
      row.read(names::comparisons).forEach(c -> add(sides, row.key(), c.low(), c.high(), n));
    }
    return sides;
  }

  private static Optional<LinearForm> bound(Item variable, String key, String none) {
    return variable
        .get(key)
        .filter(bound -> !bound.text().equals(none))
        .map(bound -> new LinearForm(Vector.ZERO, bound.read(Vocabulary::constant)));
  }

  private static void add(List<Side> sides, String name, LinearForm low, LinearForm high, int n) {
    Fraction constant = high.constant().minus(low.constant());
    if (constant.compareTo(NO_BOUND) < 0) {
      Vector normal = high.coefficients().minus(low.coefficients());
      sides.add(new Side(name, normal.plus(Vector.unit(n).times(constant))));
    }
  }

  /** The steps of the variables that take only whole multiples of one, by position. */
  public Map<Integer, Fraction> steps() {
    Map<Integer, Fraction> steps = new HashMap<>();
    List<Item> declared = root.section("variables");
    for (int j = 0; j < declared.size(); j++) {
      Optional<Item> step = declared.get(j).get("step");
      if (step.isPresent()) {
        steps.put(j, step.get().read(Vocabulary::constant));
      } else if (declared.get(j).get("integer").filter(i -> i.text().equals("true")).isPresent()) {
        steps.put(j, Fraction.ONE);
      }
    }
    return steps;
  }

  /** 1 to minimize, and -1 to maximize. */
  public Fraction sense() {
    boolean maximize =
        objective("maximize").isPresent()
            || objective("sense")
                .filter(item -> item.text().equalsIgnoreCase("maximize"))
                .isPresent();
    return Fraction.of(maximize ? -1 : 1);
  }

  /** The objective, if it is a formula of the variables alone. */
  public Optional<Tape> formula(List<String> variables) {
    if (hasOutputs()) {
      return Optional.empty();
    }
    Vocabulary names = vocabulary(variables);
    Optional<Node> plain =
        objective("minimize")
            .or(() -> objective("maximize"))
            .map(item -> item.read(names::formula));
    return plain.or(() -> objective("residuals").map(list -> squares(list, names))).map(Tape::new);
  }

  private static Node squares(Item list, Vocabulary names) {
    if (list.elements().isEmpty()) {
      throw list.fault("the list is empty");
    }
    return Vocabulary.sumOfSquares(
        list.elements().stream().map(residual -> residual.read(names::formula)).toList());
  }

  private boolean hasOutputs() {
    return objective("command").isPresent()
        || objective("outputs").isPresent()
        || objective("residuals").filter(item -> item.value() instanceof String).isPresent();
  }

  private Optional<Item> objective(String key) {
    return root.get("objective").flatMap(table -> table.get(key));
  }

  /** A definition that uses a program's outputs is left out, since no linear row can use it. */
  private Vocabulary vocabulary(List<String> variables) {
    Vocabulary names = new Vocabulary(variables);
    for (Item definition : root.section("define")) {
      try {
        names.define(definition.key(), definition.read(names::formula));
      } catch (ProblemFault fault) {
        if (!hasOutputs()) {
          throw fault;
        }
      }
    }
    return names;
  }
}
