package edgewise.internal.run;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.run.Options;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Starts a run where earlier work ended. */
final class Continuation {
  private Continuation() {}

  /**
   * Returns the study's region, with the best earlier point as its start if there is one. For an
   * exact run those include the floating points in its cache. It adds only exact points there, so
   * its resumption gets the same start.
   */
  static Region of(Study study, Options options, Merit merit) {
    Region region = study.region();
    Stream<Evaluation> floating =
        options.arithmetic() == Arithmetic.EXACT
            ? Evaluator.stored(options, new Formulas(study)).stream()
                .filter(stored -> stored.point().exact().isEmpty())
            : Stream.empty();
    return merit
        .best(
            Stream.concat(earlier(study, options).stream(), floating)
                .filter(known -> known.point().size() == region.variables().size()))
        .map(best -> Region.builder().region(region).start(best.point().toArray()).build())
        .orElse(region);
  }

  /** The study's earlier results. In exact arithmetic a double means its shortest decimal. */
  static List<Evaluation> earlier(Study study, Options options) {
    Formulas formulas = new Formulas(study);
    return study.earlier().stream()
        .map(known -> formulas.evaluate(0, inArithmetic(known.point(), options), known.outputs()))
        .toList();
  }

  private static Point inArithmetic(Point point, Options options) {
    return options.arithmetic() == Arithmetic.EXACT && point.exact().isEmpty()
        ? Point.of(Arrays.stream(point.toArray()).mapToObj(Rational::ofDecimal).toList())
        : point;
  }
}
