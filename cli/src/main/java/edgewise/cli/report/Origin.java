package edgewise.cli.report;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Study;
import java.util.Optional;
import java.util.stream.IntStream;

/** Where a run began: at an earlier result, or else at its first evaluation. */
record Origin(Point point, Outcome outcome, boolean isEarlier) {
  // The search moves its start onto the region, by no more than rounding if it was feasible.
  private static final double ROUNDING = 1e-9;

  static Optional<Origin> of(Study study, Recording recording) {
    return recording
        .start()
        .flatMap(start -> earlier(study, start))
        .map(known -> new Origin(known.point(), known.outcome(), true))
        .or(() -> recording.first().map(it -> new Origin(it.point(), it.outcome(), false)));
  }

  private static Optional<Evaluation> earlier(Study study, Point start) {
    return study.earlier().stream()
        .filter(
            known ->
                IntStream.range(0, start.size())
                    .allMatch(j -> agree(known.point().get(j), start.get(j))))
        .findFirst()
        .map(known -> new Formulas(study).evaluate(0, known.point(), known.outputs()));
  }

  private static boolean agree(double a, double b) {
    return Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));
  }
}
