package edgewise.internal.stochastic;

import static edgewise.internal.tuning.RegressionTuning.SIGNIFICANT;

import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the best neighbour on a grid by repeats, in rounds that double in size. After each round, a
 * point that is clearly worse than the leader drops out.
 */
final class Race {
  // Points whose means are known to this share of the noise and still tie are equally good.
  private static final double INDIFFERENCE = 0.1;

  private final SearchContext context;
  private final Site site;
  private final Sampler sampler;
  private final Responses responses;
  private final int reserve;
  private boolean isDecided;

  /** Takes the number of the run's evaluations that must remain. */
  Race(SearchContext context, Site site, int reserve) {
    this.context = context;
    this.site = site;
    this.reserve = reserve;
    sampler = site.sampler();
    responses = site.responses();
  }

  /** Moves the site to the best of its centre and some rivals. The centre wins a tie. */
  void against(List<FeasiblePoint> rivals) {
    sampler.collect();
    List<Repeats> field =
        Stream.concat(Stream.of(site.centre().location()), rivals.stream())
            .map(sampler::at)
            .distinct()
            .toList();
    Repeats leader = field.get(0);
    isDecided = false;
    for (int count = 2;
        !isDecided && repeat(field.stream().map(Repeats::location).toList(), count);
        count *= 2) {
      field = contenders(field);
      leader = best(field);
      double noise = noise(field).deviation();
      double tolerance = context.options().valueTolerance();
      isDecided =
          field.size() == 1
              || noise / Math.sqrt(count)
                  <= Math.max(tolerance / SIGNIFICANT, INDIFFERENCE * noise);
    }
    site.moveTo(leader.copy());
  }

  /** Whether the last race came to its end within the budget. */
  boolean isDecided() {
    return isDecided;
  }

  /**
   * Brings some points up to a number of evaluations each; false if the budget does not allow it.
   */
  boolean repeat(List<FeasiblePoint> points, int count) {
    List<FeasiblePoint> round = new ArrayList<>();
    for (FeasiblePoint point : points) {
      Repeats runner = sampler.at(point);
      round.addAll(
          Collections.nCopies(Math.max(0, count - runner.count() - runner.failures()), point));
    }
    if (context.evaluator().remaining() - round.size() < reserve || context.driver().isStopped()) {
      return false;
    }
    sampler.evaluateAll(round);
    return true;
  }

  private List<Repeats> contenders(List<Repeats> field) {
    List<Repeats> valued = field.stream().filter(runner -> runner.count() > 0).toList();
    List<Repeats> allowed =
        valued.stream().filter(runner -> site.missed(runner).isEmpty()).toList();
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
