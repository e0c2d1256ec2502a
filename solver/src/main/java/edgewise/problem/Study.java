package edgewise.problem;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What is to be optimized: a {@link Problem}, or as much of one as ask and tell need, together with
 * what is known of it already. Immutable.
 *
 * <pre>{@code
 * Study study = Study.builder()
 *     .variable("corn", 0, 1).variable("soy", 0, 1)
 *     .constraint("whole", new double[] {1, 1}, 1, 1)
 *     .sense(Sense.MAXIMIZE)
 *     .earlier(Observation.of(new double[] {0.7, 0.3}, 41.5))
 *     .build();
 * }</pre>
 */
public final class Study {
  private final Region region;
  private final Sense sense;
  private final @Nullable BlackBox objective;
  private final List<Observation> earlier;

  private Study(Builder builder, Region region) {
    this.region = region;
    sense = builder.sense;
    objective = builder.objective;
    earlier = List.copyOf(builder.earlier);
  }

  /** Starts a study with no variables. */
  public static Builder builder() {
    return new Builder();
  }

  /** Returns the study of a problem. */
  public static Study of(Problem problem) {
    return builder()
        .region(problem.region())
        .sense(problem.sense())
        .objective(problem.objective())
        .build();
  }

  /** Starts from this study. */
  public Builder toBuilder() {
    Builder builder = builder().region(region);
    builder.sense = sense;
    builder.objective = objective;
    builder.earlier.addAll(earlier);
    return builder;
  }

  /** Returns the variables and the linear constraints. */
  public Region region() {
    return region;
  }

  /** See {@link Builder#sense}. */
  public Sense sense() {
    return sense;
  }

  /** See {@link Builder#objective}. */
  public Optional<BlackBox> objective() {
    return Optional.ofNullable(objective);
  }

  /** See {@link Builder#earlier}. */
  public List<Observation> earlier() {
    return earlier;
  }

  /** Builds a {@link Study}. */
  public static final class Builder extends RegionBuilder<Builder> {
    private Sense sense = Sense.MINIMIZE;
    private @Nullable BlackBox objective;
    private final List<Observation> earlier = new ArrayList<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Seeks the least value of f. */
    public Builder minimize(Objective f) {
      return sense(Sense.MINIMIZE).objective(BlackBox.of(f));
    }

    /** Seeks the greatest value of f. */
    public Builder maximize(Objective f) {
      return sense(Sense.MAXIMIZE).objective(BlackBox.of(f));
    }

    /** Sets whether lower or higher values are better. Default: lower. */
    public Builder sense(Sense sense) {
      this.sense = requireNonNull(sense);
      return this;
    }

    /** Sets what gives the values. Default: none, which is enough for ask and tell. */
    public Builder objective(BlackBox objective) {
      this.objective = requireNonNull(objective);
      return this;
    }

    /**
     * Adds a result that was obtained before the run. The search begins at the best of these,
     * learns from the other feasible ones, and asks for none of them again. They do not count
     * against the budget.
     */
    public Builder earlier(Observation observation) {
      earlier.add(requireNonNull(observation));
      return this;
    }

    /** Returns the study, which must have a variable by now. */
    public Study build() {
      Region region = buildRegion();
      int variables = region.variables().size();
      if (variables == 0) {
        throw new IllegalArgumentException("a study needs at least one variable");
      }
      for (Observation observation : earlier) {
        if (observation.point().size() != variables) {
          throw new IllegalArgumentException(
              "the earlier point %s does not have %d coordinates"
                  .formatted(observation.point(), variables));
        }
      }
      return new Study(this, region);
    }
  }
}
