package edgewise.internal.analysis;

import edgewise.internal.analysis.Decision.Ground;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.sampling.Body;
import edgewise.internal.floating.sampling.Chord;
import edgewise.internal.floating.sampling.HitAndRun;
import edgewise.internal.floating.vector.Vectors;
import java.util.List;

/**
 * Runs the tests for necessity on all sides, cheapest first. A ray from inside that leaves the
 * region through one side alone shows that side to be a facet. Rays find far more facets once the
 * region is round.
 */
public final class RayTests {
  /** The walk stops after this many steps for each dimension without a new facet. */
  private static final int PATIENCE = 20;

  private final Classifier classifier;
  private final Facets facets;
  private final List<Side> sides;

  private RayTests(Classifier classifier) {
    this.classifier = classifier;
    this.facets = classifier.facets();
    this.sides = classifier.interior().sides();
  }

  public static void run(Classifier classifier) {
    RayTests tests = new RayTests(classifier);
    if (tests.facets.isWorthRounding()) {
      tests.projectCentre(tests.facets.rounded());
      tests.walk(tests.facets.rounded());
    }
    tests.searchTheRest();
  }

  private void projectCentre(Body body) {
    double[] centre = new double[body.dimension()];
    double[] slacks = body.slacks(centre);
    for (int row = 0; row < body.rows(); row++) {
      double[] normal = body.normal(row);
      offer(centre, normal, Chord.Exit.of(slacks, body.rates(normal), 1), Ground.PROJECTION);
    }
  }

  private void walk(Body body) {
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

  /** This also sets aside the sides that seem redundant, so that no proof is built on them. */
  private void searchTheRest() {
    double[] origin = classifier.interior().roundedPoint();
    for (Side side : sides) {
      if (classifier.isOpen(side)
          && !classifier.accept(side, facets.byProjection(side, origin), Ground.PROJECTION)) {
        classifier.accept(side, facets.byNearestPoints(side), Ground.NEAREST_POINT);
      }
    }
  }

  private boolean offer(double[] from, double[] direction, Chord.Exit exit, Ground ground) {
    if (!exit.isThroughOneRow() || !classifier.isOpen(sides.get(exit.row()))) {
      return false;
    }
    double[] beyond = facets.rounded().original(Vectors.plus(from, exit.stepBeyond(), direction));
    return classifier.accept(sides.get(exit.row()), facets.checked(exit.row(), beyond), ground);
  }
}
