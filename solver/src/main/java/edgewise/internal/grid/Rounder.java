package edgewise.internal.grid;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.tuning.GridTuning;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Grid;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Study;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Takes points of a continuous region to the nearest feasible points of a grid. */
public final class Rounder {
  private final Grid grid;
  private final GridPreparation.Found found;

  /**
   * Prepares a region's grid.
   *
   * @throws IllegalArgumentException if no point of it is found, with the reason
   */
  public Rounder(Region region, Grid grid) {
    this.grid = grid;
    Study study = Study.builder().region(region).grid(grid).build();
    GridPreparation.Answer answer = GridPreparation.of(study, Arithmetic.CHECKED, warning -> {});
    if (answer instanceof GridPreparation.Missing missing) {
      throw new IllegalArgumentException(missing.reason());
    }
    found = (GridPreparation.Found) answer;
  }

  /**
   * The region in which each grid variable's bounds are half a step beyond its last values, so that
   * as many points round to those as to any other.
   */
  public LinearSystem cells() {
    LinearSystem system = found.region().system();
    List<Interval> bounds = new ArrayList<>(system.bounds());
    grid.steps()
        .forEach((j, step) -> bounds.set(j, widened(bounds.get(j), step.scaleByPowerOfTwo(-1))));
    return system.withBounds(bounds);
  }

  /** The nearest point that a short search finds, or else the one that is nearest to the start. */
  public double[] round(double[] x) {
    Rational[] target = Arrays.stream(x).mapToObj(Rational::ofDecimal).toArray(Rational[]::new);
    Rational[] point =
        found.nearest().nearest(target, GridTuning.FIRST_POINT_NODES).points().stream()
            .findFirst()
            .orElse(found.relaxed().start());
    return Point.of(List.of(point)).toArray();
  }

  private static Interval widened(Interval bounds, Rational by) {
    Rational min = bounds.min();
    Rational max = bounds.max();
    return bounds.isPoint()
        ? bounds
        : new Interval(min == null ? null : min.subtract(by), max == null ? null : max.add(by));
  }
}
