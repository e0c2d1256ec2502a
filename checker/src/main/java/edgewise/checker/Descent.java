package edgewise.checker;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** What is known of the gradient at the result. */
sealed interface Descent {
  /**
   * The gradient is enclosed.
   *
   * @param fall bounds the linear model's fall over the feasible steps up to a length
   * @param source what the enclosure comes from
   * @param concavity what shows that the objective is not convex; empty if nothing does
   */
  record Known(
      DoubleUnaryOperator fall, String source, List<String> assumptions, Optional<String> concavity)
      implements Descent {}

  /** It is not. */
  record Unknown(String reason) implements Descent {}
}
