package edgewise.internal.stochastic;

import edgewise.internal.space.Space;
import edgewise.problem.Point;
import java.util.List;
import java.util.Optional;

/** What a search under random values must know of integer and stepped variables. */
public interface GridMoves {
  /** The shortest steps on the grid that span it, in the reduced coordinates. */
  List<double[]> moves();

  /** The space of the continuous variables at a point's grid values, if any can move there. */
  Optional<Space> sliceAt(Point point);
}
