package edgewise.internal.remedy;

import edgewise.internal.evidence.Multipliers;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.step.TrustRegion;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.space.FeasiblePoint;
import java.util.List;
import java.util.Optional;

/**
 * The step to the minimizer of a {@link Stencil}'s quadratic, which the value there has borne out.
 */
public final class NewtonStep {
  // The quadratic is believed this many of the stencil's widths away.
  private static final double REACH = 2;

  // In a curved valley the cubic terms are large, so a narrower stencil gets a turn.
  private static final int WIDTHS = 2;
  private static final double NARROWING = 4;

  private final Stencil stencil;
  private final Resolution resolution;
  private final double[] step;
  private final FeasiblePoint end;

  private NewtonStep(Stencil stencil, Resolution resolution, double[] step, FeasiblePoint end) {
    this.stencil = stencil;
    this.resolution = resolution;
    this.step = step;
    this.end = end;
  }

  /** Evaluates a stencil and its step; empty if the values are not those of a quadratic. */
  public static Optional<NewtonStep> of(Driver driver, Iteration iteration, Resolution resolution) {
    Optional<NewtonStep> step = Optional.empty();
    double width = resolution.stencilWidth();
    for (int k = 0; k < WIDTHS && step.isEmpty() && width > resolution.shortestStep(); k++) {
      step =
          Stencil.around(driver, iteration, resolution, width)
              .flatMap(stencil -> take(stencil, driver, iteration, resolution))
              .filter(taken -> taken.stencil.hasParabolas());
      width /= NARROWING;
    }
    return step;
  }

  private static Optional<NewtonStep> take(
      Stencil stencil, Driver driver, Iteration iteration, Resolution resolution) {
    Quadratic quadratic = stencil.quadratic();
    double radius = REACH * stencil.width();
    double[] step =
        TrustRegion.minimize(quadratic, iteration.near(radius), radius, new Projector());
    Optional<TrialStep> trial = driver.probe(iteration, step);
    double error =
        trial.map(found -> Math.abs(found.change() - quadratic.valueAt(step))).orElse(0.0);
    FeasiblePoint end = trial.map(TrialStep::end).orElse(iteration.centre().location());
    return error <= resolution.negligibleGain()
        ? Optional.of(new NewtonStep(stencil, resolution, step, end))
        : Optional.empty();
  }

  /** Whether it ends at the quadratic's minimizer, and not where belief in it ends. */
  public boolean isInterior() {
    return Vectors.norm(step) < (REACH - 0.1) * stencil.width();
  }

  public FeasiblePoint end() {
    return end;
  }

  /** The gradient at its end. */
  public double[] gradient() {
    return stencil.quadratic().gradientAt(step);
  }

  /** The same with each value moved by about the noise, a few times. */
  public List<double[]> perturbedGradients() {
    return Multipliers.perturbations(
        resolution.noise(), errors -> stencil.quadratic(errors).gradientAt(step));
  }
}
