package edgewise.problem;

import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.ejml.data.DMatrix;
import org.ejml.data.DMatrixRMaj;

/**
 * The part of a builder that describes a {@link Region}: variables first, then rows. A double means
 * its shortest decimal, so that 0.1 is 1/10, and an infinite bound means none. Only Edgewise's own
 * builders extend it, and its protected members are not part of the API.
 *
 * @param <B> the builder's own type
 */
public abstract class RegionBuilder<B extends RegionBuilder<B>> {
  private final List<Variable> variables = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();

  /** Starts with no variables. */
  protected RegionBuilder() {}

  /** Returns this builder. */
  protected abstract B self();

  /** Returns the region described so far. */
  protected final Region buildRegion() {
    return new Region(variables, constraints);
  }

  /** Replaces the variables and rows so far by those of a region. */
  public final B region(Region region) {
    variables.clear();
    variables.addAll(region.variables());
    constraints.clear();
    constraints.addAll(region.constraints());
    return self();
  }

  /** Adds a variable without bounds. */
  public final B variable(String name) {
    return variable(new Variable(name, Interval.ALL));
  }

  /** Adds a variable between min and max. */
  public final B variable(String name, double min, double max) {
    return variable(new Variable(name, Interval.of(min, max)));
  }

  /** Adds a variable with exact bounds, a start or a scale. */
  public final B variable(Variable variable) {
    variables.add(variable);
    return self();
  }

  /** Adds a variable for each pair of bounds, named by position: x1, x2 and so on. */
  public final B variables(double[] min, double[] max) {
    requireLength("the upper bounds", max.length, min.length);
    for (int j = 0; j < min.length; j++) {
      variable("x" + (variables.size() + 1), min[j], max[j]);
    }
    return self();
  }

  /** Sets the start of every variable added so far. */
  public final B start(double... x) {
    requireLength("the start", x.length, variables.size());
    for (int j = 0; j < x.length; j++) {
      Variable old = variables.get(j);
      variables.set(
          j, new Variable(old.name(), old.bounds(), Rational.ofDecimal(x[j]), old.scale()));
    }
    return self();
  }

  /** Adds min &le; a &middot; x &le; max, with a coefficient for every variable added so far. */
  public final B constraint(String name, double[] a, double min, double max) {
    requireLength("constraint " + name, a.length, variables.size());
    Map<Integer, Rational> coefficients = new HashMap<>();
    for (int j = 0; j < a.length; j++) {
      if (a[j] != 0) {
        coefficients.put(j, Rational.ofDecimal(a[j]));
      }
    }
    return constraint(new Constraint(name, coefficients, Interval.of(min, max)));
  }

  /** Adds a row with exact coefficients. */
  public final B constraint(Constraint constraint) {
    constraints.add(constraint);
    return self();
  }

  /** Adds lower &le; Ax &le; upper, with the rows named by position: row1, row2 and so on. */
  public final B constraints(double[] lower, double[][] a, double[] upper) {
    requireLength("the lower bounds", lower.length, a.length);
    requireLength("the upper bounds", upper.length, a.length);
    for (int i = 0; i < a.length; i++) {
      constraint("row" + (constraints.size() + 1), a[i], lower[i], upper[i]);
    }
    return self();
  }

  /** Adds lower &le; Ax &le; upper from a dense or sparse EJML matrix. */
  public final B constraints(double[] lower, DMatrix a, double[] upper) {
    return constraints(lower, new DMatrixRMaj(a).get2DData(), upper);
  }

  private static void requireLength(String what, int length, int expected) {
    if (length != expected) {
      throw new IllegalArgumentException(
          what + ": expected " + expected + " entries, found " + length);
    }
  }
}
