package edgewise.testing;

import edgewise.internal.evaluation.Admission;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evaluation.Limits;
import edgewise.internal.evaluation.Requests;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.internal.region.Preparation;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.StepSize;
import edgewise.internal.trace.Reporter;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Grid;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Study;
import edgewise.run.Options;
import java.util.function.Function;

/** A prepared problem whose objective answers at once, for direct tests of a search's parts. */
public final class Workbench extends DirectCaller {
  private final Problem problem;
  private final Requests requests = new Requests(this);
  private final SearchContext context;

  public Workbench(Problem problem, Options options) {
    this.problem = problem;
    Reporter reporter = new Reporter(options.listeners(), this);
    NonEmptyRegion region =
        Preparation.of(problem.region(), options.arithmetic(), reporter::warn).orElseThrow();
    PreparedProblem prepared =
        PreparedProblem.of(problem.region(), region, false, options, reporter);
    Merit merit = Merit.of(problem.sense());
    Evaluator evaluator =
        new Evaluator(
            new Admission(
                problem.region().variables().size(),
                options.arithmetic() == Arithmetic.EXACT,
                false,
                Grid.NONE,
                prepared.space()::admits),
            new Formulas(Study.of(problem)),
            merit,
            options,
            new Limits(Study.of(problem), options, this),
            requests,
            reporter);
    context = SearchContext.of(prepared, options, merit, evaluator, this, reporter);
  }

  public Workbench(Problem problem) {
    this(problem, Options.builder().build());
  }

  public SearchContext context() {
    return context;
  }

  public EvaluatedPoint start() {
    return context.driver().begin(context.problem().start().orElseThrow()).orElseThrow();
  }

  /** An iteration from the start, with no trials yet, in which any decrease is a success. */
  public Iteration open(double step) {
    return context
        .driver()
        .open(start(), new StepSize(Rational.ofDecimal(step), Rational.of(1, 2)), 0);
  }

  /** An iteration from the start that has run a strategy. */
  public Iteration run(double step, Function<Iteration, Strategy> strategy) {
    Iteration iteration = open(step);
    context.driver().run(iteration, strategy.apply(iteration));
    return iteration;
  }

  /** An iteration from the start that has polled. */
  public Iteration poll(double step) {
    return run(step, iteration -> context.polls().at(iteration, step, s -> 0).strategy());
  }

  @Override
  public void pause() {
    requests
        .takeNew()
        .forEach((number, point) -> requests.answer(number, Outputs.of(evaluate(number, point))));
  }

  private Outcome evaluate(int number, Point point) {
    try {
      return problem.objective().evaluate(number, point);
    } catch (Exception e) {
      return new Outcome.Failure(e.toString());
    }
  }
}
