package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import edgewise.checker.internal.formula.Tape;
import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import edgewise.checker.internal.problem.Statement;

/** Recomputes a run's values from the problem's formula, in interval arithmetic. */
final class FormulaAudit {
  private final Tape formula;
  private final int variables;
  private final Statement statement;
  private final Ledger ledger;
  private final int sense;

  /** The share by which a value may have been rounded after it was computed. */
  private final double rounding;

  private int confirmed;
  private double widest;

  FormulaAudit(Tape formula, Entry declaration, int variables, Statement statement, Ledger ledger) {
    this.formula = formula;
    this.variables = variables;
    this.statement = statement;
    this.ledger = ledger;
    sense = Rules.sense(declaration).signum();
    rounding =
        declaration.has("digits")
            ? Math.pow(10, 1 - Math.max(declaration.index("digits", Limits.TEXT), 1))
            : 0;
    ledger.open(Claim.VALUES);
  }

  /** The enclosure holds the formula's true value, and also what doubles give for it. */
  void check(Trial trial, int line) {
    Enclosure expected = value(trial.x());
    Fraction recorded = trial.value();
    if (recorded == null) {
      // A nonlinear constraint may refuse a point, or have no value there itself.
      if (expected.isKnown() && !statement.hasNonlinearConstraints()) {
        reject("line " + line + " records a failure where the formula has a value");
      }
    } else if (!expected.isKnown()) {
      ledger.skip(
          Claim.VALUES,
          "the formula may be undefined within rounding of the point in line " + line);
    } else {
      compare(Enclosure.of(recorded), expected, line);
    }
  }

  /**
   * A sum may have been taken in another order, so the enclosure gets its own width as a margin.
   */
  private void compare(Enclosure recorded, Enclosure expected, int line) {
    double margin = expected.width() + rounding * expected.abs().high();
    if (!recorded.isKnown() || recorded.minus(expected).abs().low() > margin) {
      reject(
          "line %d records %s where the formula gives %s"
              .formatted(line, sense * recorded.middle(), sense * expected.middle()));
    }
    confirmed++;
    widest = Math.max(widest, expected.width() + margin);
  }

  /** Earlier results that a problem imports need not be its formula's. */
  private void reject(String mismatch) {
    if (statement.importsEvaluations()) {
      ledger.skip(Claim.VALUES, mismatch + "; it may be an imported evaluation");
    } else {
      ledger.require(Claim.VALUES, false, "%s", mismatch);
    }
  }

  void finish() {
    ledger.remark(
        Claim.VALUES, confirmed == 0 ? "" : "each to within " + RoundedCone.brief(widest));
  }

  /** The value of what the run minimizes. */
  Enclosure value(Vector x) {
    return formula.value(Box.of(x, variables)).times(sense);
  }

  Box gradient(Vector x) {
    return formula.gradient(Box.of(x, variables)).times(sense);
  }
}
