package edgewise.cli.common;

/** A request that cannot be met as it stands. The user sees the message alone, and status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Takes a message that says what to change. */
  public UsageException(String message) {
    super(message);
  }
}
