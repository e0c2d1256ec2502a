package edgewise.internal.composite;

import static edgewise.internal.tuning.OutputTuning.HARD_MARGIN;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.OutputFunction;
import edgewise.problem.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Moves steps to where a study's hard rules hold, by Newton's method on the rules alone. */
public final class HardRules {
  private static final int MOST_PASSES = 50;
  // The longest move of one pass, as a multiple of the step's length or of 1.
  private static final double REACH = 10;

  private final List<NonlinearConstraint> rules;
  private final List<Limit> limits;

  public HardRules(Study study) {
    rules = study.nonlinear().stream().filter(NonlinearConstraint::hard).toList();
    limits = Limit.of(rules);
  }

  /**
   * Returns a step near a given one that keeps the rules and the linear constraints, if it finds
   * one.
   */
  public Optional<double[]> keep(StepFrame frame, FeasiblePoint from, double[] step) {
    if (rules.isEmpty()) {
      return Optional.of(step);
    }
    double[] z = step;
    double[] lastDefined = new double[step.length];
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      List<LinearForm> rows = rows(frame, Vectors.plus(from.point().toArray(), 1, frame.offset(z)));
      if (rows.stream().anyMatch(row -> !Double.isFinite(row.constant()))) {
        z = Vectors.times(0.5, Vectors.plus(z, 1, lastDefined));
      } else if (rows.stream().allMatch(row -> row.constant() >= 0)) {
        return Optional.of(z);
      } else {
        lastDefined = z;
        z = Vectors.plus(z, 1, inward(frame, from, z, rows));
      }
    }
    return Optional.empty();
  }

  /** The rules' distances from a point, less half the margin, as functions of a further step. */
  private List<LinearForm> rows(StepFrame frame, double[] x) {
    Tangent tangent =
        new Tangent(x, new double[0], frame.directions(), new double[frame.dimension()][0]);
    List<LinearForm> rows = new ArrayList<>();
    for (Limit limit : limits) {
      OutputFunction rule = rules.get(limit.constraint()).function();
      double[] slope = Vectors.times(-limit.sign(), tangent.linearize(rule).slope());
      double slack = limit.sign() * (limit.bound() - rule.value(x, new double[0]));
      double rate = Vectors.norm(slope);
      rows.add(
          rate > 0
              ? new LinearForm(slack, slope).times(1 / rate).plus(-HARD_MARGIN / 2)
              : new LinearForm(slack, slope));
    }
    return rows;
  }

  private static double[] inward(
      StepFrame frame, FeasiblePoint from, double[] z, List<LinearForm> rows) {
    double[] zero = new double[z.length];
    double reach = REACH * Math.max(1, Vectors.norm(z));
    List<LinearForm> faces = Nearest.rows(frame.near(from, Vectors.norm(z) + reach), z);
    List<LinearForm> wanted = rows.stream().map(row -> row.plus(-HARD_MARGIN / 2)).toList();
    return NormalStep.ifOutOfReach(faces, wanted, zero, reach)
        .or(
            () ->
                Nearest.to(zero, Stream.concat(faces.stream(), wanted.stream()).toList())
                    .map(Nearest::point))
        .orElse(zero);
  }
}
