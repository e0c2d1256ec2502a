package edgewise.problem;

import static java.util.Objects.requireNonNull;

import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
 *
 * <p>A black box may have several named outputs y. The objective and any nonlinear constraints are
 * then known functions of x and y, which the search composes with a model of each output:
 *
 * <pre>{@code
 * Study study = Study.builder()
 *     .variable("oil", 0, 1).variable("wax", 0, 1)
 *     .outputs(List.of("cost", "viscosity"), x -> simulate(x))
 *     .minimize((x, y) -> y[0] + 40 * x[0])
 *     .nonlinear("pourable", (x, y) -> y[1], Double.NEGATIVE_INFINITY, 40)
 *     .build();
 * }</pre>
 */
public final class Study {
  private final Region region;
  private final Grid grid;
  private final Set<Integer> logarithmic;
  private final Sense sense;
  private final @Nullable BlackBox objective;
  private final List<Observation> earlier;
  private final List<String> outputs;
  private final @Nullable OutputFunction formula;
  private final List<OutputFunction> residuals;
  private final List<NonlinearConstraint> nonlinear;

  private Study(Builder builder, Region region) {
    this.region = region;
    grid = builder.gridOf(region);
    logarithmic = builder.logarithmicOf(region);
    sense = builder.sense;
    objective = builder.objective;
    earlier = List.copyOf(builder.earlier);
    outputs = builder.outputs;
    formula = builder.formula;
    residuals = builder.residuals;
    nonlinear = List.copyOf(builder.nonlinear);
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

  /** Returns the names of outputs that are residuals: residual1, residual2 and so on. */
  public static List<String> residualNames(int count) {
    return IntStream.rangeClosed(1, count).mapToObj(i -> "residual" + i).toList();
  }

  /** Starts from this study. */
  public Builder toBuilder() {
    Builder builder = builder().region(region);
    builder.grid(grid);
    logarithmic.forEach(j -> builder.logScale(region.variables().get(j).name()));
    builder.sense = sense;
    builder.objective = objective;
    builder.earlier.addAll(earlier);
    builder.outputs = outputs;
    builder.formula = formula;
    builder.residuals = residuals;
    builder.nonlinear.addAll(nonlinear);
    return builder;
  }

  /** Returns the variables and the linear constraints. */
  public Region region() {
    return region;
  }

  /** Returns the integer and stepped variables. */
  public Grid grid() {
    return grid;
  }

  /** Returns the positions of the variables that have a {@link Builder#logScale}. */
  public Set<Integer> logarithmic() {
    return logarithmic;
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

  /** Returns the names of the black box's outputs; none if it gives one value without a name. */
  public List<String> outputs() {
    return outputs;
  }

  /** Returns the objective as a function of the outputs; empty for the first output, or a fit. */
  public Optional<OutputFunction> formula() {
    return Optional.ofNullable(formula);
  }

  /** Returns the functions whose sum of squares is the objective; none unless this is a fit. */
  public List<OutputFunction> residuals() {
    return residuals;
  }

  /** Returns the nonlinear constraints, hard rules included, in order. */
  public List<NonlinearConstraint> nonlinear() {
    return nonlinear;
  }

  /** Builds a {@link Study}. */
  public static final class Builder extends RegionBuilder<Builder> {
    private Sense sense = Sense.MINIMIZE;
    private @Nullable BlackBox objective;
    private final List<Observation> earlier = new ArrayList<>();
    private List<String> outputs = List.of();
    private @Nullable OutputFunction formula;
    private List<OutputFunction> residuals = List.of();
    private final List<NonlinearConstraint> nonlinear = new ArrayList<>();

    private final Map<String, Rational> steps = new LinkedHashMap<>();

    private final Set<String> logScales = new LinkedHashSet<>();

    private Builder() {}

    @Override
    protected Builder self() {
      return this;
    }

    /** Lets the variables with these names take whole values only. */
    public Builder integer(String... names) {
      for (String name : names) {
        step(name, Rational.ONE);
      }
      return this;
    }

    /** Lets a variable take only whole multiples of a step, such as 0.01. */
    public Builder step(String name, double step) {
      return step(name, Rational.ofDecimal(step));
    }

    /**
     * Does the same for an exact step, such as 1/3. The multiples count from 0, not from a bound.
     */
    public Builder step(String name, Rational step) {
      if (step.signum() <= 0) {
        throw new IllegalArgumentException("the step of " + name + " must be positive");
      }
      steps.put(requireNonNull(name), step);
      return this;
    }

    /** Replaces the steps so far by those of a grid over the variables added so far. */
    public Builder grid(Grid grid) {
      List<Variable> variables = buildRegion().variables();
      steps.clear();
      grid.steps().forEach((j, step) -> steps.put(variables.get(j).name(), step));
      return this;
    }

    /**
     * Says that a variable spans decades, so that its changes are measured as ratios. It needs a
     * positive lower bound and no scale of its own. Constraints stay linear in the variable itself.
     */
    public Builder logScale(String variable) {
      logScales.add(requireNonNull(variable));
      return this;
    }

    /** Seeks the least value of f. */
    public Builder minimize(Objective f) {
      return sense(Sense.MINIMIZE).objective(BlackBox.of(f));
    }

    /** Seeks the least value of a function of the outputs. Default: the first output. */
    public Builder minimize(OutputFunction h) {
      return sense(Sense.MINIMIZE).formula(h);
    }

    /** Seeks the greatest value of f. */
    public Builder maximize(Objective f) {
      return sense(Sense.MAXIMIZE).objective(BlackBox.of(f));
    }

    /** Seeks the greatest value of a function of the outputs. */
    public Builder maximize(OutputFunction h) {
      return sense(Sense.MAXIMIZE).formula(h);
    }

    /** Names the black box's outputs, in order. Default: one value without a name. */
    public Builder outputs(List<String> names) {
      outputs = List.copyOf(names);
      return this;
    }

    /** Names the outputs, and sets the function that gives them. */
    public Builder outputs(List<String> names, VectorFunction f) {
      return outputs(names).objective(VectorBox.of(f));
    }

    /** Seeks the least sum of the squares of some functions of the outputs. */
    public Builder residuals(List<OutputFunction> functions) {
      if (functions.isEmpty()) {
        throw new IllegalArgumentException("a fit needs at least one residual");
      }
      residuals = List.copyOf(functions);
      formula = null;
      return sense(Sense.MINIMIZE);
    }

    /** Seeks the least sum of the squares of all outputs, named residual1, residual2 and so on. */
    public Builder residuals(int count) {
      return outputs(residualNames(count))
          .residuals(IntStream.range(0, count).mapToObj(OutputFunction::output).toList());
    }

    /** Does the same, and sets the function that gives the residuals. */
    public Builder residuals(int count, VectorFunction f) {
      return residuals(count).objective(VectorBox.of(f));
    }

    /** Adds min &le; h(x, y) &le; max, which the result meets but trial points may break. */
    public Builder nonlinear(String name, OutputFunction h, double min, double max) {
      return nonlinear(NonlinearConstraint.builder(name, h, min, max).build());
    }

    /** Adds a nonlinear constraint that may have a tolerance of its own, or be hard. */
    public Builder nonlinear(NonlinearConstraint constraint) {
      nonlinear.add(requireNonNull(constraint));
      return this;
    }

    /** Adds min &le; g(x) &le; max for a known, cheap g. No point that breaks it is evaluated. */
    public Builder hardRule(String name, ToDoubleFunction<double[]> g, double min, double max) {
      requireNonNull(g);
      return nonlinear(
          NonlinearConstraint.builder(name, (x, y) -> g.applyAsDouble(x), min, max).hard().build());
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
      if (!residuals.isEmpty() && sense == Sense.MAXIMIZE) {
        throw new IllegalArgumentException("a sum of squared residuals can only be minimized");
      }
      requireDistinct("outputs", outputs.stream());
      requireDistinct(
          "constraints",
          Stream.concat(
              region.constraints().stream().map(Constraint::name),
              nonlinear.stream().map(NonlinearConstraint::name)));
      return new Study(this, region);
    }

    private Set<Integer> logarithmicOf(Region region) {
      List<String> names = region.variables().stream().map(Variable::name).toList();
      Set<Integer> positions = new TreeSet<>();
      for (String name : logScales) {
        int j = names.indexOf(name);
        if (j < 0) {
          throw new IllegalArgumentException(
              "there is a log scale for " + name + ", but no such variable");
        }
        Variable variable = region.variables().get(j);
        if (!(variable.bounds().doubleMin() > 0) || variable.scale() != null) {
          throw new IllegalArgumentException(
              "the log scale of " + name + " needs a positive lower bound, and no other scale");
        }
        positions.add(j);
      }
      return Collections.unmodifiableSet(positions);
    }

    private Grid gridOf(Region region) {
      Map<String, Rational> unmatched = new LinkedHashMap<>(steps);
      Map<Integer, Rational> byPosition = new HashMap<>();
      for (int j = 0; j < region.variables().size(); j++) {
        Variable variable = region.variables().get(j);
        Rational step = unmatched.remove(variable.name());
        if (step != null) {
          Grid.requireResolved(variable, step);
          byPosition.put(j, step);
        }
      }
      if (!unmatched.isEmpty()) {
        throw new IllegalArgumentException(
            "there is a step for " + unmatched.keySet() + ", but no such variable");
      }
      return Grid.of(byPosition);
    }

    private Builder formula(OutputFunction h) {
      formula = requireNonNull(h);
      residuals = List.of();
      return this;
    }

    private static void requireDistinct(String things, Stream<String> names) {
      Set<String> seen = new HashSet<>();
      for (String name : names.toList()) {
        if (!seen.add(name)) {
          throw new IllegalArgumentException("two " + things + " are named " + name);
        }
      }
    }
  }
}
