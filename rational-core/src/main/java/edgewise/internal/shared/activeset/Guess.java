package edgewise.internal.shared.activeset;

import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where an approximate solve ended. A bad guess costs the exact kernel time, never correctness.
 *
 * @param values the value of each of the n + m constraints
 * @param exponents phase 1 counted each violation in units of 2 to this power
 * @param ray the edge that seemed to be unbounded, if any
 */
public record Guess(
    Termination termination,
    WorkingSet set,
    IntToDoubleFunction values,
    IntUnaryOperator exponents,
    @Nullable Edge ray) {
  /** No guess at all: the origin, with every variable free. */
  public static Guess none(Instance instance) {
    return new Guess(Termination.DOUBTFUL, new WorkingSet(instance), k -> 0, k -> 0, null);
  }
}
