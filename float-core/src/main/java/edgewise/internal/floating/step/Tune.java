package edgewise.internal.floating.step;

/** Scratch. */
public final class Tune {
  private Tune() {}

  public static double get(String name, double value) {
    return Double.parseDouble(System.getProperty(name, String.valueOf(value)));
  }
}
