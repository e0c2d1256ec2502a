package edgewise.problem;

/**
 * Thrown by an objective whose evaluation was cut off for a reason that says nothing about the
 * point, such as a dead node. The evaluation is tried again, and is neither counted nor stored.
 */
public final class LostEvaluationException extends Exception {
  private static final long serialVersionUID = 1;

  /** Takes what happened, for the user to read if every attempt is lost. */
  public LostEvaluationException(String message) {
    super(message);
  }
}
