package edgewise.analysis;

import edgewise.internal.analysis.Boundedness;
import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.analysis.RandomPoints;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.grid.Rounder;
import edgewise.internal.program.Projection;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Grid;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws points of a region by hit-and-run: take a random line through the point, move to a uniform
 * point of its chord, and repeat. The points tend to the uniform distribution.
 *
 * <p>The walk stays in the null space of the equalities, declared or implied, in coordinates that
 * make the region roughly round. Every point is within the variables' bounds and meets the rows to
 * rounding error. The same seed gives the same points. A sampler is not thread-safe.
 */
public final class RegionSampler {
  private final LinearSystem system;
  private final FeasibilityCheck promise;
  private final RandomPoints sampler;
  private final boolean cut;
  private final @Nullable Rounder rounder;

  /** How the lines are drawn. */
  public enum Directions {
    /** Along a random axis of the rounded coordinates. A step costs one column. */
    COORDINATE,
    /** Uniformly on the sphere. A step costs the whole matrix. */
    HYPERSPHERE
  }

  private RegionSampler(
      Region region,
      LinearSystem system,
      RandomPoints sampler,
      boolean cut,
      @Nullable Rounder rounder) {
    this.rounder = rounder;
    this.system = system;
    promise = new FeasibilityCheck(region);
    this.sampler = sampler;
    this.cut = cut;
  }

  /** Starts with seed 0, coordinate directions and a radius of 10. */
  public static Builder builder(Region region) {
    return new Builder(region, Grid.NONE);
  }

  /**
   * Starts a sampler for a study's region. With integer or stepped variables each point of the walk
   * gives way to the nearest feasible point of the grid, so points can repeat, and are uniform only
   * as far as equally many points are nearest to each.
   */
  public static Builder builder(Study study) {
    return new Builder(study.region(), study.grid());
  }

  /** Returns the next point. */
  public double[] next() {
    double[] x = sampler.next();
    if (rounder != null) {
      return rounder.round(x);
    }
    if (promise.holdsAt(x)) {
      return x;
    }
    // The region's extents differ by more than doubles can follow.
    Rational[] outside = Arrays.stream(x).mapToObj(Rational::ofDecimal).toArray(Rational[]::new);
    Rational[] inside = Projection.nearest(system, outside, Arithmetic.EXACT).orElseThrow();
    return Arrays.stream(inside).mapToDouble(Rational::doubleValue).toArray();
  }

  /** Tells whether the region is unbounded, so that only a part within a box is sampled. */
  public boolean isCut() {
    return cut;
  }

  /** Builds a {@link RegionSampler}. */
  public static final class Builder {
    private final Region region;
    private final Grid grid;
    private long seed;
    private Directions directions = Directions.COORDINATE;
    private int steps;
    private double radius = 10;

    private Builder(Region region, Grid grid) {
      this.grid = grid;
      this.region = region;
    }

    /** Sets the seed. */
    public Builder seed(long seed) {
      this.seed = seed;
      return this;
    }

    /** Sets how the lines are drawn. */
    public Builder directions(Directions directions) {
      this.directions = directions;
      return this;
    }

    /** Sets the steps between points. The default is 10 for each dimension, and at least 50. */
    public Builder steps(int steps) {
      if (steps < 1) {
        throw new IllegalArgumentException("the steps must be at least 1, not " + steps);
      }
      this.steps = steps;
      return this;
    }

    /**
     * Sets the size of the box that cuts an unbounded region. Let c be the feasible point nearest
     * to the start. Each missing bound of a variable is put at this many times its scale from c;
     * without a scale, the larger of 1 and its size at c serves.
     */
    public Builder radius(double radius) {
      if (!(radius > 0 && Double.isFinite(radius))) {
        throw new IllegalArgumentException("the radius must be positive and finite, not " + radius);
      }
      this.radius = radius;
      return this;
    }

    /**
     * Finds an interior point, rounds the region and walks away from its centre.
     *
     * @throws IllegalArgumentException if the region is empty; {@link Analyzer#conflict} says why.
     *     Also if no point of its grid is found; the message then says why.
     */
    public RegionSampler build() {
      Rounder rounder = grid.isEmpty() ? null : new Rounder(region, grid);
      LinearSystem system = rounder == null ? Regions.system(region) : rounder.cells();
      ImpliedEqualities.Found found = interior(system);
      boolean cut = Boundedness.of(system) instanceof Boundedness.Unbounded;
      boolean hypersphere = directions == Directions.HYPERSPHERE;
      return new RegionSampler(
          region,
          system,
          new RandomPoints(cut ? interior(boxed(system)) : found, seed, hypersphere, steps),
          cut,
          rounder);
    }

    private LinearSystem boxed(LinearSystem system) {
      Rational[] start = Regions.start(region);
      Rational[] centre = Projection.nearest(system, start, Arithmetic.EXACT).orElseThrow();
      Rational[] reach = new Rational[centre.length];
      Arrays.setAll(reach, j -> reach(region.variables().get(j), centre[j]));
      return RandomPoints.boxed(system, centre, reach);
    }

    private Rational reach(Variable variable, Rational centre) {
      Rational scale = Objects.requireNonNullElse(variable.scale(), centre.abs().max(Rational.ONE));
      return scale.multiply(Rational.ofDecimal(radius));
    }

    private static ImpliedEqualities.Found interior(LinearSystem system) {
      if (ImpliedEqualities.find(system) instanceof ImpliedEqualities.Found found) {
        return found;
      }
      throw new IllegalArgumentException("the region is empty, so it has no points to sample");
    }
  }
}
