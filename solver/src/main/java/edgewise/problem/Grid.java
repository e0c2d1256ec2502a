package edgewise.problem;

import edgewise.number.Rational;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The variables that take only whole multiples of a step. An integer variable has the step 1.
 * Immutable.
 *
 * <p>A double is on the grid if it is the one nearest to such a multiple, as 0.07 is for the step
 * 1/100.
 */
public final class Grid implements Serializable {
  /** Every variable is continuous. */
  public static final Grid NONE = new Grid(Map.of());

  /** A variable stays within this many steps of 0, where doubles still tell its values apart. */
  public static final long MAX_STEPS = 1_000_000_000_000_000L;

  private static final long serialVersionUID = 1;

  // Beyond this many digits after the point, an exponent is easier to read.
  private static final int PLAIN_DIGITS = 20;

  private final TreeMap<Integer, Rational> steps;

  private Grid(Map<Integer, Rational> steps) {
    this.steps = new TreeMap<>(steps);
  }

  /** Returns the grid with these positive steps, by the variable's position. */
  public static Grid of(Map<Integer, Rational> steps) {
    if (steps.values().stream().anyMatch(step -> step.signum() <= 0)) {
      throw new IllegalArgumentException("a step must be positive");
    }
    return new Grid(steps);
  }

  /** Returns the step of each variable that has one, by its position and in order. */
  public Map<Integer, Rational> steps() {
    return Collections.unmodifiableMap(steps);
  }

  /** Returns the step of variable j; empty if it is continuous. */
  public Optional<Rational> step(int j) {
    return Optional.ofNullable(steps.get(j));
  }

  /** Tells whether every variable is continuous. */
  public boolean isEmpty() {
    return steps.isEmpty();
  }

  /** Tells whether a point is on the grid; an exact point must be so exactly. */
  public boolean contains(Point point) {
    return steps.keySet().stream().allMatch(j -> multiple(point, j).isPresent());
  }

  /**
   * Returns the multiple of its step that coordinate j of a point stands for; empty if it is off
   * the grid, or has no step.
   */
  public Optional<Rational> multiple(Point point, int j) {
    double value = point.get(j);
    if (!Double.isFinite(value)) {
      return Optional.empty();
    }
    Optional<Rational> exact = point.exact().map(x -> x.get(j));
    return step(j)
        .map(step -> nearest(exact.orElseGet(() -> Rational.ofBinary(value)), step))
        .filter(multiple -> exact.map(multiple::equals).orElse(multiple.doubleValue() == value));
  }

  /** Checks that some values of a variable are within {@link #MAX_STEPS} of 0. */
  static void requireResolved(Variable variable, Rational step) {
    double size = step.doubleValue();
    double reach = size * (MAX_STEPS - 1.0);
    if (size < Double.MIN_NORMAL
        || !Double.isFinite(reach)
        || variable.bounds().doubleMin() > reach
        || variable.bounds().doubleMax() < -reach) {
      throw new IllegalArgumentException(
          "doubles cannot resolve the steps of %s; shift or rescale it, or leave it continuous"
              .formatted(variable.name()));
    }
  }

  /** Returns coordinate j as a decimal without needless digits, if it is on the grid. */
  Optional<BigDecimal> decimal(Point point, int j) {
    return multiple(point, j)
        .map(multiple -> Rational.ofDecimal(multiple.doubleValue()))
        .map(
            shortest ->
                new BigDecimal(shortest.numerator())
                    .divide(new BigDecimal(shortest.denominator())));
  }

  static String text(BigDecimal decimal) {
    return decimal.scale() <= PLAIN_DIGITS ? decimal.toPlainString() : decimal.toString();
  }

  private static Rational nearest(Rational value, Rational step) {
    return Rational.of(value.divide(step).add(Rational.of(1, 2)).floor()).multiply(step);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Grid that && steps.equals(that.steps);
  }

  @Override
  public int hashCode() {
    return steps.hashCode();
  }

  @Override
  public String toString() {
    return steps.toString();
  }
}
