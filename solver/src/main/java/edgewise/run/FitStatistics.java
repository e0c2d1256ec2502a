package edgewise.run;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * How well the data of a least-squares study determine its parameters. With m residuals r, the
 * Jacobian J along the k directions that the active constraints leave free, and independent errors
 * of one size, the covariance is s<sup>2</sup> (J'J)<sup>-1</sup> with s<sup>2</sup> = r'r / (m -
 * k). Immutable.
 */
public final class FitStatistics {
  private final List<Double> residuals;
  private final OptionalInt degreesOfFreedom;
  private final Map<String, Double> standardErrors;
  private final Map<String, Map<String, Double>> correlations;
  private final List<String> undetermined;

  private FitStatistics(Builder builder) {
    residuals = builder.residuals;
    degreesOfFreedom = builder.degreesOfFreedom;
    standardErrors = Collections.unmodifiableMap(new LinkedHashMap<>(builder.standardErrors));
    correlations = Collections.unmodifiableMap(new LinkedHashMap<>(builder.correlations));
    undetermined = builder.undetermined;
  }

  /** Starts from the residuals at the result. */
  public static Builder builder(double[] residuals) {
    return new Builder(residuals);
  }

  /** Returns the residuals at the result, in order. */
  public List<Double> residuals() {
    return residuals;
  }

  /** Returns m - k; empty if the run ended before it had measured the Jacobian at its result. */
  public OptionalInt degreesOfFreedom() {
    return degreesOfFreedom;
  }

  /**
   * Returns the standard error of each free parameter that the data determine, by name. There are
   * none unless there are more residuals than free directions.
   */
  public Map<String, Double> standardErrors() {
    return standardErrors;
  }

  /** Returns the correlation of each pair of free parameters that the data determine. */
  public Map<String, Map<String, Double>> correlations() {
    return correlations;
  }

  /** Returns the parameters that can change, alone or together, with no effect on the residuals. */
  public List<String> undetermined() {
    return undetermined;
  }

  /** Builds {@link FitStatistics}. */
  public static final class Builder {
    private final List<Double> residuals;
    private OptionalInt degreesOfFreedom = OptionalInt.empty();
    private final Map<String, Double> standardErrors = new LinkedHashMap<>();
    private final Map<String, Map<String, Double>> correlations = new LinkedHashMap<>();
    private List<String> undetermined = List.of();

    private Builder(double[] residuals) {
      this.residuals = Arrays.stream(residuals).boxed().toList();
    }

    /** Sets the {@link FitStatistics#degreesOfFreedom}. */
    public Builder degreesOfFreedom(int count) {
      degreesOfFreedom = OptionalInt.of(count);
      return this;
    }

    /** Adds one of the {@link FitStatistics#standardErrors}. */
    public Builder standardError(String parameter, double error) {
      standardErrors.put(parameter, error);
      return this;
    }

    /** Adds one parameter's {@link FitStatistics#correlations}. */
    public Builder correlations(String parameter, Map<String, Double> withOthers) {
      correlations.put(parameter, Collections.unmodifiableMap(new LinkedHashMap<>(withOthers)));
      return this;
    }

    /** Sets the {@link FitStatistics#undetermined} parameters. */
    public Builder undetermined(List<String> parameters) {
      undetermined = List.copyOf(parameters);
      return this;
    }

    /** Returns the statistics so far. */
    public FitStatistics build() {
      return new FitStatistics(this);
    }
  }
}
