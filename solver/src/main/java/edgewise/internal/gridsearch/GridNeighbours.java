package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.GridVariables;
import edgewise.internal.grid.Indices;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.stochastic.GridMoves;
import edgewise.number.Rational;
import edgewise.problem.Point;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.linsol.svd.SolvePseudoInverseSvd_DDRM;

/** The grid, as a search under random values sees it. */
final class GridNeighbours implements GridMoves {
  // Equalities among grid variables leave singular values of this relative size, by rounding.
  private static final double RANK_THRESHOLD = 1e-13;

  private final Explorer explorer;
  private final GridSpace space;
  private final Slices slices;
  private final Neighbours near;

  GridNeighbours(Explorer explorer, Slices slices) {
    this.explorer = explorer;
    this.slices = slices;
    space = explorer.space();
    near = new Neighbours(explorer);
  }

  /** The shortest step that makes each move, with what the equalities ask of other variables. */
  @Override
  public List<double[]> moves() {
    ReducedRegion reduced = explorer.frame().reduced();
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

  @Override
  public List<FeasiblePoint> neighbours(Evaluation of) {
    Centre centre = explorer.centre(of);
    return pointsAt(
        centre,
        Stream.of(
                near.byGraverMoves(centre).neighbours().stream().limit(near.mostGraverMoves()),
                near.sumsOfMoves(centre, 1, 0).stream(),
                near.shifts(centre).map(Candidate::indices))
            .flatMap(ends -> ends));
  }

  @Override
  public List<FeasiblePoint> twoMovesFrom(Evaluation of) {
    Centre centre = explorer.centre(of);
    return pointsAt(centre, near.sumsOfMoves(centre, 2, Integer.MAX_VALUE).stream());
  }

  @Override
  public boolean isMixed() {
    return space.isMixed();
  }

  @Override
  public Indices indices(Point point) {
    return space.indices(point);
  }

  @Override
  public boolean isRunningOut(Point point) {
    return space.region().isRunningOut(indices(point));
  }

  @Override
  public Optional<PreparedProblem> sliceAt(Point point) {
    return slices.at(indices(point), point).filter(slice -> slice.space().dimension() > 0);
  }

  private List<FeasiblePoint> pointsAt(Centre centre, Stream<Indices> ends) {
    Rational[] x = GridSpace.rationals(centre.point());
    return ends.distinct()
        .flatMap(end -> space.region().complete(end, x).flatMap(space::at).stream())
        .toList();
  }
}
