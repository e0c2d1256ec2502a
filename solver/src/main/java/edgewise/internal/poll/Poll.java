package edgewise.internal.poll;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.PollDirection;
import edgewise.internal.space.Space;
import edgewise.internal.trial.Iteration;
import edgewise.internal.trial.PollReport;
import edgewise.problem.Arithmetic;
import edgewise.run.Method;
import edgewise.run.Options;
import edgewise.run.PollKind;
import edgewise.run.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Polls the generators of the tangent cone for the current step, then the working set's outward
 * normals (Lewis, Shepherd and Torczon 2007, Algorithm 8.1). Pattern search adds the generators of
 * the nested cones (Lewis and Torczon 2000, section 3.5.2).
 */
public final class Poll {
  // The paper's sigma_tol: an extra direction that allows less of a step is not worth a value.
  private static final double SHORTEST_EXTRA = 1e-3;

  // A step that covers this share of the way to its face met no other.
  private static final double NEARLY_ALL = 0.99;

  // Beside a model, a cone with more directions than this for each dimension is polled adaptively.
  private static final int DIRECTIONS_PER_DIMENSION = 4;

  private final Space space;
  private final Patterns patterns;
  private final Options options;

  /** A trial that is only worked out when its turn comes; most polls end early. */
  private record Candidate(double[] step, Supplier<Optional<FeasiblePoint>> site) {}

  public Poll(Space space, Patterns patterns, Options options) {
    this.space = space;
    this.patterns = patterns;
    this.options = options;
  }

  /**
   * Polls until a success, or to the end if polling is complete.
   *
   * @param radius of the working set, at most the step
   * @param guess the change expected from a step; the lowest is tried first
   */
  public PollReport run(Iteration iteration, double radius, ToDoubleFunction<double[]> guess) {
    Halfspaces workingSet = workingSet(iteration, radius);
    Optional<List<Pattern>> found = patterns(iteration, workingSet);
    if (found.isEmpty()) {
      return new AdaptivePoll(iteration, workingSet, options.workers()).run();
    }
    Pattern core = found.get().get(0);
    List<Candidate> candidates = new ArrayList<>();
    Halfspaces reachable = iteration.near(iteration.size());
    // A generator can cross a face of its own cone only by rounding, which must not stop it.
    Halfspaces others = reachable.without(workingSet);
    core.directions().forEach(direction -> addCore(candidates, iteration, direction, others));
    for (Pattern nested : found.get().subList(1, found.get().size())) {
      nested.directions().forEach(direction -> candidates.add(whole(iteration, direction)));
    }
    addOutwardNormals(candidates, iteration, workingSet, reachable);
    evaluate(iteration, sorted(candidates, guess));
    List<Integer> cones = found.get().stream().map(Pattern::number).toList();
    return new PollReport(
        PollKind.GENERATORS, workingSet, cones, candidates.size(), core.degenerate(), false);
  }

  private Halfspaces workingSet(Iteration iteration, double radius) {
    Halfspaces near = iteration.near(radius);
    return options.polling().backtrack() ? near.nearestIndependent() : near;
  }

  /** The pattern for the step, then the nested ones; empty if any has too many directions. */
  private Optional<List<Pattern>> patterns(Iteration iteration, Halfspaces workingSet) {
    List<List<Integer>> sets = new ArrayList<>();
    sets.add(Arrays.stream(workingSet.ids()).boxed().toList());
    if (options.method() == Method.GPS) {
      sets.addAll(space.nestedSets(iteration.centre().site()));
    }
    List<Pattern> found = new ArrayList<>();
    for (List<Integer> set : sets.stream().distinct().toList()) {
      Optional<Pattern> pattern = patterns.of(set).filter(p -> isAffordable(p, iteration));
      if (pattern.isEmpty()) {
        return Optional.empty();
      }
      found.add(pattern.get());
    }
    return Optional.of(found);
  }

  private boolean isAffordable(Pattern pattern, Iteration iteration) {
    return options.search() == Search.NONE
        || options.arithmetic() == Arithmetic.EXACT
        || options.polling().complete()
        || pattern.directions().size() <= DIRECTIONS_PER_DIMENSION * (iteration.dimension() + 1);
  }

  /** A whole step if it is feasible, else one to the boundary; and one that x can show. */
  private static void addCore(
      List<Candidate> candidates, Iteration iteration, PollDirection direction, Halfspaces others) {
    double[] step = others.clip(Vectors.times(iteration.size(), direction.reduced()));
    candidates.add(
        new Candidate(step, () -> iteration.follow(direction).or(() -> iteration.move(step))));
    double visible = iteration.shortestVisibleStep(direction.reduced());
    if (visible > iteration.size()) {
      double[] longer =
          iteration.near(visible).clip(Vectors.withLength(visible, direction.reduced()));
      candidates.add(new Candidate(longer, () -> iteration.move(longer)));
    }
  }

  private static Candidate whole(Iteration iteration, PollDirection direction) {
    double[] step = Vectors.times(iteration.size(), direction.reduced());
    return new Candidate(step, () -> iteration.follow(direction));
  }

  /** Steps towards the near faces, along any that are in the way; no generator leads there. */
  private static void addOutwardNormals(
      List<Candidate> candidates,
      Iteration iteration,
      Halfspaces workingSet,
      Halfspaces reachable) {
    double shortest = SHORTEST_EXTRA * iteration.size();
    Projector projector = new Projector();
    for (int i = 0; i < workingSet.size(); i++) {
      if (workingSet.slacks()[i] > shortest) {
        double[] outward = Vectors.times(-iteration.size(), workingSet.normals()[i]);
        double[] clipped = reachable.clip(outward);
        boolean free = Vectors.norm(clipped) >= NEARLY_ALL * workingSet.slacks()[i];
        double[] step = free ? clipped : projector.projectInside(outward, reachable);
        if (Vectors.norm(step) > shortest) {
          candidates.add(new Candidate(step, () -> iteration.move(step)));
        }
      }
    }
  }

  private static List<Candidate> sorted(
      List<Candidate> candidates, ToDoubleFunction<double[]> guess) {
    record Ranked(Candidate candidate, double rank) {}
    return candidates.stream()
        .map(candidate -> new Ranked(candidate, guess.applyAsDouble(candidate.step())))
        .sorted(Comparator.comparingDouble(Ranked::rank))
        .map(Ranked::candidate)
        .toList();
  }

  private void evaluate(Iteration iteration, List<Candidate> candidates) {
    boolean complete = options.polling().complete();
    List<FeasiblePoint> batch = new ArrayList<>();
    for (Candidate candidate : candidates) {
      candidate.site().get().ifPresent(batch::add);
      if (batch.size() == options.workers() && !complete) {
        iteration.evaluate(batch);
        batch.clear();
        if (iteration.isSuccess() || iteration.isStopped()) {
          return;
        }
      }
    }
    iteration.evaluate(batch);
  }
}
