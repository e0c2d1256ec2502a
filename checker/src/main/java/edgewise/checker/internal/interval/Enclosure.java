package edgewise.checker.internal.interval;

import edgewise.checker.internal.exact.Fraction;

/**
 * An interval that holds a real number. An operation's result holds the real result for all numbers
 * of its arguments, and so also what doubles give for them. It is {@link #UNKNOWN} if the operation
 * may be undefined or may overflow, and so is whatever is computed from that.
 */
public record Enclosure(double low, double high) {
  public static final Enclosure UNKNOWN =
      new Enclosure(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  public static final Enclosure ZERO = of(0);
  public static final Enclosure ONE = of(1);

  // Above this size the rounding error of a product is itself a double.
  private static final double TINY = 0x1p-900;

  public static Enclosure of(double value) {
    return between(value, value);
  }

  /** The doubles on each side of a fraction, which are the same if it is one. */
  public static Enclosure of(Fraction value) {
    double near = value.approximate();
    if (!(Math.abs(near) < Double.MAX_VALUE / 2)) {
      return UNKNOWN;
    }
    int side = value.compareTo(Fraction.ofBinary(near));
    double far = near;
    for (int next = side; next != 0 && next == side; ) {
      near = far;
      far = side > 0 ? Math.nextUp(far) : Math.nextDown(far);
      next = value.compareTo(Fraction.ofBinary(far));
      near = next == 0 ? far : near;
    }
    return between(near, far);
  }

  /** Takes the ends in any order. */
  public static Enclosure between(double one, double other) {
    return Double.isFinite(one) && Double.isFinite(other)
        ? new Enclosure(Math.min(one, other) + 0.0, Math.max(one, other) + 0.0)
        : UNKNOWN;
  }

  public boolean isKnown() {
    return Double.isFinite(low);
  }

  public boolean contains(double value) {
    return low <= value && value <= high;
  }

  public double middle() {
    return low / 2 + high / 2;
  }

  /** At least the distance between the ends. */
  public double width() {
    return of(high).minus(of(low)).high;
  }

  public Enclosure hull(Enclosure other) {
    return between(Math.min(low, other.low), Math.max(high, other.high));
  }

  public Enclosure negate() {
    return between(-high, -low);
  }

  public Enclosure abs() {
    return between(Math.max(0, Math.max(low, -high)), Math.max(-low, high));
  }

  public Enclosure min(Enclosure other) {
    return between(Math.min(low, other.low), Math.min(high, other.high));
  }

  public Enclosure max(Enclosure other) {
    return between(Math.max(low, other.low), Math.max(high, other.high));
  }

  public Enclosure plus(Enclosure other) {
    return between(-sumUp(-low, -other.low), sumUp(high, other.high));
  }

  public Enclosure minus(Enclosure other) {
    return plus(other.negate());
  }

  public Enclosure times(double factor) {
    double least = factor < 0 ? high : low;
    double most = factor < 0 ? low : high;
    return isKnown() ? between(-productUp(-least, factor), productUp(most, factor)) : UNKNOWN;
  }

  public Enclosure times(Enclosure other) {
    return other.isKnown() ? times(other.low).hull(times(other.high)) : UNKNOWN;
  }

  public Enclosure over(Enclosure other) {
    return other.contains(0) ? UNKNOWN : over(other.low).hull(over(other.high));
  }

  private Enclosure over(double divisor) {
    double least = divisor < 0 ? high : low;
    double most = divisor < 0 ? low : high;
    return between(-quotientUp(-least, divisor), quotientUp(most, divisor));
  }

  public Enclosure squared() {
    return abs().times(abs()).max(ZERO);
  }

  public Enclosure sqrt() {
    return between(root(low, -1), root(high, 1));
  }

  /** Knuth's two-sum finds the rounding error exactly. */
  private static double sumUp(double a, double b) {
    double sum = a + b;
    double part = sum - a;
    return (a - (sum - part)) + (b - part) <= 0 ? sum : above(sum);
  }

  private static double productUp(double a, double b) {
    double product = a * b;
    boolean covers =
        a == 0 || b == 0 || (Math.abs(product) > TINY && Math.fma(a, b, -product) <= 0);
    return covers ? product : above(product);
  }

  private static double quotientUp(double a, double b) {
    double quotient = a / b;
    boolean covers =
        a == 0 || (Math.abs(a) > TINY && Math.fma(-quotient, b, a) * Math.signum(b) <= 0);
    return covers ? quotient : above(quotient);
  }

  /** The next double, unless the value has overflowed. */
  private static double above(double value) {
    return Double.isFinite(value) ? Math.nextUp(value) : value;
  }

  private static double root(double a, int way) {
    double root = Math.sqrt(a);
    boolean covers = a == 0 || (a > TINY && Math.fma(root, root, -a) * way >= 0);
    return covers ? root : Math.nextAfter(root, way * Double.POSITIVE_INFINITY);
  }
}
