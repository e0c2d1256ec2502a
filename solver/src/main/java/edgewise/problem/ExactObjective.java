package edgewise.problem;

import edgewise.number.Rational;
import java.io.Serializable;
import java.util.List;

/** A function of the exact point, whose values are compared to their last digit. */
@FunctionalInterface
public interface ExactObjective extends Serializable {
  /**
   * Returns f(x). In a floating run x holds the exact values of the doubles.
   *
   * @throws Exception to fail this evaluation; the run goes on
   */
  Rational value(List<Rational> x) throws Exception;
}
