package edgewise.checker;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalDouble;

/** An upper bound that is proved, or the reason why there is none. */
public final class Bound {
  private static final MathContext UPWARD = new MathContext(3, RoundingMode.CEILING);

  private final OptionalDouble value;
  private final String reason;
  private final List<String> assumptions;

  private Bound(OptionalDouble value, String reason, List<String> assumptions) {
    this.value = value;
    this.reason = reason;
    this.assumptions = List.copyOf(assumptions);
  }

  static Bound of(double value, String reason, List<String> assumptions) {
    double brief = roundedUp(value);
    return Double.isFinite(brief)
        ? new Bound(OptionalDouble.of(brief), reason, assumptions)
        : none("the numbers are beyond the range of doubles");
  }

  /** The double nearest to the least decimal of three digits that is not below a number. */
  static double roundedUp(double value) {
    return Double.isFinite(value) ? new BigDecimal(value).round(UPWARD).doubleValue() : value;
  }

  static Bound none(String reason) {
    return new Bound(OptionalDouble.empty(), reason, List.of());
  }

  /** Returns the bound, rounded up to three digits. */
  public OptionalDouble value() {
    return value;
  }

  /** Returns what the bound was derived from, or why there is none. */
  public String reason() {
    return reason;
  }

  /** Returns the premises that the bound rests on, as sentences. */
  public List<String> assumptions() {
    return assumptions;
  }

  @Override
  public String toString() {
    return (value.isPresent() ? "at most " + value.getAsDouble() : "no bound") + ": " + reason;
  }
}
