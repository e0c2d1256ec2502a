package edgewise.internal.analysis;

import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.sampling.Body;
import edgewise.internal.floating.sampling.Chord;
import edgewise.internal.floating.sampling.FacetSearch;
import edgewise.internal.floating.sampling.Rounding;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks in doubles for a witness that a side is a facet: a displacement that violates it alone.
 * Every witness is checked exactly before it is returned.
 */
final class Facets {
  /** A nearby point moves this share of the way to the interior, which takes it off every face. */
  private static final double INWARD = 0x1p-7;

  /** A rough centre serves rays as well as a fine one. */
  private static final int ROUNDS = 16;

  /** The multiplications that rounding may take, about a second's worth. */
  private static final double ROUNDING_BUDGET = 1e9;

  /** With a smaller share of non-zero entries, the sparse warm program beats dense projections. */
  private static final double DENSE = 0.15;

  private final Interior interior;
  private final Map<Integer, FacetSearch.Blocked> blocked = new HashMap<>();
  private @Nullable Body rounded;
  private @Nullable FacetSearch search;

  Facets(Interior interior) {
    this.interior = interior;
  }

  /** Proposition 3.17: the projection onto the side's hyperplane lies inside all the others. */
  Optional<double[]> byProjection(Side side, double[] nearby) {
    double[] from = Vectors.times(1 - INWARD, interior.displacement(nearby));
    return alongRay(row(side), from, interior.body().normal(row(side)));
  }

  /** A program's vertex lies on other faces, but the ray to it from the interior meets none. */
  Optional<double[]> towards(Side side, double[] vertex) {
    double[] direction = interior.displacement(vertex);
    return alongRay(row(side), new double[direction.length], direction);
  }

  /** Runs a {@link FacetSearch} on a dense region. A side that it fails for is left out after. */
  Optional<double[]> byNearestPoints(Side side) {
    return isDense() && outcome(row(side)) instanceof FacetSearch.Beyond beyond
        ? checked(row(side), beyond.point())
        : Optional.empty();
  }

  /** The sides that seem to imply one of the interior's, if that search finds them. */
  Optional<List<Side>> blockers(Side side) {
    return isDense() && row(side) >= 0 && outcome(row(side)) instanceof FacetSearch.Blocked by
        ? Optional.of(Arrays.stream(by.rows()).mapToObj(interior.sides()::get).toList())
        : Optional.empty();
  }

  Optional<double[]> checked(int row, double[] displacement) {
    return Optional.of(displacement).filter(point -> interior.violatesOnly(row, point));
  }

  boolean isWorthRounding() {
    double dimension = interior.hull().dimension();
    double roundCost = 2 * dimension * dimension * (interior.sides().size() + 3 * dimension);
    return !interior.sides().isEmpty() && ROUNDS * roundCost <= ROUNDING_BUDGET;
  }

  /** The interior as a dense body, which is round if that is worth its cost. */
  Body rounded() {
    if (rounded == null) {
      Body body = interior.body().dense();
      rounded = isWorthRounding() ? Rounding.roundNearOrigin(body, ROUNDS) : body;
    }
    return rounded;
  }

  private boolean isDense() {
    return interior.body().density() >= DENSE;
  }

  private FacetSearch.Outcome outcome(int row) {
    if (search == null) {
      search = new FacetSearch(rounded());
    }
    FacetSearch.Blocked known = blocked.get(row);
    FacetSearch.Outcome outcome =
        known == null || search.excludesAny(known.rows()) ? search.search(row) : known;
    if (outcome instanceof FacetSearch.Blocked by) {
      blocked.put(row, by);
      search.exclude(row);
    }
    return outcome;
  }

  private Optional<double[]> alongRay(int row, double[] from, double[] direction) {
    Chord.Exit exit = interior.body().exit(from, direction);
    return exit.row() == row && exit.isThroughOneRow()
        ? checked(row, Vectors.plus(from, exit.stepBeyond(), direction))
        : Optional.empty();
  }

  private int row(Side side) {
    return Collections.binarySearch(interior.sides(), side, Sides.ORDER);
  }
}
