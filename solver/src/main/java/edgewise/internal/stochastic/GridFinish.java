package edgewise.internal.stochastic;

import edgewise.internal.grid.Indices;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.tuning.GridTuning;
import edgewise.problem.Point;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Goes on where a regression cannot look closer than the grid's moves: the neighbours {@link Race}.
 * Other grid values change what is best for continuous variables. So if there are any, each of the
 * closest rivals gets a rough search of those before it races, and the winner gets a full one.
 */
final class GridFinish {
  // The share of the evaluations left that is kept for the winner's search.
  private static final double WINNERS_SHARE = 0.25;

  private final SearchContext context;
  private final GridMoves grid;
  private final RegressionSearch whole;
  private final Site site;
  private final Set<Indices> searched = new HashSet<>();

  /** Takes the search over all variables, whose centre then follows the leader. */
  GridFinish(SearchContext context, GridMoves grid, RegressionSearch whole) {
    this.context = context;
    this.grid = grid;
    this.whole = whole;
    site = whole.site();
  }

  /** Takes the number of the run's evaluations that must remain. */
  Searched run(int reserve) {
    if (!grid.isMixed()) {
      return new Searched(whole, verdict(climb(new Race(context, site, reserve))));
    }
    int kept =
        reserve + (int) (WINNERS_SHARE * Math.max(0, context.evaluator().remaining() - reserve));
    Belief.Cause cause = verdict(challenge(kept));
    Optional<RegressionSearch> winner = continuous(site.centre());
    if (winner.isEmpty()) {
      return new Searched(whole, cause);
    }
    Belief.Cause last = winner.get().run(reserve);
    boolean isSettled = last == Belief.Cause.CONVERGED || last == Belief.Cause.FLAT;
    return new Searched(winner.get(), isSettled ? cause : last);
  }

  private Belief.Cause verdict(boolean isDecided) {
    if (site.isRunningOut()) {
      return Belief.Cause.DIVERGED;
    }
    return isDecided ? Belief.Cause.ON_GRID : Belief.Cause.SPENT;
  }

  /** Moves to the best neighbour until there is none; false if the budget ends first. */
  private boolean climb(Race race) {
    Set<Point> leaders = new HashSet<>();
    while (leaders.add(leader()) && !site.isRunningOut()) {
      race.against(neighbours());
    }
    return race.isDecided();
  }

  /**
   * Moves to a rival that wins after its search until none does; false if the budget ends first.
   */
  private boolean challenge(int reserve) {
    Race race = new Race(context, site, reserve);
    boolean isDecided = searchAndRace(site.centre(), race, reserve);
    Set<Indices> leaders = new HashSet<>();
    while (isDecided && leaders.add(grid.indices(leader())) && !site.isRunningOut()) {
      List<FeasiblePoint> neighbours = neighbours();
      isDecided = race.repeat(neighbours, 2);
      for (Repeats rival : closest(neighbours)) {
        if (isDecided && leaders.contains(grid.indices(leader()))) {
          isDecided = searchAndRace(rival, race, reserve);
        }
      }
    }
    return isDecided;
  }

  /** Gives some grid values their turn, unless they had one; false if the budget ends first. */
  private boolean searchAndRace(Repeats rival, Race race, int reserve) {
    if (!searched.add(grid.indices(rival.location().point()))) {
      return true;
    }
    Optional<RegressionSearch> search = continuous(rival);
    boolean isSpent =
        search.filter(own -> own.runAgainst(site, reserve) == Belief.Cause.SPENT).isPresent();
    Point end = search.map(own -> own.site().centre()).orElse(rival).location().point();
    race.against(List.of(site.sampler().space().locate(end)));
    return !isSpent && race.isDecided();
  }

  /** The leader's neighbours, and the model's best points among those that are two moves away. */
  private List<FeasiblePoint> neighbours() {
    Evaluation centre = site.centre().average();
    LocalFit fit = site.fit();
    Stream<FeasiblePoint> promising =
        grid.twoMovesFrom(centre).stream()
            .sorted(Comparator.comparingDouble(end -> -fit.gain(site.offset(end))))
            .limit(GridTuning.SUMS * (grid.indices(leader()).counts().size() + 1L));
    Set<Indices> listed = new HashSet<>();
    return Stream.concat(grid.neighbours(centre).stream(), promising)
        .filter(end -> listed.add(grid.indices(end.point())))
        .toList();
  }

  private List<Repeats> closest(List<FeasiblePoint> neighbours) {
    return neighbours.stream()
        .map(site.sampler()::at)
        .filter(rival -> rival.count() > 0)
        .sorted(Comparator.comparingDouble(rival -> rival.mean(site.responses()::objective)))
        .limit(GridTuning.RIVALS + 2L * grid.indices(leader()).counts().size())
        .toList();
  }

  private Optional<RegressionSearch> continuous(Repeats start) {
    return grid.sliceAt(start.location().point())
        .map(slice -> site.within(Sampler.continuous(context, slice), start.average()))
        .map(part -> new RegressionSearch(context, part));
  }

  private Point leader() {
    return site.centre().location().point();
  }
}
