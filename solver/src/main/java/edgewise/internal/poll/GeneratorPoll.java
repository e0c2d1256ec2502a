package edgewise.internal.poll;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.PollReport;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.PollDirection;
import edgewise.internal.tuning.SearchTuning;
import edgewise.run.Options;
import edgewise.run.PollKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/**
 * Polls the generators of the tangent cone, which are the set G of Algorithm 8.1, and the working
 * set's outward normals, which are its set H (Lewis, Shepherd and Torczon 2007).
 */
final class GeneratorPoll implements Poll {
  // A step that covers this share of the way to its face met no other.
  private static final double NEARLY_ALL = 0.99;

  private final Iteration iteration;
  private final Halfspaces workingSet;
  private final List<Pattern> patterns;
  private final ToDoubleFunction<double[]> guess;
  private final Options options;
  private final List<Candidate> candidates = new ArrayList<>();

  private record Candidate(double expected, Supplier<Optional<FeasiblePoint>> end) {}

  /** Takes the working set's own pattern first, then those of the nested cones. */
  GeneratorPoll(
      Iteration iteration,
      Halfspaces workingSet,
      List<Pattern> patterns,
      ToDoubleFunction<double[]> guess,
      Options options) {
    this.iteration = iteration;
    this.workingSet = workingSet;
    this.patterns = patterns;
    this.guess = guess;
    this.options = options;
    Halfspaces reachable = iteration.near(iteration.size());
    // A generator can cross a face of its own cone only by rounding, which must not stop it.
    Halfspaces others = reachable.without(workingSet);
    patterns.get(0).directions().forEach(direction -> addCore(direction, others));
    patterns.stream().skip(1).forEach(nested -> nested.directions().forEach(this::addWhole));
    if (options.outwardNormals()) {
      addOutwardNormals(reachable);
    }
  }

  @Override
  public Strategy strategy() {
    TrialList ordered =
        new TrialList(
            candidates.stream()
                .sorted(Comparator.comparingDouble(Candidate::expected))
                .map(Candidate::end)
                .toList());
    return options.polling().complete() ? ordered : ordered.untilSuccess(options.workers());
  }

  @Override
  public PollReport report() {
    return new PollReport(
        PollKind.GENERATORS,
        workingSet,
        patterns.stream().map(Pattern::number).toList(),
        candidates.size(),
        patterns.get(0).degenerate(),
        false);
  }

  /**
   * Adds a whole step if it is feasible, and else one to the boundary. If that is too short to
   * change x in doubles, it adds the shortest step that does.
   */
  private void addCore(PollDirection direction, Halfspaces others) {
    double[] step = others.clip(Vectors.times(iteration.size(), direction.reduced()));
    add(step, () -> iteration.follow(direction).or(() -> iteration.move(step)));
    double visible = iteration.shortestVisibleStep(direction.reduced());
    if (visible > iteration.size()) {
      double[] longer =
          iteration
              .near(visible)
              .without(workingSet)
              .clip(Vectors.withLength(visible, direction.reduced()));
      add(longer, () -> iteration.move(longer));
    }
  }

  private void addWhole(PollDirection direction) {
    add(Vectors.times(iteration.size(), direction.reduced()), () -> iteration.follow(direction));
  }

  /** Steps towards the near faces, along any that are in the way; no generator leads there. */
  private void addOutwardNormals(Halfspaces reachable) {
    double shortest = SearchTuning.SHORTEST_OUTWARD_STEP * iteration.size();
    Projector projector = new Projector();
    for (int i = 0; i < workingSet.size(); i++) {
      if (workingSet.slacks()[i] > shortest) {
        double[] outward = Vectors.times(-iteration.size(), workingSet.normals()[i]);
        double[] clipped = reachable.clip(outward);
        boolean free = Vectors.norm(clipped) >= NEARLY_ALL * workingSet.slacks()[i];
        double[] step = free ? clipped : projector.projectInside(outward, reachable);
        if (Vectors.norm(step) > shortest) {
          add(step, () -> iteration.move(step));
        }
      }
    }
  }

  private void add(double[] step, Supplier<Optional<FeasiblePoint>> end) {
    candidates.add(new Candidate(guess.applyAsDouble(step), end));
  }
}
