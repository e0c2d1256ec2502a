package edgewise.internal.run;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.region.Regions;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import edgewise.run.Options;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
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
    return start(study, options, merit)
        .map(best -> Region.builder().region(study.region()).start(best.toArray()).build())
        .orElseGet(() -> withLogStarts(study));
  }

  /** The best earlier point, if there is one. */
  static Optional<Point> start(Study study, Options options, Merit merit) {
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
        .map(Evaluation::point);
  }

  /** The middle of a range on a logarithmic scale is its geometric mean. */
  private static Region withLogStarts(Study study) {
    List<Variable> variables = new ArrayList<>(study.region().variables());
    for (int j : study.logarithmic()) {
      Variable old = variables.get(j);
      Interval bounds = Regions.withoutHugeBounds(old.bounds());
      if (old.start() == null && bounds.max() != null) {
        double middle = Math.sqrt(bounds.doubleMin()) * Math.sqrt(bounds.doubleMax());
        variables.set(j, new Variable(old.name(), old.bounds(), Rational.ofDecimal(middle), null));
      }
    }
    return study.logarithmic().isEmpty()
        ? study.region()
        : new Region(variables, study.region().constraints());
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
