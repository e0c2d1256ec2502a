package edgewise.internal.stochastic;

import edgewise.internal.grid.Indices;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Point;
import java.util.List;
import java.util.Optional;

/** What a search under random values must know of integer and stepped variables. */
public interface GridMoves {
  /** The shortest steps on the grid that span it, in the reduced coordinates. */
  List<double[]> moves();

  /** A point's neighbours. The continuous variables move only as far as they must. */
  List<FeasiblePoint> neighbours(Evaluation of);

  /** The points that two moves of the basis reach, unless those are very many. */
  List<FeasiblePoint> twoMovesFrom(Evaluation of);

  /** Whether some variable is continuous. */
  boolean isMixed();

  Indices indices(Point point);

  /** Whether a point is on its way past the steps that doubles resolve. */
  boolean isRunningOut(Point point);

  /** The problem of the continuous variables at a point's grid values, if any can move there. */
  Optional<PreparedProblem> sliceAt(Point point);
}
