package edgewise.internal.outputs;

import edgewise.internal.composite.StepFrame;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.search.SearchContext;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A central difference of a fit along one direction, or a one-sided one where a side has no value.
 *
 * @param length of each of its two steps
 * @param constraints the slopes of the nonlinear constraints
 * @param residuals the slopes of the residuals
 * @param bend by how much those differ from the slopes on one side; infinite if that is not known
 * @param roughness the error in a vector of residuals that a shorter difference has shown, or 0
 */
record Difference(
    double length, double[] constraints, double[] residuals, double bend, double roughness) {
  // Sides that differ by this share of the slopes call for another length.
  private static final double CROOKED = 0.03;
  private static final double FACTOR = 8;
  private static final double SHORTEST = 1e-9;
  private static final double LONGEST = 0.1;

  /** Measures differences around one point. */
  record Meter(SearchContext context, StepFrame frame, Iteration iteration) {
    /** The steps to the two ends. */
    List<double[]> steps(double[] unit, double length) {
      Halfspaces faces = frame.near(iteration.centre().location(), length);
      return Stream.of(length, -length)
          .map(signed -> frame.toStep(faces.clip(Vectors.times(signed, unit))))
          .toList();
    }

    /** Begins with a length, and changes it while curvature or noise clearly spoils less so. */
    Optional<Difference> best(double[] unit, double length) {
      return at(unit, length)
          .or(() -> at(unit, length / 2))
          .map(
              first -> {
                Difference shorter = improved(unit, first, 1 / FACTOR);
                return shorter.length() < first.length() ? shorter : improved(unit, first, FACTOR);
              });
    }

    private Difference improved(double[] unit, Difference first, double factor) {
      Difference best = first;
      double length = factor * first.length();
      for (; best.isCrooked() && length >= SHORTEST && length <= LONGEST; length *= factor) {
        boolean isTied = Vectors.norm(best.residuals()) == 0;
        if ((isTied && factor < 1)
            || context.evaluator().calls() + 2 * frame.dimension()
                > context.evaluator().maxEvaluations() - 2) {
          break;
        }
        Optional<Difference> next = at(unit, length);
        if (next.isEmpty() || !isBetter(next.get(), best, factor)) {
          break;
        }
        best = factor < 1 ? next.get() : next.get().after(best);
      }
      return best;
    }

    /** The bend of curvature shrinks with the length, and that of noise as the length grows. */
    private static boolean isBetter(Difference next, Difference last, double factor) {
      boolean isTied = Vectors.norm(next.residuals()) == 0;
      return factor < 1
          ? !isTied && next.bend() < last.bend() / 2
          : Vectors.norm(last.residuals()) == 0 || next.bend() < last.bend();
    }

    private Optional<Difference> at(double[] unit, double length) {
      Evaluation centre = iteration.centre().evaluation();
      List<Evaluation> ends = steps(unit, length).stream().map(this::end).toList();
      double ahead = along(unit, ends.get(0));
      double behind = -along(unit, ends.get(1));
      if (!(ahead + behind > 0)) {
        return Optional.empty();
      }
      Formulas formulas = context.evaluator().formulas();
      double[] middle = formulas.residuals(centre);
      double[] front = formulas.residuals(ends.get(0));
      double[] back = formulas.residuals(ends.get(1));
      return Optional.of(
          new Difference(
              length,
              slopes(ends.get(0).constraints(), ends.get(1).constraints(), ahead + behind),
              slopes(front, back, ahead + behind),
              Math.min(ahead, behind) > length / 2
                  ? Vectors.distance(slopes(front, middle, ahead), slopes(middle, back, behind)) / 2
                  : Double.POSITIVE_INFINITY,
              0));
    }

    /** The evaluation at a step's end, or the centre's if it has no value. */
    private Evaluation end(double[] step) {
      return context
          .driver()
          .probe(iteration, step)
          .filter(TrialStep::isInformative)
          .map(TrialStep::evaluation)
          .orElse(iteration.centre().evaluation());
    }

    private double along(double[] unit, Evaluation end) {
      double[] centre = iteration.centre().point().toArray();
      return Vectors.dot(unit, frame.of(Vectors.plus(end.point().toArray(), -1, centre)));
    }

    private static double[] slopes(double[] to, double[] from, double span) {
      return Vectors.times(1 / span, Vectors.plus(to, -1, from));
    }
  }

  /** The error to expect in the residuals' slopes, given what is known of that in their values. */
  double error(double noise) {
    return Math.min(bend, Math.max(noise, roughness) / length);
  }

  private boolean isCrooked() {
    return Double.isFinite(bend) && bend >= CROOKED * Vectors.norm(residuals);
  }

  private Difference after(Difference shorter) {
    double shown = Math.max(shorter.roughness, shorter.bend * shorter.length);
    return new Difference(length, constraints, residuals, bend, shown);
  }
}
