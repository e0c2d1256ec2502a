package edgewise.internal.gridsearch;

import edgewise.internal.evidence.NoiseLine;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Notices random values on a fine grid, where no point may be repeated. The nearest points then
 * differ by far more than the objective's slope explains, and a line of points goes up and down.
 */
final class Jitter {
  private static final double UNEXPLAINED = 4;
  private static final int LINE = 7;

  private final Explorer explorer;

  Jitter(Explorer explorer) {
    this.explorer = explorer;
  }

  /** Tries a line from a point whose neighbours give cause, and returns its best point. */
  Centre probe(Centre centre) {
    if (explorer.space().isMixed()
        || explorer.context().noise().looksRandom()
        || !isSpike(centre)) {
      return centre;
    }
    Iteration line = explorer.tryAll(centre, line(centre), explorer.frame().finest());
    DoubleStream rises =
        line.trials().stream().filter(trial -> !trial.isFailure()).mapToDouble(TrialStep::change);
    if (NoiseLine.goesUpAndDown(DoubleStream.concat(DoubleStream.of(0), rises).toArray())) {
      explorer.context().noise().suspectRandomness();
    }
    return explorer.centre(line.next());
  }

  private boolean isSpike(Centre centre) {
    double[] slopes =
        explorer.visits().from(centre).stream()
            .limit(2L * explorer.frame().dimension())
            .mapToDouble(
                seen ->
                    explorer.modeller().rise(centre.evaluation(), seen.visit().evaluation())
                        / seen.distance())
            .sorted()
            .toArray();
    return slopes.length > 0
        && slopes[(slopes.length - 1) / 2]
            > UNEXPLAINED * explorer.context().variation().around(centre.evaluation());
  }

  /** The multiples of the first move that has room for them; none if no move has. */
  private List<Candidate> line(Centre centre) {
    Frame frame = explorer.frame();
    return frame.region().lattice().basis().stream()
        .flatMap(move -> Stream.of(move, move.negate()))
        .filter(move -> frame.region().allows(centre.indices().plus(LINE, move)))
        .limit(1)
        .flatMap(
            move -> IntStream.rangeClosed(1, LINE).mapToObj(k -> centre.indices().plus(k, move)))
        .map(end -> frame.candidate(centre, end))
        .toList();
  }
}
