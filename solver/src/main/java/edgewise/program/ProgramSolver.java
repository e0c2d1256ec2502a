package edgewise.program;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.Convexity;
import edgewise.internal.program.Residuals;
import edgewise.internal.program.SecondOrder;
import edgewise.internal.program.WarmProgram;
import edgewise.internal.region.Regions;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Interval;
import edgewise.problem.Arithmetic;
import edgewise.problem.Constraint;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import java.util.List;

/**
 * Solves a {@link Program}, and solves it again after its bounds or objective have changed. Each
 * solve starts from the working set and the factors with which the last one ended. It is not safe
 * for use by several threads at once.
 */
public final class ProgramSolver {
  private final Program first;
  private final WarmProgram warm;
  private StandardForm form;
  private boolean local;

  /** Prepares the first solve. */
  public ProgramSolver(Program program) {
    first = program;
    form = new StandardForm(program);
    boolean soft = program.softWeight() != null;
    warm =
        new WarmProgram(
            new Instance(Regions.system(program.region()), form.cost(), form.hessian(), soft));
  }

  /** Replaces the objective. */
  public ProgramSolver setObjective(Sense sense, QuadraticFunction objective) {
    form = new StandardForm(new Program(first.region(), sense, objective, first.softWeight()));
    warm.setObjective(form.cost(), form.hessian());
    return this;
  }

  /** Replaces the bounds of a variable. */
  public ProgramSolver setVariableBounds(String name, Interval bounds) {
    List<String> names = first.region().variables().stream().map(Variable::name).toList();
    warm.setBounds(position("variable", name, names), bounds);
    return this;
  }

  /** Replaces the bounds of a row. */
  public ProgramSolver setConstraintBounds(String name, Interval bounds) {
    List<String> names = first.region().constraints().stream().map(Constraint::name).toList();
    warm.setBounds(first.region().variables().size() + position("constraint", name, names), bounds);
    return this;
  }

  /**
   * Solves the program as it now is. Every arithmetic starts in doubles. {@code FLOAT} stops there
   * if that finds an optimum whose residuals are small; every other answer is proved or repaired
   * exactly. If the objective is not convex, the solve goes on exactly from any maximum or saddle
   * point, along negative curvature.
   */
  public Solution solve(Arithmetic arithmetic) {
    List<SparseRow> hessian = warm.instance().hessian();
    boolean exact = arithmetic != Arithmetic.FLOAT;
    boolean convex = exact ? Convexity.isConvex(hessian) : Convexity.seemsConvex(hessian);
    if (convex || (!exact && Convexity.isInDoubt(hessian))) {
      Solution solution = firstOrder(exact, convex);
      local = convex && solution instanceof Solution.Optimal;
      return solution;
    }
    SecondOrder answer = SecondOrder.solve(warm);
    local = answer.local();
    return form.solution(answer.verdict(), false);
  }

  /**
   * Tells whether the last solve showed that no point near its answer is better. For a program that
   * is not convex, deciding that is NP-hard, so a large one may be left undecided.
   */
  public boolean isLocalOptimum() {
    return local;
  }

  /** Returns how many iterations the last solve took in floating point. */
  public long iterations() {
    return warm.iterations();
  }

  /** Returns how often a constraint joined the working set in those iterations. */
  public long pivots() {
    return warm.pivots();
  }

  /**
   * Returns the highest level that Wolfe's recursion reached in those iterations (Fletcher 2014): 1
   * if degeneracy blocked no edge.
   */
  public int recursionLevel() {
    return warm.recursionLevel();
  }

  private Solution firstOrder(boolean exact, boolean convex) {
    if (!exact && warm.estimate() == Termination.OPTIMAL) {
      Instance instance = warm.instance();
      double[] x = warm.point();
      double[] multipliers = warm.multipliers();
      if (Residuals.areSmall(instance, x, multipliers)) {
        return form.solution(Residuals.objective(instance, x), x, multipliers, convex);
      }
    }
    return form.solution(warm.prove(), convex);
  }

  private static int position(String kind, String name, List<String> names) {
    int position = names.indexOf(name);
    if (position < 0) {
      throw new IllegalArgumentException("no " + kind + " is named " + name);
    }
    return position;
  }
}
