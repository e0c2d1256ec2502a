package edgewise.internal.gridsearch;

import edgewise.internal.grid.Indices;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.CallerSearch;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.tuning.GridTuning;
import edgewise.problem.Point;
import edgewise.run.Neighbourhood;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A local search over integer and stepped variables. Whole model steps lead. When they fail, each
 * of these gets its turn, and the model leads again from any better point:
 *
 * <ol>
 *   <li>the caller's points, and a poll of the neighbours on the grid;
 *   <li>the continuous variables' own search, at the best grid values;
 *   <li>searches at rival settings of the grid variables;
 *   <li>all the remaining points, if they are few.
 * </ol>
 */
public final class GridSearch implements LocalSearch {
  private final Explorer explorer;
  private final SearchContext context;
  private final Slices slices;

  private final Function<SearchContext, LocalSearch> continuous;
  private final NeighbourPoll poll;
  private final Rivals rivals;
  private final Jitter jitter;

  /** How the continuous variables' searches ended, by the point at which they did. */
  private final Map<Point, Ending> finished = new HashMap<>();

  private final Map<Point, Neighbourhood> verdicts = new HashMap<>();

  GridSearch(Explorer explorer, Slices slices, Function<SearchContext, LocalSearch> continuous) {
    this.explorer = explorer;
    this.slices = slices;

    this.continuous = continuous;
    context = explorer.context();
    poll = new NeighbourPoll(explorer);
    rivals = new Rivals(explorer, this::finish);
    jitter = new Jitter(explorer);
  }

  /** What was tried around a point at which a search ended by itself. */
  public Optional<Neighbourhood> neighboursOf(Point point) {
    return Optional.ofNullable(verdicts.get(point));
  }

  /** Whether a search of the continuous variables ended at a point. */
  public boolean isFinishedAt(Point point) {
    return finished.containsKey(point);
  }

  @Override
  public Ending from(EvaluatedPoint start) {
    Centre iterate = explorer.centre(start);
    if (explorer.frame().dimension() == 0) {
      return concluded(
          iterate, new NeighbourPoll.Polled(iterate, Neighbourhood.Kind.ALL_POINTS, Set.of()));
    }
    int before = explorer.visits().valued().size();
    CallerSearch caller = new CallerSearch(context);
    iterate = explorer.centre(explorer.search(iterate, caller::proposals, 1).next());
    double radius = context.options().initialStep();
    while (true) {
      iterate = descend(iterate, radius);
      Optional<Ending> ending = interruption(iterate);
      if (ending.isPresent()) {
        return ending.get();
      }
      Centre centre = iterate;
      iterate = explorer.centre(explorer.search(centre, caller::proposals, 1).next());
      if (!explorer.prefers(iterate, centre)) {
        NeighbourPoll.Polled polled = poll.at(centre);
        iterate =
            firstBetter(
                centre,
                List.of(
                    any -> polled.next(),
                    this::finish,
                    poll::withoutFollowing,
                    rivals::challenge,
                    this::tryRemaining,
                    jitter::probe,
                    any -> bestSince(before, centre)));
        iterate = explorer.prefers(iterate, centre) ? iterate : firstOfEquals(centre);
        if (iterate.point().equals(centre.point())) {
          return interruption(centre).orElseGet(() -> concluded(centre, polled));
        }
      }
      radius =
          2
              * explorer
                  .frame()
                  .length(
                      explorer
                          .space()
                          .between(centre.evaluated().location(), iterate.evaluated().location()));
    }
  }

  private Centre descend(Centre start, double radius) {
    if (finished.containsKey(start.point())) {
      return start;
    }
    GridDescent descent = new GridDescent(explorer, start, radius, Set.of(), Optional.empty());
    Centre end = descent.run();
    return descent.isCutShort() ? extrapolate(start, finish(end)) : end;
  }

  /**
   * Doubles the way from one point to another for as long as that gains, as Hooke and Jeeves do.
   */
  private Centre extrapolate(Centre from, Centre to) {
    Centre end = to;
    for (boolean gains = true; gains && !explorer.hasDiverged(end); ) {
      double[] way =
          explorer.space().between(from.evaluated().location(), end.evaluated().location());
      List<Candidate> further =
          explorer.nearest(end, way).first(Box.everywhere(explorer.frame().variables())).stream()
              .toList();
      Iteration iteration = explorer.tryAll(end, further, explorer.frame().length(way));
      gains = iteration.best().isPresent();
      end = explorer.centre(iteration.next());
    }
    return end;
  }

  private Centre firstBetter(Centre centre, List<UnaryOperator<Centre>> stages) {
    for (UnaryOperator<Centre> stage : stages) {
      Centre next = stage.apply(centre);
      if (explorer.prefers(next, centre) || explorer.isStopped()) {
        return explorer.prefers(next, centre) ? next : centre;
      }
    }
    return centre;
  }

  /** An asynchronous evaluation may have finished when no iteration was there to take it. */
  private Centre bestSince(int visits, Centre centre) {
    Stream<Evaluation> since =
        explorer.visits().valued().stream().skip(visits).map(Visits.Visit::evaluation);
    return context.merit().best(since).map(explorer::centre).orElse(centre);
  }

  /** Of equal points the run reports the first, so that is the one which needs a verdict. */
  private Centre firstOfEquals(Centre centre) {
    Evaluation reported = context.evaluator().history().best().orElseThrow();
    return context.merit().prefers(reported, centre.evaluation())
            || verdicts.containsKey(reported.point())
        ? centre
        : explorer.centre(reported);
  }

  /** Searches the continuous variables at a point's grid values, unless a search ended there. */
  private Centre finish(Centre centre) {
    if (!explorer.space().isMixed() || finished.containsKey(centre.point())) {
      return centre;
    }
    Optional<Ending> ending =
        slices
            .at(centre.indices(), centre.point())
            .filter(slice -> slice.space().dimension() > 0)
            .map(context::restricted)
            .map(slice -> continuous.apply(slice).from(slice.driver().resume(centre.evaluation())));
    ending.ifPresent(found -> finished.put(found.best().point(), found));
    return ending.map(found -> explorer.centre(found.best().evaluation())).orElse(centre);
  }

  /** Tries every point that is left, if those are few beside what the run has spent. */
  private Centre tryRemaining(Centre centre) {
    int most =
        Math.min(
            explorer.visits().size(),
            GridTuning.REMAINING_POINTS * (explorer.frame().variables() + 1));
    List<FeasiblePoint> left = remaining(centre, most).orElse(List.of());
    return explorer.centre(explorer.search(centre, any -> TrialList.ofPoints(left), 1).next());
  }

  /** A point for each of the grid values that were not tried, if there are at most a number. */
  private Optional<List<FeasiblePoint>> remaining(Centre centre, int most) {
    Visits visits = explorer.visits();
    boolean seemsSmall =
        explorer
            .nearest(centre, new double[explorer.frame().dimension()])
            .hasAtMost(most, candidate -> !visits.has(candidate.indices()));
    return seemsSmall
        ? explorer.space().allBut(visits::has, most, centre.point())
        : Optional.empty();
  }

  private Ending concluded(Centre centre, NeighbourPoll.Polled polled) {
    boolean isAll =
        polled.kind() == Neighbourhood.Kind.ALL_POINTS || remaining(centre, 0).isPresent();
    Set<Indices> tried = isAll ? explorer.visits().all() : polled.tried();
    Set<Indices> valued =
        explorer.visits().valued().stream().map(Visits.Visit::indices).collect(Collectors.toSet());
    int others = (int) tried.stream().filter(indices -> !indices.equals(centre.indices())).count();
    int failed = (int) tried.stream().filter(indices -> !valued.contains(indices)).count();
    verdicts.put(
        centre.point(),
        Neighbourhood.of(isAll ? Neighbourhood.Kind.ALL_POINTS : polled.kind(), others, failed));
    Ending slice = finished.get(centre.point());
    boolean isEnclosed = !isAll && others > 0 && failed == others;
    // A point that a hard rule refuses has no value either, but is no fault of the objective's.
    if (isEnclosed
        && context.evaluator().history().all().stream().anyMatch(Evaluation::isFailure)) {
      return ending(Ending.Cause.FAILURES, centre);
    }
    // To the continuous search, a point that it cannot improve may look like a plateau.
    boolean isFlat =
        !isEnclosed
            && explorer.visits().valued().stream()
                .noneMatch(
                    visit -> context.merit().prefers(centre.evaluation(), visit.evaluation()));
    if (slice == null || slice.cause() == Ending.Cause.FLAT) {
      return ending(
          isFlat && (slice != null || !isAll) ? Ending.Cause.FLAT : Ending.Cause.CONVERGED, centre);
    }
    return new Ending(
        slice.cause(), centre.evaluated(), slice.step(), slice.finalPoll(), Optional.empty());
  }

  /** The ending that something outside the algorithm forces, if any. */
  private Optional<Ending> interruption(Centre iterate) {
    Optional<Ending.Cause> inSlice =
        Optional.ofNullable(finished.get(iterate.point())).map(Ending::cause);
    if (explorer.isStopped()) {
      return Optional.of(ending(Ending.Cause.STOPPED, iterate));
    }
    if (inSlice.equals(Optional.of(Ending.Cause.OVERTAKEN))
        || context.evaluator().adoptPast().isPresent()) {
      finished.remove(iterate.point());
      return Optional.of(ending(Ending.Cause.OVERTAKEN, iterate));
    }
    boolean diverged =
        explorer.hasDiverged(iterate) || inSlice.equals(Optional.of(Ending.Cause.DIVERGED));
    return diverged ? Optional.of(ending(Ending.Cause.DIVERGED, iterate)) : Optional.empty();
  }

  private Ending ending(Ending.Cause cause, Centre at) {
    return new Ending(
        cause, at.evaluated(), explorer.frame().finest(), Optional.empty(), Optional.empty());
  }
}
