package edgewise.internal.poll;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.space.Space;
import edgewise.internal.tuning.SearchTuning;
import edgewise.problem.Arithmetic;
import edgewise.run.Method;
import edgewise.run.Options;
import edgewise.run.Search;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/**
 * Chooses the working set and the directions of each poll: Step 1 of Algorithm 8.1 (Lewis, Shepherd
 * and Torczon 2007). Pattern search adds the nested cones (Lewis and Torczon 2000, section 3.5.2).
 */
public final class Polls {
  private final Space space;
  private final Patterns patterns;
  private final Options options;

  public Polls(Space space, Patterns patterns, Options options) {
    this.space = space;
    this.patterns = patterns;
    this.options = options;
  }

  /**
   * Returns an iteration's poll.
   *
   * @param radius of the working set, at most the step: the paper's epsilon
   * @param guess the change expected from a step; the lowest is tried first
   */
  public Poll at(Iteration iteration, double radius, ToDoubleFunction<double[]> guess) {
    // Without a model, the faces that can shorten a step are tested for redundancy too. Then
    // redundant rows change no iterate at all, as in Brezhneva and Dennis (2003).
    double tested = options.search() == Search.NONE ? iteration.size() : radius;
    Halfspaces near = space.workingSet(iteration.centre().location(), tested).within(radius);
    Halfspaces workingSet = options.polling().backtrack() ? near.nearestIndependent() : near;
    return patterns(iteration, workingSet)
        .<Poll>map(found -> new GeneratorPoll(iteration, workingSet, found, guess, options))
        .orElseGet(() -> new AdaptivePoll(iteration, workingSet, options.workers()));
  }

  /** The pattern for the step, then the nested ones; empty if any has too many directions. */
  private Optional<List<Pattern>> patterns(Iteration iteration, Halfspaces workingSet) {
    List<List<Integer>> sets = new ArrayList<>();
    sets.add(Arrays.stream(workingSet.ids()).boxed().toList());
    if (options.method() == Method.GPS) {
      sets.addAll(space.nestedSets(iteration.centre().location()));
    }
    List<Pattern> found = new ArrayList<>();
    for (List<Integer> set : sets.stream().distinct().toList()) {
      Optional<Pattern> pattern = patterns.of(set).filter(this::isAffordable);
      if (pattern.isEmpty()) {
        return Optional.empty();
      }
      found.add(pattern.get());
    }
    return Optional.of(found);
  }

  private boolean isAffordable(Pattern pattern) {
    return options.search() == Search.NONE
        || options.arithmetic() == Arithmetic.EXACT
        || options.polling().complete()
        || pattern.directions().size()
            <= SearchTuning.DIRECTIONS_PER_DIMENSION * (space.dimension() + 1);
  }
}
