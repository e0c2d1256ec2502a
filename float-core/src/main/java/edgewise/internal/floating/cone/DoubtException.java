package edgewise.internal.floating.cone;

/** Doubles cannot settle a rank or a sign, or their answer failed its residual check. */
public final class DoubtException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public DoubtException(String reason) {
    super(reason, null, false, false);
  }
}
