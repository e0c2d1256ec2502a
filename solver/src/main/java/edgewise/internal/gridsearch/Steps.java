package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.Indices;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Chooses a round of model steps, one for each worker. */
final class Steps {
  // The model's best sums of two moves that are tested exactly, for each step that is wanted.
  private static final int PAIRS_TESTED = 200;

  private Steps() {}

  /**
   * The model's best candidates in a box that pass a test. Branch and bound sees a convex model and
   * may run out of nodes, so the sums of two moves of the reduced basis compete with what it finds.
   */
  static List<Candidate> best(
      Explorer explorer,
      GridModel model,
      Centre centre,
      Box box,
      double radius,
      Predicate<Candidate> accepts) {
    int wanted = explorer.workers();
    Set<Indices> taken = new HashSet<>();
    Stream<Candidate> pairs =
        explorer.space().isMixed()
            ? Stream.empty()
            : pairs(explorer.frame(), model, centre, box)
                .limit((long) PAIRS_TESTED * wanted)
                .filter(accepts)
                .filter(candidate -> explorer.space().region().allows(candidate.indices()))
                .limit(wanted);
    return model
        .ranked(Stream.concat(model.best(box, radius, wanted, accepts).stream(), pairs))
        .stream()
        .filter(candidate -> taken.add(candidate.indices()))
        .limit(wanted)
        .toList();
  }

  /** The moves of the basis and the sums of two, either way, that stay in a box; the best first. */
  private static Stream<Candidate> pairs(Frame frame, GridModel model, Centre centre, Box box) {
    record Pair(int first, int second, double rise) {}
    List<Indices> moves =
        frame.region().lattice().basis().stream()
            .flatMap(move -> Stream.of(move, move.negate()))
            .toList();
    double[][] changes = moves.stream().map(frame::change).toArray(double[][]::new);
    double[][] steps =
        Arrays.stream(changes).map(frame.reduced()::reduceScaled).toArray(double[][]::new);
    double[][] rises = model.risesOfSums(steps);
    Box inside = frame.withinBounds(box, centre.point());
    List<Pair> pairs = new ArrayList<>();
    for (int a = 0; a < moves.size(); a++) {
      for (int b = 0; b <= a; b++) {
        boolean cancel = a != b && a / 2 == b / 2;
        if (!cancel && frame.holds(inside, Vectors.plus(changes[a], a == b ? 0 : 1, changes[b]))) {
          pairs.add(new Pair(a, b, rises[a][b]));
        }
      }
    }
    return pairs.stream()
        .sorted(Comparator.comparingDouble(Pair::rise))
        .map(
            pair -> {
              int times = pair.first() == pair.second() ? 0 : 1;
              return new Candidate(
                  centre
                      .indices()
                      .plus(1, moves.get(pair.first()))
                      .plus(times, moves.get(pair.second())),
                  Vectors.plus(steps[pair.first()], times, steps[pair.second()]));
            });
  }
}
