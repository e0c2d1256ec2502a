package edgewise.internal.gridsearch;

import edgewise.internal.grid.GraverMoves;
import edgewise.internal.grid.Indices;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.tuning.GridTuning;
import edgewise.run.Neighbourhood;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Tries the neighbours of a point on the grid, while the continuous variables follow. They are the
 * moves of the Graver basis, or the most promising if those are many; those of the reduced basis,
 * and their short sums; those of a basis reduced by the model's curvature; the nearest points at
 * which each variable has gone up or down; and the model's best untried points.
 */
final class NeighbourPoll {
  // In a mixed problem, a neighbour that was tried this near needs no second trial.
  private static final double NEAR = 0.5;

  // Points this near differ by rounding alone.
  private static final double SAME = 1e-12;

  private final Explorer explorer;
  private final Frame frame;
  private final Neighbours near;

  /**
   * How a poll ended.
   *
   * @param next the centre, or a better point
   * @param kind the moves that were tried
   * @param tried the grid values that were, if no point was better
   */
  record Polled(Centre next, Neighbourhood.Kind kind, Set<Indices> tried) {}

  NeighbourPoll(Explorer explorer) {
    this.explorer = explorer;
    frame = explorer.frame();
    near = new Neighbours(explorer);
  }

  Polled at(Centre centre) {
    if (frame.region().lattice().basis().isEmpty()) {
      return new Polled(centre, Neighbourhood.Kind.ALL_POINTS, Set.of());
    }
    GridModel model = explorer.modeller().at(centre);
    Function<Indices, Optional<Candidate>> follower = model.follower();
    GraverMoves.Reached reached = near.byGraverMoves(centre);
    List<Candidate> moves =
        model.ranked(reached.neighbours().stream().flatMap(end -> follower.apply(end).stream()));
    int most = near.mostGraverMoves();
    boolean isGraver = reached.isWhole() && moves.size() <= most;
    Map<Indices, Candidate> neighbours = new LinkedHashMap<>();
    moves.stream()
        .limit(isGraver ? most : 2L * frame.dimension())
        .forEach(move -> neighbours.put(move.indices(), move));
    int few = GridTuning.SUMS * (frame.region().grid().size() + 1);
    Stream.of(
            near.sumsOfMoves(centre, GridTuning.LONGEST_SUM, few).stream(),
            near.ends(centre, model.gentleMoves()),
            near.shifts(centre).map(Candidate::indices))
        .flatMap(ends -> ends)
        .flatMap(end -> follower.apply(end).stream())
        .forEach(move -> neighbours.putIfAbsent(move.indices(), move));
    List<Candidate> untried =
        model.ranked(
            neighbours.values().stream()
                .filter(move -> explorer.visits().isNew(centre, move, NEAR)));
    Centre next = explorer.centre(explorer.poll(centre, untried).next());
    Set<Indices> tried = new HashSet<>(neighbours.keySet());
    next = explorer.prefers(next, centre) ? next : promising(centre, tried);
    tried.removeIf(indices -> !explorer.visits().has(indices));
    return new Polled(
        next, isGraver ? Neighbourhood.Kind.GRAVER_BASIS : Neighbourhood.Kind.REDUCED_BASIS, tried);
  }

  /**
   * Shifts each grid variable once more, and moves the continuous ones only as far as they must. A
   * model that sees them badly then cannot hide a better neighbour.
   */
  Centre withoutFollowing(Centre centre) {
    if (!explorer.space().isMixed() || frame.counts().length == 0) {
      return centre;
    }
    List<Candidate> shifts =
        near.shifts(centre).filter(shift -> explorer.visits().isNew(centre, shift, SAME)).toList();
    return explorer.centre(explorer.poll(centre, shifts).next());
  }

  /**
   * Tries the model's best untried grid values, at radii from near to far in turn, and refits after
   * each.
   */
  private Centre promising(Centre centre, Set<Indices> tried) {
    int size = frame.counts().length + 1;
    // In many dimensions it takes a share of a quadratic's coefficients to see which points
    // promise.
    int points =
        Math.max(
            GridTuning.PROMISING_POINTS * size,
            Math.min(size * size / 4, GridTuning.MOST_POINTS / 2));
    double[] radii =
        DoubleStream.iterate(
                2 * frame.finest(),
                radius -> radius < GridTuning.LADDER * GridTuning.FAR,
                radius -> GridTuning.LADDER * radius)
            .toArray();
    int rounds = Math.max(radii.length, points / explorer.workers());
    for (int round = 0; round < rounds && !explorer.isStopped(); round++) {
      double radius = radii[round % radii.length];
      Box box = frame.box(radius, 2).freeing(frame.region().grid().continuous(), GridTuning.FAR);
      List<Candidate> best =
          Steps.best(
              explorer,
              explorer.modeller().at(centre),
              centre,
              box,
              explorer.space().isMixed() ? GridTuning.FAR : radius,
              candidate -> !explorer.visits().has(candidate.indices()));
      best.forEach(candidate -> tried.add(candidate.indices()));
      Iteration iteration = explorer.tryAll(centre, best, radius);
      if (iteration.best().isPresent()) {
        return explorer.centre(iteration.next());
      }
    }
    return centre;
  }
}
