package edgewise.internal.grid;

import edgewise.internal.exact.lattice.GraverBasis;
import edgewise.internal.tuning.GridTuning;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * The Graver basis of a region's grid, with a slack column for each inequality that matters at a
 * point. A row matters if a move of the basis without it would break it. So the moves from a point
 * test it against a larger region, and none of them leaves the true one.
 */
public final class GraverMoves {
  private final GridRegion region;
  private final List<WholeRow> rows;
  private final Map<Set<Integer>, Optional<List<Indices>>> bases = new HashMap<>();

  /**
   * The grid values one move away that keep the bounds and the rows of grid variables.
   *
   * @param isWhole false if a basis was past its budget, and these are from one with fewer rows
   */
  public record Reached(List<Indices> neighbours, boolean isWhole) {}

  public GraverMoves(GridRegion region) {
    this.region = region;
    rows = region.inequalities();
  }

  public Reached from(Indices centre) {
    Set<Integer> mattering = new TreeSet<>();
    List<Indices> neighbours = List.of();
    for (Optional<List<Indices>> basis = basis(mattering);
        basis.isPresent();
        basis = basis(mattering)) {
      neighbours =
          basis.get().stream()
              .flatMap(move -> Stream.of(centre.plus(1, move), centre.plus(-1, move)))
              .filter(
                  end ->
                      region.isWithinBounds(end)
                          && mattering.stream().allMatch(i -> rows.get(i).holdsAt(end)))
              .toList();
      OptionalInt broken = mostBroken(neighbours);
      if (broken.isEmpty()) {
        return new Reached(neighbours, true);
      }
      mattering.add(broken.getAsInt());
    }
    return new Reached(neighbours.stream().filter(region::allows).toList(), false);
  }

  private OptionalInt mostBroken(List<Indices> ends) {
    OptionalInt most = OptionalInt.empty();
    long times = 0;
    for (int i = 0; i < rows.size(); i++) {
      long broken = ends.stream().filter(Predicate.not(rows.get(i)::holdsAt)).count();
      most = broken > times ? OptionalInt.of(i) : most;
      times = Math.max(times, broken);
    }
    return most;
  }

  private Optional<List<Indices>> basis(Set<Integer> mattering) {
    return bases.computeIfAbsent(
        Set.copyOf(mattering), key -> compute(mattering.stream().map(rows::get).toList()));
  }

  private Optional<List<Indices>> compute(List<WholeRow> slacks) {
    List<BigInteger[]> generators =
        region.lattice().basis().stream()
            .map(move -> GridLattice.withRows(move.toArray(), slacks))
            .toList();
    return GraverBasis.of(generators, GridTuning.GRAVER_BUDGET)
        .map(basis -> basis.stream().map(this::withoutSlacks).toList());
  }

  private Indices withoutSlacks(long[] move) {
    return new Indices(
        Arrays.stream(move).limit(region.grid().size()).mapToObj(BigInteger::valueOf).toList());
  }
}
