package edgewise.internal.space;

import edgewise.problem.Point;
import java.util.List;
import java.util.Optional;

/**
 * All that the search needs of an arithmetic. Steps are doubles in the reduced coordinates; only
 * here do they become points, and only feasible ones.
 */
public interface Space {
  /** Whether a point may be handed to the objective. */
  boolean admits(Point point);

  /** The site of a point of the region. */
  FeasiblePoint locate(Point point);

  /** The end of a step, moved inward as far as rounding requires; empty if that fails. */
  Optional<FeasiblePoint> move(FeasiblePoint from, double[] step, StepSize size);

  /** The end of a whole step along a direction; empty if it is outside the region. */
  Optional<FeasiblePoint> follow(FeasiblePoint from, PollDirection direction, StepSize size);

  /** The step between two sites. */
  double[] between(FeasiblePoint from, FeasiblePoint to);

  /** The shortest length of a step along a direction that the objective can see. */
  double shortestVisibleStep(FeasiblePoint from, double[] direction);

  /**
   * The distinct sets of faces within r of a site, as r goes from 0 to the nested radius. A face's
   * distance is here its slack over the length of its scaled normal.
   */
  List<List<Integer>> nestedSets(FeasiblePoint site);
}
