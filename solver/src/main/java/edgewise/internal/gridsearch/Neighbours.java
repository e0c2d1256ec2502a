package edgewise.internal.gridsearch;

import edgewise.internal.grid.GraverMoves;
import edgewise.internal.grid.Indices;
import edgewise.internal.tuning.GridTuning;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The neighbours of a point on the grid that the region alone decides, whatever the values. */
final class Neighbours {
  // Listing more sums than twice this many takes longer than they are worth.
  private static final int SUMS_LISTED = 2000;

  private final Explorer explorer;
  private final Frame frame;
  private final GraverMoves graver;

  Neighbours(Explorer explorer) {
    this.explorer = explorer;
    frame = explorer.frame();
    graver = new GraverMoves(frame.region());
  }

  GraverMoves.Reached byGraverMoves(Centre centre) {
    return graver.from(centre.indices());
  }

  /** The most Graver moves that are worth trying. */
  int mostGraverMoves() {
    return GridTuning.GRAVER_MOVES * (frame.variables() + 1);
  }

  /**
   * The feasible moves of the reduced basis, and the sums of up to a number of them, for as long as
   * those are few.
   */
  List<Indices> sumsOfMoves(Centre centre, int longest, int few) {
    List<Indices> basis = frame.region().lattice().basis();

    Set<Indices> ends = new LinkedHashSet<>(Set.of(centre.indices()));
    List<Indices> feasible = List.of();
    for (int terms = 1;
        terms <= longest && (terms == 1 || ends.size() * basis.size() <= SUMS_LISTED);
        terms++) {
      for (Indices end : List.copyOf(ends)) {
        basis.forEach(move -> Collections.addAll(ends, end.plus(1, move), end.plus(-1, move)));
      }
      List<Indices> longer = ends.stream().skip(1).filter(frame.region()::allows).toList();
      if (terms > 1 && longer.size() > few) {
        break;
      }
      feasible = longer;
    }
    return feasible;
  }

  Stream<Indices> ends(Centre centre, List<Indices> moves) {
    return moves.stream()
        .flatMap(move -> Stream.of(centre.indices().plus(1, move), centre.indices().plus(-1, move)))
        .filter(frame.region()::allows);
  }

  /** These also cross to where a switch is the other way, however far that moves the rest. */
  Stream<Candidate> shifts(Centre centre) {
    return frame.region().grid().grid().steps().keySet().stream()
        .flatMap(
            j ->
                DoubleStream.of(1, -1)
                    .mapToObj(
                        sign ->
                            Spanning.shifted(
                                explorer, centre, Set.of(), j, sign * frame.spacing(j))))
        .flatMap(Optional::stream);
  }
}
