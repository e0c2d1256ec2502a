package edgewise.program;

import edgewise.internal.program.Convexity;
import edgewise.internal.program.Residuals;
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
   * exactly.
   */
  public Solution solve(Arithmetic arithmetic) {
    Instance instance = warm.instance();
    boolean exact = arithmetic != Arithmetic.FLOAT;
    if (!exact && warm.estimate() == Termination.OPTIMAL) {
      double[] x = warm.point();
      double[] multipliers = warm.multipliers();
      if (Residuals.areSmall(instance, x, multipliers)) {
        double value = Residuals.objective(instance, x);
        return form.solution(value, x, multipliers, Convexity.seemsConvex(instance.hessian()));
      }
    }
    return form.solution(
        warm.prove(),
        () ->
            exact
                ? Convexity.isConvex(instance.hessian())
                : Convexity.seemsConvex(instance.hessian()));
  }

  /** Returns how many iterations the last solve took in floating point. */
  public long iterations() {
    return warm.iterations();
  }

  private static int position(String kind, String name, List<String> names) {
    int position = names.indexOf(name);
    if (position < 0) {
      throw new IllegalArgumentException("no " + kind + " is named " + name);
    }
    return position;
  }
}
