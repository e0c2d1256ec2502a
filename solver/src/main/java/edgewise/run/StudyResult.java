package edgewise.run;

import static java.util.Objects.requireNonNull;

import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** How the run of a study ended: a {@link Result}, and what that record has no room for. */
public final class StudyResult {
  private final Result result;
  private final String reason;

  private final @Nullable Assessment assessment;
  private final @Nullable FitStatistics fit;

  private final @Nullable Neighbourhood neighbours;
  private final OptionalDouble noise;

  private final OptionalDouble standardError;
  private final OptionalDouble utilization;

  private StudyResult(Builder builder) {
    standardError = builder.standardError;
    utilization = builder.utilization;
    neighbours = builder.neighbours;
    noise = builder.noise;
    assessment = builder.assessment;
    fit = builder.fit;
    result = builder.result;
    reason = builder.reason;
  }

  /** Starts from a result and its {@link #reason}. */
  public static Builder builder(Result result, String reason) {
    return new Builder(result, reason);
  }

  /** Starts from this result, with another {@link #result} in it. */
  public Builder toBuilder(Result other) {
    Builder builder = new Builder(other, reason);
    builder.assessment = assessment;
    builder.fit = fit;
    builder.standardError = standardError;
    builder.utilization = utilization;
    builder.neighbours = neighbours;
    builder.noise = noise;
    return builder;
  }

  /** Returns the status, the best point, the effort and the multipliers. */
  public Result result() {
    return result;
  }

  /** Returns why the run ended, and what to try next if that is not the end of it. */
  public String reason() {
    return reason;
  }

  /**
   * Returns the best point's outputs and slacks, if the study has outputs or nonlinear constraints.
   */
  public Optional<Assessment> assessment() {
    return Optional.ofNullable(assessment);
  }

  /** Returns the best point's residuals and standard errors, if the study is a fit. */
  public Optional<FitStatistics> fit() {
    return Optional.ofNullable(fit);
  }

  /**
   * Returns the points of the grid that the verdict rests on, if a search on one ended by itself.
   */
  public Optional<Neighbourhood> neighbours() {
    return Optional.ofNullable(neighbours);
  }

  /**
   * Returns the standard error of the result's objective under {@link Noise#RANDOM}, where that is
   * the mean of repeats at its point. Empty if the run ended before any point was repeated.
   */
  public OptionalDouble standardError() {
    return standardError;
  }

  /**
   * Returns the share of the workers' time that they spent in evaluations, from the start of the
   * first to the end of the last. Empty for one worker, for ask and tell, and if the cache held
   * every value.
   */
  public OptionalDouble utilization() {
    return utilization;
  }

  /**
   * Returns the estimated standard deviation of the values near the best point, if it is above the
   * rounding of a double. It is right to within a factor of about 3.
   */
  public OptionalDouble noise() {
    return noise;
  }

  /** Builds a {@link StudyResult}. */
  public static final class Builder {
    private final Result result;
    private String reason;
    private @Nullable Neighbourhood neighbours;

    private @Nullable Assessment assessment;
    private @Nullable FitStatistics fit;

    private OptionalDouble standardError = OptionalDouble.empty();
    private OptionalDouble utilization = OptionalDouble.empty();
    private OptionalDouble noise = OptionalDouble.empty();

    private Builder(Result result, String reason) {
      this.result = requireNonNull(result);
      this.reason = requireNonNull(reason);
    }

    /** Sets the {@link StudyResult#assessment}. */
    public Builder assessment(Assessment assessment) {
      this.assessment = assessment;
      return this;
    }

    /** Sets the {@link StudyResult#fit}. */
    public Builder fit(FitStatistics fit) {
      this.fit = fit;
      return this;
    }

    /** Replaces the {@link StudyResult#reason}. */
    public Builder reason(String reason) {
      this.reason = requireNonNull(reason);
      return this;
    }

    /** Sets the {@link StudyResult#neighbours}. */
    public Builder neighbours(Neighbourhood neighbours) {
      this.neighbours = neighbours;
      return this;
    }

    /** Sets the {@link StudyResult#standardError}. */
    public Builder standardError(double standardError) {
      this.standardError = OptionalDouble.of(standardError);
      return this;
    }

    /** Sets the {@link StudyResult#utilization}. */
    public Builder utilization(double utilization) {
      this.utilization = OptionalDouble.of(utilization);
      return this;
    }

    /** Sets the {@link StudyResult#noise}. */
    public Builder noise(double noise) {
      this.noise = OptionalDouble.of(noise);
      return this;
    }

    /** Returns the result so far. */
    public StudyResult build() {
      return new StudyResult(this);
    }
  }
}
