package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.SIGNIFICANT;

import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Finds the best of some points by repeats, and drops each that is clearly worse than the leader:
 * ranking and selection after Kim and Nelson (2001), with rounds that double in size.
 */
final class Race {
  // Points whose means are known to this share of the noise and still tie are equally good.
  private static final double INDIFFERENCE = 0.1;

  private final Sampler sampler;
  private final Responses responses;
  private final Predicate<Repeats> misses;
  private final IntPredicate affords;
  private final double tolerance;
  private boolean isDecided;

  /** Takes the test of the nonlinear constraints, and of a number of further evaluations. */
  Race(
      Sampler sampler,
      Responses responses,
      Predicate<Repeats> misses,
      IntPredicate affords,
      double tolerance) {
    this.sampler = sampler;
    this.responses = responses;
    this.misses = misses;
    this.affords = affords;
    this.tolerance = tolerance;
  }

  /** Whether the last race ended before its budget did. */
  boolean isDecided() {
    return isDecided;
  }

  /** Returns the leader, with all its values. The incumbent must have one, and wins a tie. */
  Repeats run(FeasiblePoint incumbent, List<FeasiblePoint> rivals) {
    List<Repeats> field =
        Stream.concat(Stream.of(incumbent), rivals.stream()).map(sampler::at).distinct().toList();
    Repeats leader = field.get(0);
    isDecided = false;
    for (int count = 2; !isDecided; count *= 2) {
      List<FeasiblePoint> round = new ArrayList<>();
      for (Repeats runner : field) {
        int wanted = Math.max(0, count - runner.count() - runner.failures());
        round.addAll(Collections.nCopies(wanted, runner.location()));
      }
      if (!affords.test(round.size())) {
        break;
      }
      sampler.evaluateAll(round);
      field = contenders(field);
      leader = best(field);
      double noise = noise(field).deviation();
      isDecided =
          field.size() == 1
              || noise / Math.sqrt(count)
                  <= Math.max(tolerance / SIGNIFICANT, INDIFFERENCE * noise);
    }
    return leader;
  }

  private List<Repeats> contenders(List<Repeats> field) {
    List<Repeats> valued = field.stream().filter(runner -> runner.count() > 0).toList();
    List<Repeats> allowed = valued.stream().filter(misses.negate()).toList();
    if (allowed.isEmpty()) {
      return List.of(Collections.min(valued, Comparator.comparingDouble(responses::violation)));
    }
    Repeats leader = best(allowed);
    Scatter noise = noise(valued);
    // Few repeats may understate the noise, as Student's t allows for.
    double bar = SIGNIFICANT * (1 + noise.doubt()) * noise.deviation();
    return allowed.stream()
        .filter(
            runner ->
                mean(runner) - mean(leader)
                    <= bar * Math.sqrt(1.0 / runner.count() + 1.0 / leader.count()))
        .toList();
  }

  private Repeats best(List<Repeats> field) {
    return field.stream().reduce((a, b) -> mean(b) < mean(a) ? b : a).orElseThrow();
  }

  private double mean(Repeats runner) {
    return runner.mean(responses::objective);
  }

  private Scatter noise(List<Repeats> field) {
    return field.stream()
        .map(runner -> runner.scatter(responses::objective))
        .reduce(Scatter.NONE, Scatter::plus);
  }
}
