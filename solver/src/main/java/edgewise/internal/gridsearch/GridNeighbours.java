package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.GridVariables;
import edgewise.internal.grid.Indices;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.space.Space;
import edgewise.internal.stochastic.GridMoves;
import edgewise.problem.Point;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;

/** The grid, as a search under random values sees it. */
final class GridNeighbours implements GridMoves {
  private final ReducedRegion reduced;
  private final GridSpace space;
  private final Slices slices;

  GridNeighbours(ReducedRegion reduced, GridSpace space, Slices slices) {
    this.reduced = reduced;
    this.space = space;
    this.slices = slices;
  }

  /** The shortest step that makes each move, with what the equalities ask of other variables. */
  @Override
  public List<double[]> moves() {
    GridVariables grid = space.region().grid();
    List<Indices> basis = space.region().lattice().basis();
    if (basis.isEmpty()) {
      return List.of();
    }
    double[][] rates = new double[grid.size()][];
    for (int i = 0; i < rates.length; i++) {
      int j = grid.position(i);
      double stepsPerScale = reduced.scale(j) / grid.step(i).doubleValue();
      rates[i] =
          reduced.reduceScaled(Vectors.times(stepsPerScale, Vectors.unit(reduced.variables(), j)));
    }
    DMatrixRMaj inverse = new DMatrixRMaj(reduced.dimension(), rates.length);
    SolvePseudoInverseSvd_DDRM solver = new SolvePseudoInverseSvd_DDRM();
    solver.setThreshold(RANK_THRESHOLD);
    solver.setA(new DMatrixRMaj(rates));
    solver.invert(inverse);
    double[][] toStep = inverse.get2DData();
    return basis.stream()
        .map(move -> move.counts().stream().mapToDouble(BigInteger::doubleValue).toArray())
        .map(counts -> Vectors.multiply(toStep, counts))
        .toList();
  }

  // Equalities among grid variables leave singular values of this relative size, by rounding.
  private static final double RANK_THRESHOLD = 1e-13;

  @Override
  public Optional<Space> sliceAt(Point point) {
    return Optional.of(point)
        .filter(any -> space.isMixed())
        .flatMap(any -> slices.at(space.indices(point), point))
        .map(PreparedProblem::space)
        .filter(slice -> slice.dimension() > 0);
  }
}
