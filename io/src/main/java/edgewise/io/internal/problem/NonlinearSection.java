package edgewise.io.internal.problem;

import edgewise.io.internal.Hints;
import edgewise.io.internal.formula.Formula;
import edgewise.io.internal.formula.Limited;
import edgewise.io.internal.formula.Scope;
import edgewise.problem.Constraint;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.OutputFunction;
import edgewise.problem.Region;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads the section [nonlinear]. */
final class NonlinearSection {
  private static final List<String> KEYS = List.of("rule", "tolerance", "hard");

  /** One constraint, before it is known whether the search is given its formula. */
  record Rule(Limited limited, Optional<Double> tolerance, boolean hard) {
    String name() {
      return limited.name();
    }

    Formula formula() {
      return limited.formula();
    }

    /** The constraint on a function that gives this formula's value. */
    NonlinearConstraint on(OutputFunction function) {
      NonlinearConstraint.Builder builder =
          NonlinearConstraint.builder(name(), function, limited.min(), limited.max());
      tolerance.ifPresent(builder::tolerance);
      return (hard ? builder.hard() : builder).build();
    }
  }

  private NonlinearSection() {}

  static List<Rule> read(Table section, Region region, Scope scope) {
    Set<String> names =
        region.constraints().stream()
            .map(Constraint::name)
            .collect(Collectors.toCollection(HashSet::new));
    List<Rule> rules = new ArrayList<>();
    for (Entry entry : section.entries()) {
      for (Rule rule : rules(entry, scope)) {
        if (!names.add(rule.name())) {
          throw entry.error("two constraints are named " + Hints.quote(rule.name()));
        }
        check(rule, entry, region.variables().size());
        rules.add(rule);
      }
    }
    return rules;
  }

  private static List<Rule> rules(Entry entry, Scope scope) {
    Optional<Table> keys =
        Optional.of(entry).filter(Entry::isTable).map(e -> e.table().allowOnly(KEYS));
    Entry text =
        keys.map(
                table ->
                    table
                        .get("rule")
                        .orElseThrow(
                            () ->
                                entry.error(
                                    "it needs a rule, as in { rule = \"x * y <= 5\", hard = true }")))
            .orElse(entry);
    Optional<Double> tolerance =
        keys.flatMap(table -> table.get("tolerance")).map(e -> e.number().doubleValue());
    boolean hard = keys.flatMap(table -> table.get("hard")).map(Entry::truth).orElse(false);
    return text.formula(rule -> scope.nonlinear(entry.key(), rule)).stream()
        .map(limited -> new Rule(limited, tolerance, hard))
        .toList();
  }

  private static void check(Rule rule, Entry entry, int variables) {
    if (rule.hard() && rule.formula().lastName() >= variables) {
      throw entry.error(
          "a hard rule cannot use outputs, which are known only once the point is sent");
    }
    try {
      rule.on(rule.formula());
    } catch (IllegalArgumentException e) {
      throw entry.error(String.valueOf(e.getMessage()));
    }
  }
}
