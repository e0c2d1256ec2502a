package edgewise.internal.region;

import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.program.Projection;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Decides what region a run searches, and where it starts. Exact arithmetic takes the data at its
 * word. Floating point forgives what rounding did to it, as far as the feasibility promise allows.
 */
public final class Preparation {
  private final Region region;
  private final LinearSystem written;
  private final FeasibilityCheck promise;
  private final Arithmetic arithmetic;
  private final Consumer<String> warn;

  private Preparation(Region region, Arithmetic arithmetic, Consumer<String> warn) {
    this.region = region;
    this.arithmetic = arithmetic;
    this.warn = warn;
    written = Regions.system(region);
    promise = new FeasibilityCheck(region);
  }

  /** Returns the region to search, or empty if there is none. */
  public static Optional<NonEmptyRegion> of(
      Region region, Arithmetic arithmetic, Consumer<String> warn) {
    return new Preparation(region, arithmetic, warn).prepare();
  }

  private Optional<NonEmptyRegion> prepare() {
    RoundedRank rank = RoundedRank.of(written);
    if (arithmetic != Arithmetic.EXACT && !rank.spurious().isEmpty()) {
      Optional<NonEmptyRegion> without =
          feasible(freed(rank.spurious())).filter(found -> keepsPromise(found.start()));
      if (without.isPresent()) {
        warn.accept(
            "the other equalities imply %s up to rounding, so the search does not treat it as independent"
                .formatted(names(rank.spurious())));
        return without;
      }
    }
    if (!rank.doubtful().isEmpty()) {
      warn.accept(
          "the other equalities nearly imply %s; if only rounded data makes it differ, remove it, because it narrows the region"
              .formatted(names(rank.doubtful())));
    }
    return feasible(written)
        .or(() -> arithmetic == Arithmetic.EXACT ? Optional.empty() : widened());
  }

  private Optional<NonEmptyRegion> feasible(LinearSystem system) {
    if (!(ImpliedEqualities.find(system) instanceof ImpliedEqualities.Found found)) {
      return Optional.empty();
    }
    Rational[] wanted = Regions.start(region);
    Rational[] start =
        system.contains(wanted)
            ? wanted
            : ShortStart.near(
                Projection.nearest(found.tightened(), wanted, arithmetic).orElseThrow(), found);
    return Optional.of(new NonEmptyRegion(found, start));
  }

  /** Moves the rows to the least violating point, if that keeps the promise as they are written. */
  private Optional<NonEmptyRegion> widened() {
    Optional<Rational[]> nearest = Projection.leastViolating(written).filter(this::keepsPromise);
    if (nearest.isEmpty()) {
      return Optional.empty();
    }
    List<Interval> bounds = new ArrayList<>(written.bounds());
    List<Integer> moved = new ArrayList<>();
    for (int k = written.variables(); k < bounds.size(); k++) {
      Rational value = written.normal(k).dot(nearest.get());
      if (!bounds.get(k).contains(value)) {
        bounds.set(k, reaching(bounds.get(k), value));
        moved.add(k);
      }
    }
    warn.accept(
        "no point satisfies the constraints exactly; %s gave way, by less than the feasibility tolerance"
            .formatted(names(moved)));
    return feasible(written.withBounds(bounds));
  }

  private static Interval reaching(Interval interval, Rational value) {
    Rational min = interval.min();
    Rational max = interval.max();
    return interval.isPoint()
        ? Interval.point(value)
        : new Interval(min == null ? null : min.min(value), max == null ? null : max.max(value));
  }

  private LinearSystem freed(List<Integer> constraints) {
    List<Interval> bounds = new ArrayList<>(written.bounds());
    constraints.forEach(k -> bounds.set(k, Interval.ALL));
    return written.withBounds(bounds);
  }

  private boolean keepsPromise(Rational[] x) {
    return promise.holdsAt(Arrays.stream(x).mapToDouble(Rational::doubleValue).toArray());
  }

  private String names(List<Integer> constraints) {
    return constraints.stream().map(k -> Regions.name(region, k)).collect(Collectors.joining(", "));
  }
}
