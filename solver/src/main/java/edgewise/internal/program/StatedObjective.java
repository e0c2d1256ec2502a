package edgewise.internal.program;

import edgewise.number.Rational;
import edgewise.problem.Sense;
import org.jspecify.annotations.Nullable;

/**
 * The objective that a program's solution and its certificate speak of. With hard rows it is f in
 * its own sense. With soft rows it is minimized: the violations plus &nu; f, or minus that if f is
 * to be maximized.
 *
 * @param sense in which it is optimized
 * @param factor of f in it
 */
public record StatedObjective(Sense sense, Rational factor) {
  /** Takes the sense of f, and &nu; if the rows are soft. */
  public static StatedObjective of(Sense sense, @Nullable Rational softWeight) {
    if (softWeight == null) {
      return new StatedObjective(sense, Rational.ONE);
    }
    return new StatedObjective(
        Sense.MINIMIZE, sense == Sense.MAXIMIZE ? softWeight.negate() : softWeight);
  }

  public boolean isMaximized() {
    return sense == Sense.MAXIMIZE;
  }
}
