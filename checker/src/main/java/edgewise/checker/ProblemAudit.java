package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import edgewise.checker.internal.formula.Tape;
import edgewise.checker.internal.problem.Statement;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jscience.mathematics.number.LargeInteger;
import org.jspecify.annotations.Nullable;

/** Holds a certificate against a problem file. */
final class ProblemAudit {
  private final Statement statement;
  private final Region region;
  private final Ledger ledger;
  private final List<String> variables;
  private final boolean sameVariables;

  /** Compares the variables and the constraints. */
  ProblemAudit(Statement statement, Region region, Ledger ledger) {
    this.statement = statement;
    this.region = region;
    this.ledger = ledger;
    variables = IntStream.range(0, region.variables()).mapToObj(region::constraintName).toList();
    sameVariables =
        ledger.require(
            Claim.PROBLEM,
            statement.variables().isEmpty() || statement.variables().equals(variables),
            "the problem has other variables, or another order");
    if (sameVariables) {
      ledger.attempt(Claim.PROBLEM, "the problem", this::compareSides);
    }
  }

  /** Names, order and positive factors make no difference. */
  private void compareSides() {
    List<Statement.Side> stated = statement.sides(variables);
    Set<UUID> certified =
        region.sides().stream()
            .map(side -> region.slack(side).fingerprint())
            .collect(Collectors.toSet());
    for (Statement.Side side : stated) {
      ledger.require(
          Claim.PROBLEM,
          certified.contains(side.slack().fingerprint()) || isNarrowed(side.slack()),
          "the certificate lacks the problem's constraint %s",
          side.name());
    }
    if (statement.importsConstraints()) {
      ledger.skip(
          Claim.PROBLEM, "the checker does not read imported constraints; the others agree");
      return;
    }
    Set<UUID> known =
        stated.stream().map(side -> side.slack().fingerprint()).collect(Collectors.toSet());
    for (int side : region.sides()) {
      ledger.require(
          Claim.PROBLEM,
          known.contains(region.slack(side).fingerprint()),
          "the problem lacks the certificate's constraint %s",
          region.name(side));
    }
  }

  /** An imported file may tighten a variable's bound. */
  private boolean isNarrowed(Vector slack) {
    int n = region.variables();
    return statement.importsConstraints()
        && region.sides().stream()
            .filter(region::isOfVariable)
            .map(side -> slack.minus(region.slack(side)))
            .anyMatch(
                excess -> excess.support().allMatch(j -> j == n && excess.get(n).signum() > 0));
  }

  /** Compares a run's sense, and returns the judge of its values if the objective is a formula. */
  Optional<FormulaAudit> openRun(Entry declaration) {
    Fraction sense = Rules.sense(declaration);
    ledger.require(
        Claim.PROBLEM,
        statement.sense().isEqualTo(sense),
        "one of the problem and the run minimizes, and the other maximizes");
    try {
      Optional<Tape> formula = sameVariables ? statement.formula(variables) : Optional.empty();
      if (formula.isEmpty()) {
        ledger.skip(
            Claim.VALUES, "the objective is no formula of the certificate's variables alone");
      }

      return formula.map(
          tape -> new FormulaAudit(tape, declaration, variables.size(), statement, ledger));
    } catch (Limits.Exceeded e) {
      ledger.skip(Claim.VALUES, "the objective is too large: " + e.getMessage());
      return Optional.empty();
    }
  }

  /** Compares what a run has declared by its end. */
  void closeRun(Grid grid, boolean ranksByObjective) {
    Map<Integer, Fraction> steps = statement.steps();
    boolean sameGrid =
        grid.steps().keySet().containsAll(steps.keySet())
            && grid.steps().entrySet().stream()
                .allMatch(step -> fits(step.getValue(), steps.get(step.getKey())));
    ledger.require(Claim.PROBLEM, sameGrid, "the problem has other integer variables or steps");
    if (statement.hasNonlinearConstraints()) {
      ledger.require(
          Claim.PROBLEM,
          !ranksByObjective,
          "the run knows nothing of the problem's nonlinear constraints");
      ledger.skip(
          Claim.PROBLEM, "a certificate does not hold nonlinear constraints; the others agree");
    }
  }

  /**
   * An imported file may make a variable an integer, and the whole multiples of p/q are those of p.
   */
  private boolean fits(Fraction certified, @Nullable Fraction stated) {
    LargeInteger whole = stated == null ? LargeInteger.ONE : stated.reduced().p();
    return (stated != null && certified.isEqualTo(stated))
        || (statement.importsConstraints()
            && certified.isEqualTo(new Fraction(whole, LargeInteger.ONE)));
  }
}
