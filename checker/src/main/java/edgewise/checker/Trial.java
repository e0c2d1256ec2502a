package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import org.jspecify.annotations.Nullable;

/**
 * An evaluated point.
 *
 * @param value less is better; null for a failed evaluation, which counts as infinity
 */
record Trial(Vector x, @Nullable Fraction value) {
  /** Whether this is better than another by more than a margin. */
  boolean beats(Trial other, Fraction margin) {
    return value != null && (other.value == null || other.value.minus(value).compareTo(margin) > 0);
  }

  boolean beats(Trial other) {
    return beats(other, Fraction.ZERO);
  }
}
