package edgewise.internal.floating.activeset;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.ActiveSetMethod;
import edgewise.internal.shared.activeset.Guess;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.Termination;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Interval;
import java.util.List;

/** Solves a program in doubles, and solves it again from there after its data has changed. */
public final class FloatSolver {
  // Ten times what hard programs need: only a run that rounding has trapped gets this far.
  private static final long ITERATIONS_PER_CONSTRAINT = 100;
  private static final long LEAST_ITERATIONS = 1000;

  private final ScaledRegion region;
  private final WorkingSet set;
  private final FloatKernel kernel;
  private final boolean soft;
  private ScaledObjective objective;
  private Termination termination = Termination.DOUBTFUL;
  private long iterations;

  public FloatSolver(Instance instance, Scaling scaling) {
    soft = instance.soft();
    region = new ScaledRegion(instance.system(), scaling);
    set = new WorkingSet(instance);
    ColdStart.choose(region, set);
    objective = new ScaledQuadratic(region, instance.cost(), instance.hessian(), soft);
    kernel = new FloatKernel(region, set, objective);
  }

  public void setObjective(SparseRow cost, List<SparseRow> hessian) {
    objective = new ScaledQuadratic(region, cost, hessian, soft);
  }

  public void setBounds(int constraint, Interval bounds) {
    region.setBounds(constraint, bounds);
    set.setBounds(constraint, bounds);
  }

  public Termination solve() {
    iterations = 0;
    kernel.recursion().resetCounts();
    return solve(0);
  }

  /** Goes on with the last solve from another point, given the values of all n + m constraints. */
  public Termination resumeAt(double[] values) {
    moveTo(values);
    return solve(0);
  }

  ScaledRegion region() {
    return region;
  }

  /** The first solve, from a given point, of an objective that may need more iterations. */
  Termination solveFrom(double[] x, ScaledObjective newObjective, long moreIterations) {
    moveTo(x);
    objective = newObjective;
    solve(moreIterations);
    // A run that was cut short has no multipliers for its last point yet.
    kernel.prepare();
    return termination;
  }

  /**
   * Sets the first constraints' values. Those of the basis are held just if they are on a bound.
   */
  private void moveTo(double[] values) {
    for (int k = 0; k < values.length; k++) {
      double value = Math.scalb(values[k], -region.exponent(k));
      kernel.position().values[k] = value;
      if (set.place(k) != Place.INACTIVE) {
        set.free(k);
        if (value == region.min[k] || value == region.max[k]) {
          set.hold(new Side(k, value != region.min[k]));
        }
      }
    }
  }

  private Termination solve(long moreIterations) {
    long limit = LEAST_ITERATIONS + ITERATIONS_PER_CONSTRAINT * region.size + moreIterations;
    kernel.restart(objective, limit);
    termination = hasCrossedBounds() ? Termination.DOUBTFUL : ActiveSetMethod.run(kernel);
    if (termination == Termination.UNBOUNDED && set.isPhaseOne()) {
      termination = Termination.DOUBTFUL;
    }
    iterations += limit - kernel.iterationsLeft();
    return termination;
  }

  /** The iterations of the last solve. */
  public long iterations() {
    return iterations;
  }

  /** How many constraints joined the working set in the last solve. */
  public long pivots() {
    return kernel.recursion().pivots();
  }

  /** The highest level of Wolfe's recursion in the last solve. */
  public int recursionLevel() {
    return kernel.recursion().deepest();
  }

  /** The point reached; a variable that rounding took just past a bound is put on it. */
  public double[] point() {
    double[] x = new double[region.variables];
    for (int j = 0; j < x.length; j++) {
      double value = kernel.position().values[j];
      x[j] = region.unscaled(j, set.violation(j) == 0 ? region.clamp(j, value) : value);
    }
    return x;
  }

  /** The n + m multipliers; after phase 1 they are a Farkas combination. */
  public double[] multipliers() {
    Pricing pricing = kernel.pricing();
    int exponent = set.isPhaseOne() ? 0 : objective.exponent();
    double[] multipliers = new double[region.size];
    for (int k = 0; k < multipliers.length; k++) {
      double slope = set.isHeld(k) ? pricing.slopes[k] : -set.violation(k) * pricing.penalty(k);
      boolean wrongSign = set.isHeld(k) && set.violationAlong(k, slope < 0 ? 1 : -1) == 0;
      multipliers[k] = wrongSign ? 0 : Math.scalb(slope, exponent - region.exponent(k)) + 0.0;
    }
    return multipliers;
  }

  /** Where the last solve ended, for the exact core; valid until the next change. */
  public Guess guess() {
    double[] values = kernel.position().values;
    return new Guess(
        termination,
        set,
        k -> Math.scalb(values[k], region.exponent(k)),
        region::exponent,
        termination == Termination.UNBOUNDED ? kernel.edge() : null);
  }

  private boolean hasCrossedBounds() {
    for (int k = 0; k < region.size; k++) {
      if (region.min[k] > region.max[k]) {
        return true;
      }
    }
    return false;
  }
}
