package edgewise.internal.program;

import edgewise.internal.exact.activeset.ExactSolver;
import edgewise.internal.exact.activeset.IntegerRows;
import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.activeset.FloatSolver;
import edgewise.internal.floating.activeset.Scaling;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Minimizes one objective after another over the same rows; each solve starts where the last ended.
 */
public final class WarmProgram {
  private final Instance first;
  private final List<Interval> bounds;
  private Scaling scaling = Scaling.GEOMETRIC;
  private FloatSolver floating;
  private SparseRow cost;
  private List<SparseRow> hessian;
  private @Nullable IntegerRows rows;

  /** How the floating solve of the present data ended, if there was one. */
  private @Nullable Termination termination;

  /** Starts with a cost of zero. */
  public WarmProgram(LinearSystem system) {
    this(new Instance(system, SparseRow.of(), List.of(), false));
  }

  public WarmProgram(Instance instance) {
    first = instance;
    floating = new FloatSolver(instance, scaling);
    bounds = new ArrayList<>(instance.system().bounds());
    cost = instance.cost();
    hessian = instance.hessian();
  }

  /** The program as it now is. */
  public Instance instance() {
    return new Instance(first.system().withBounds(bounds), cost, hessian, first.soft());
  }

  public void setCost(SparseRow newCost) {
    setObjective(newCost, hessian);
  }

  public void setObjective(SparseRow newCost, List<SparseRow> newHessian) {
    cost = newCost;
    hessian = newHessian;
    floating.setObjective(cost, hessian);
    termination = null;
  }

  public void setBounds(int constraint, Interval interval) {
    bounds.set(constraint, interval);
    floating.setBounds(constraint, interval);
    termination = null;
  }

  /** Solves in doubles. If rounding defeats that, it starts again with the other scaling. */
  public Termination estimate() {
    if (termination == null) {
      termination = floating.solve();
      if (termination == Termination.DOUBTFUL) {
        scaling = scaling == Scaling.GEOMETRIC ? Scaling.LARGEST : Scaling.GEOMETRIC;
        floating = new FloatSolver(instance(), scaling);
        termination = floating.solve();
      }
    }
    return termination;
  }

  /** Where the last estimate ended. */
  public double[] point() {
    return floating.point();
  }

  /** The last estimate's n + m multipliers, or its Farkas combination: positive at a min. */
  public double[] multipliers() {
    return floating.multipliers();
  }

  /** The iterations of the last estimate. */
  public long iterations() {
    return floating.iterations();
  }

  /** The pivots of the last estimate. */
  public long pivots() {
    return floating.pivots();
  }

  /** The highest level of Wolfe's recursion in the last estimate. */
  public int recursionLevel() {
    return floating.recursionLevel();
  }

  /** Solves in doubles, unless that is done, and then proves or repairs the answer exactly. */
  public Verdict prove() {
    estimate();
    return ExactSolver.solve(instance(), rows(), floating.guess());
  }

  /**
   * Descends from a feasible point whose objective is below a ceiling, and ends below it too. If
   * rounding leads the doubles back up, the exact core descends alone.
   *
   * @param values of all n + m constraints at the point
   */
  Verdict proveFrom(Rational[] values, Rational ceiling) {
    termination =
        floating.resumeAt(Arrays.stream(values).mapToDouble(Rational::doubleValue).toArray());
    Verdict verdict = prove();
    return verdict instanceof Verdict.Optimal end && end.objective().compareTo(ceiling) >= 0
        ? ExactSolver.solveFrom(instance(), rows(), floating.guess(), RationalVector.of(values))
        : verdict;
  }

  private IntegerRows rows() {
    if (rows == null) {
      rows = new IntegerRows(first.system());
    }
    return rows;
  }
}
