package edgewise.internal.remedy;

import static edgewise.internal.tuning.VerdictTuning.FULL_STENCIL_DIMENSIONS;

import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;

/**
 * A quadratic through values that are far enough apart to stand out from the noise. It takes
 * feasible steps that span the region, a second point on the line of each, and the middle of each
 * pair. All are feasible because the region is convex, also at a vertex or in a thin wedge.
 */
final class Stencil {
  // A line whose curvature shows less than this many deviations is flat, and is made longer.
  private static final double CLEAR_CURVATURE = 30;
  private static final double LENGTHENING = 4;

  // A step is mirrored if this share of its mirror image is feasible, and otherwise halved.
  private static final double MIRRORED = 0.5;

  // At this share of a step, a kink misses the parabola by a tenth of its curvature.
  private static final double CHECK = 0.3;
  private static final double PARABOLIC = 0.02;

  private final Driver driver;
  private final Iteration iteration;
  private final Resolution resolution;
  private final double width;
  private final List<Line> lines = new ArrayList<>();
  private final Map<List<Integer>, Double> middles = new HashMap<>();
  private final UpdatedQr basis = new UpdatedQr();

  /** A step with its change, and the change at a multiple of it. */
  private record Line(double[] step, double change, double multiple, double secondChange) {
    double curvature(double error, double secondError) {
      return 2 * ((secondChange + secondError) / multiple - change - error) / (multiple - 1);
    }
  }

  private Stencil(Driver driver, Iteration iteration, Resolution resolution, double width) {
    this.width = width;
    this.driver = driver;
    this.iteration = iteration;
    this.resolution = resolution;
  }

  /** Evaluates the stencil around an iteration's iterate; empty if too many of its points fail. */
  static Optional<Stencil> around(
      Driver driver, Iteration iteration, Resolution resolution, double width) {
    Stencil stencil = new Stencil(driver, iteration, resolution, width);
    List<double[]> steps = SpanningSteps.of(iteration.dimension(), iteration.near(width), width);
    // In one round, for the workers' sake. Each line then finds its points in the history.
    driver.probe(
        iteration, steps.stream().flatMap(step -> Stream.of(step, stencil.second(step))).toList());
    for (double[] step : steps) {
      Optional<Line> line = stencil.line(step).map(stencil::lengthened);
      if (line.isEmpty()) {
        return Optional.empty();
      }
      if (stencil.basis.appendIfIndependent(line.get().step(), 0)) {
        stencil.lines.add(line.get());
      }
    }
    stencil.measureMiddles();
    return Optional.of(stencil);
  }

  /**
   * Whether one more value on the line that bends most fits its parabola, as at a kink it cannot.
   */
  boolean hasParabolas() {
    Line line =
        lines.stream().max(Comparator.comparingDouble(any -> any.curvature(0, 0))).orElse(null);
    if (line == null) {
      return true;
    }
    double curvature = line.curvature(0, 0);
    double expected = CHECK * (line.change() + (CHECK - 1) * curvature / 2);
    double allowed = resolution.negligibleGain() + PARABOLIC * Math.abs(curvature);
    return driver
        .probe(iteration, Vectors.times(CHECK, line.step()))
        .filter(
            trial -> !resolution.isBlocked(trial) && Math.abs(trial.change() - expected) > allowed)
        .isEmpty();
  }

  double width() {
    return width;
  }

  /** The quadratic through the values. */
  Quadratic quadratic() {
    return quadratic(() -> 0);
  }

  /** The quadratic through the values, each moved by the next of some errors. */
  Quadratic quadratic(DoubleSupplier errors) {
    int k = lines.size();
    double centre = errors.getAsDouble();
    double[] slopes = new double[k];
    double[][] curvatures = new double[k][k];
    for (int i = 0; i < k; i++) {
      double error = errors.getAsDouble() - centre;
      curvatures[i][i] = lines.get(i).curvature(error, errors.getAsDouble() - centre);
      slopes[i] = lines.get(i).change() + error - curvatures[i][i] / 2;
      for (int j = 0; j < i; j++) {
        Double middle = middles.get(List.of(i, j));
        double separable = (slopes[i] + slopes[j]) / 2 + (curvatures[i][i] + curvatures[j][j]) / 8;
        curvatures[i][j] =
            middle == null ? 0 : 4 * (middle + errors.getAsDouble() - centre - separable);
        curvatures[j][i] = curvatures[i][j];
      }
    }
    return new Quadratic() {
      @Override
      public double[] gradient() {
        return withSlopes(slopes);
      }

      @Override
      public double[] hessianTimes(double[] vector) {
        return withSlopes(
            Vectors.multiply(curvatures, basis.weights(basis.split(vector).coordinates())));
      }
    };
  }

  /** The shortest vector that has these dot products with the lines' steps. */
  private double[] withSlopes(double[] slopes) {
    return basis.move(new double[iteration.dimension()], basis.coordinatesFor(slopes));
  }

  private double[] second(double[] step) {
    double[] mirror = iteration.clip(Vectors.times(-1, step));
    return Vectors.norm(mirror) >= MIRRORED * Vectors.norm(step)
        ? mirror
        : Vectors.times(0.5, step);
  }

  /** Takes the first two of some points on a step's line that have values. */
  private Optional<Line> line(double[] step) {
    List<TrialStep> found = new ArrayList<>();
    double[] second = second(step);
    for (double[] candidate :
        List.of(
            step,
            second,
            Vectors.times(0.7, step),
            Vectors.times(0.6, second),
            Vectors.times(0.2, step))) {
      if (found.size() < 2) {
        driver
            .probe(iteration, candidate)
            .filter(trial -> !resolution.isBlocked(trial))
            .ifPresent(found::add);
      }
    }
    if (found.size() < 2) {
      return Optional.empty();
    }
    double[] first = found.get(0).step();
    double multiple = Vectors.dot(found.get(1).step(), first) / Vectors.dot(first, first);
    return Optional.of(new Line(first, found.get(0).change(), multiple, found.get(1).change()));
  }

  private Line lengthened(Line line) {
    double length = Vectors.norm(line.step());
    double wanted = Math.min(1, LENGTHENING * length);
    double[] longer = iteration.clip(Vectors.withLength(wanted, line.step()));
    boolean flat = Math.abs(line.curvature(0, 0)) < CLEAR_CURVATURE * resolution.noise();
    return flat && Vectors.norm(longer) > 2 * length ? line(longer).orElse(line) : line;
  }

  private void measureMiddles() {
    Map<List<Integer>, double[]> steps = new LinkedHashMap<>();
    for (int i = 0; i < lines.size() && lines.size() <= FULL_STENCIL_DIMENSIONS; i++) {
      for (int j = 0; j < i; j++) {
        steps.put(
            List.of(i, j),
            Vectors.times(0.5, Vectors.plus(lines.get(i).step(), 1, lines.get(j).step())));
      }
    }
    driver.probe(iteration, List.copyOf(steps.values()));
    steps.forEach(
        (pair, step) ->
            driver
                .probe(iteration, step)
                .filter(trial -> !resolution.isBlocked(trial))
                .ifPresent(trial -> middles.put(pair, trial.change())));
  }
}
