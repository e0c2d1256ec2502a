package edgewise.internal.outputs;

import edgewise.internal.composite.HardRules;
import edgewise.internal.composite.StepFrame;
import edgewise.internal.merit.Formulas;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.search.Starts;
import edgewise.internal.space.FeasiblePoint;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds a start that keeps a study's hard rules, from the rules alone. */
public final class AllowedStart {
  private static final int DRAWS = 200;

  private AllowedStart() {}

  /**
   * The origin, or else a point that Newton's method reaches from it or from a random point; empty
   * if none does.
   */
  public static Optional<FeasiblePoint> near(FeasiblePoint origin, SearchContext context) {
    Formulas formulas = context.evaluator().formulas();
    PreparedProblem problem = context.problem();
    Predicate<FeasiblePoint> isAllowed = point -> formulas.refusal(point.point()).isEmpty();
    if (isAllowed.test(origin) || problem.space().dimension() == 0) {
      return Optional.of(origin).filter(isAllowed);
    }
    StepFrame frame =
        new StepFrame(
            problem.region(),
            IntStream.range(0, origin.point().size()).mapToDouble(problem.scales()::get).toArray());
    HardRules rules = new HardRules(formulas.study());
    Starts starts = new Starts(context, origin);
    return Stream.concat(
            Stream.of(new double[frame.dimension()]),
            Stream.generate(starts::randomStep).limit(DRAWS))
        .flatMap(
            step -> rules.keep(frame, origin, frame.of(problem.region().expand(step))).stream())
        .flatMap(z -> problem.space().move(origin, frame.toStep(z), problem.firstStep()).stream())
        .filter(isAllowed)
        .findFirst();
  }
}
