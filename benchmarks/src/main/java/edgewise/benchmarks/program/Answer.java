package edgewise.benchmarks.program;

import edgewise.program.Solution;
import java.util.Locale;

/** What a solver said about a program; the objective counts only if the status is optimal. */
record Answer(String status, double objective) {
  static final String OPTIMAL = "optimal";
  static final String INFEASIBLE = "infeasible";
  static final String UNBOUNDED = "unbounded";

  /** Generous, so that no solver is called wrong for its rounding. */
  private static final double TOLERANCE = 1e-6;

  static Answer of(Solution solution) {
    if (solution instanceof Solution.Optimal optimal) {
      return new Answer(OPTIMAL, optimal.objective());
    }
    return of(solution instanceof Solution.Infeasible ? INFEASIBLE : UNBOUNDED);
  }

  static Answer of(String status) {
    return new Answer(status, 0);
  }

  boolean agreesWith(Answer truth) {
    double error = Math.abs(objective - truth.objective);
    return status.equals(truth.status) && error <= TOLERANCE * (1 + Math.abs(truth.objective));
  }

  @Override
  public String toString() {
    return status.equals(OPTIMAL) ? String.format(Locale.ROOT, "%.8g", objective) : status;
  }
}
