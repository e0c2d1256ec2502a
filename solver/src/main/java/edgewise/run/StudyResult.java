package edgewise.run;

import static java.util.Objects.requireNonNull;

/** How the run of a study ended: a {@link Result}, and what that record has no room for. */
public final class StudyResult {
  private final Result result;
  private final String reason;

  private StudyResult(Builder builder) {
    result = builder.result;
    reason = builder.reason;
  }

  /** Starts from a result and its {@link #reason}. */
  public static Builder builder(Result result, String reason) {
    return new Builder(result, reason);
  }

  /** Starts from this result, with another {@link #result} in it. */
  public Builder toBuilder(Result other) {
    return new Builder(other, reason);
  }

  /** Returns the status, the best point, the effort and the multipliers. */
  public Result result() {
    return result;
  }

  /** Returns why the run ended, and what to try next if that is not the end of it. */
  public String reason() {
    return reason;
  }

  /** Builds a {@link StudyResult}. */
  public static final class Builder {
    private final Result result;
    private final String reason;

    private Builder(Result result, String reason) {
      this.result = requireNonNull(result);
      this.reason = requireNonNull(reason);
    }

    /** Returns the result so far. */
    public StudyResult build() {
      return new StudyResult(this);
    }
  }
}
