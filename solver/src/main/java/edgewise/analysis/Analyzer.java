package edgewise.analysis;

import edgewise.internal.analysis.Conflicts;
import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.region.Regions;
import edgewise.problem.Region;
import java.util.Optional;
import java.util.function.LongConsumer;

/**
 * Tells what is wrong with a set of linear constraints, in their own names.
 *
 * <p>Redundancy is classified as in Brezhneva and Dennis, <i>Pattern search methods for linearly
 * constrained minimization in the presence of degeneracy</i> (2003): cheap tests settle what they
 * can, and a linear program settles each inequality that is left.
 */
public final class Analyzer {
  private Analyzer() {}

  /** Analyzes a region exactly. The same region always gives the same answer. */
  public static Analysis analyze(Region region) {
    LinearSystem system = Regions.system(region);
    Names names = new Names(region);
    ImpliedEqualities.Answer answer = ImpliedEqualities.find(system);
    if (answer instanceof ImpliedEqualities.Empty empty) {
      return new Conflict(names, system, Conflicts.shorten(system, empty.proof()));
    }
    return new Feasible(names, (ImpliedEqualities.Found) answer);
  }

  /** Returns an irreducible conflict, or nothing if the region has a point. */
  public static Optional<Conflict> conflict(Region region) {
    LinearSystem system = Regions.system(region);
    return Conflicts.find(system).map(proof -> new Conflict(new Names(region), system, proof));
  }

  /**
   * Runs Asgari's probabilistic algorithm alone, in floating point; see {@link HomogeneousSystem}.
   * It solves no program and proves nothing.
   *
   * @param iterations the length of a walk; too short a walk misses points and necessary rows
   */
  public static Survey survey(Region region, long seed, int iterations) {
    return survey(region, seed, iterations, count -> {});
  }

  /** Does the same, and if the walk reaches the region, tells after how many iterations. */
  public static Survey survey(
      Region region, long seed, int iterations, LongConsumer toFeasibility) {
    return new Surveyor(region, seed, iterations).survey(toFeasibility);
  }
}
