package edgewise.internal.analysis;

import edgewise.internal.analysis.Decision.Ground;
import edgewise.internal.floating.sampling.Body;
import edgewise.internal.floating.sampling.Chord;
import edgewise.internal.floating.sampling.HitAndRun;
import edgewise.internal.floating.sampling.Rounding;
import edgewise.internal.floating.vector.Vectors;

/**
 * Proves most necessary sides necessary without a program. A ray from inside that leaves the region
 * through one side alone shows that side to be a facet, and the classifier checks the point beyond
 * it exactly. Rays find far more facets once the region is round.
 */
public final class RayTests {
  private static final int MOST_ROUNDS = 30;

  /** Rounding may take about this many multiplications, a second or two; programs do the rest. */
  private static final double ROUNDING_BUDGET = 4e9;

  /** The walk stops after this many steps for each dimension without a new facet. */
  private static final int PATIENCE = 20;

  private final Classifier classifier;
  private final Body body;

  private RayTests(Classifier classifier, Body body) {
    this.classifier = classifier;
    this.body = body;
  }

  public static void run(Classifier classifier) {
    Interior interior = classifier.interior();
    double dimension = classifier.dimension();
    double roundCost = 2 * dimension * dimension * (interior.sides().size() + dimension);
    if (interior.sides().isEmpty() || roundCost > ROUNDING_BUDGET) {
      return;
    }
    int rounds = (int) Math.min(MOST_ROUNDS, ROUNDING_BUDGET / roundCost);
    RayTests tests = new RayTests(classifier, Rounding.round(interior.body().dense(), rounds));
    tests.project();
    tests.walk();
  }

  private void project() {
    double[] centre = new double[body.dimension()];
    double[] slacks = body.slacks(centre);
    for (int row = 0; row < body.rows(); row++) {
      double[] normal = body.normal(row);
      offer(centre, normal, Chord.Exit.of(slacks, body.rates(normal), 1), Ground.PROJECTION);
    }
  }

  private void walk() {
    HitAndRun walk = new HitAndRun(body, 0);
    for (int idle = 0; idle < PATIENCE * body.dimension(); idle++) {
      HitAndRun.Line line = walk.coordinateStep();
      double[] back = Vectors.times(-1, line.direction());
      boolean ahead =
          offer(line.from(), line.direction(), line.chord().ahead(), Ground.HIT_AND_RUN);
      if (offer(line.from(), back, line.chord().behind(), Ground.HIT_AND_RUN) || ahead) {
        idle = 0;
      }
    }
  }

  private boolean offer(double[] from, double[] direction, Chord.Exit exit, Ground ground) {
    return exit.isThroughOneRow()
        && classifier.isOpen(classifier.interior().sides().get(exit.row()))
        && classifier.offer(
            exit.row(), body.original(Vectors.plus(from, exit.stepBeyond(), direction)), ground);
  }
}
