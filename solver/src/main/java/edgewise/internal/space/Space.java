package edgewise.internal.space;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.problem.Point;
import java.util.List;
import java.util.Optional;

/**
 * The region in one arithmetic. Steps are doubles in the reduced coordinates; only here do they
 * become points, and only feasible ones.
 */
public interface Space {
  /** The length of a step's vector. */
  int dimension();

  /** For each variable that can change, the unit step that changes it fastest. */
  double[][] axes();

  /** The faces within a radius of a point, which keep a step feasible. Some may be redundant. */
  Halfspaces near(FeasiblePoint from, double radius);

  /** The faces that shape a poll: those within at most a radius that the others do not imply. */
  Halfspaces workingSet(FeasiblePoint from, double radius);

  /** The step from a point to the point of the region that is nearest to any x. */
  double[] stepTowards(FeasiblePoint from, double[] x);

  /** Whether a point may be handed to the objective. */
  boolean admits(Point point);

  /** A point of the region, with its distances from the faces. */
  FeasiblePoint locate(Point point);

  /** The end of a step, moved inward as far as rounding requires; empty if that fails. */
  Optional<FeasiblePoint> move(FeasiblePoint from, double[] step, StepSize size);

  /** The end of a whole step along a direction; empty if it is outside the region. */
  Optional<FeasiblePoint> follow(FeasiblePoint from, PollDirection direction, StepSize size);

  /** The step between two points. */
  double[] between(FeasiblePoint from, FeasiblePoint to);

  /** The shortest length of a step along a direction that the objective can see. */
  double shortestVisibleStep(FeasiblePoint from, double[] direction);

  /**
   * The distinct sets of faces within r of a point, as r goes from 0 to the nested radius. A face's
   * distance is here its slack over the length of its scaled normal.
   */
  List<List<Integer>> nestedSets(FeasiblePoint from);
}
