package edgewise.internal.search;

import static edgewise.internal.tuning.VerdictTuning.ACTIVE_RADIUS;
import static edgewise.internal.tuning.VerdictTuning.VALUE_STEP_SHARE;

import edgewise.internal.coroutine.Caller;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.evidence.NoiseLine;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.evidence.Variation;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.internal.merit.NoiseLevel;
import edgewise.internal.poll.Polls;
import edgewise.internal.region.Scales;
import edgewise.internal.trace.Reporter;
import edgewise.run.Options;

/**
 * What the searches of one prepared problem under one merit share.
 *
 * @param caller the thread on which the user's own code runs
 */
public record SearchContext(
    PreparedProblem problem,
    Options options,
    Merit merit,
    NoiseLevel noise,
    Variation variation,
    Evaluator evaluator,
    Caller caller,
    Reporter reporter,
    Driver driver,
    Polls polls) {
  public static SearchContext of(
      PreparedProblem problem,
      Options options,
      Merit merit,
      Evaluator evaluator,
      Caller caller,
      Reporter reporter) {
    return of(problem, options, merit, new NoiseLevel(merit), evaluator, caller, reporter);
  }

  private static SearchContext of(
      PreparedProblem problem,
      Options options,
      Merit merit,
      NoiseLevel noise,
      Evaluator evaluator,
      Caller caller,
      Reporter reporter) {
    return new SearchContext(
        problem,
        options,
        merit,
        noise,
        new Variation(evaluator.history(), merit, problem.scales()),
        evaluator,
        caller,
        reporter,
        new Driver(
            problem.space(),
            problem.firstStep(),
            problem::declare,
            merit,
            noise,
            evaluator,
            reporter),
        new Polls(problem.space(), problem.patterns(), options));
  }

  /** The same with other scales. What is known of the noise stays. */
  public SearchContext rescaled(Scales scales) {
    return of(problem.rescaled(scales), options, merit, noise, evaluator, caller, reporter);
  }

  /** The same for a part of the region. What is known of the noise stays. */
  public SearchContext restricted(PreparedProblem part) {
    return of(part, options, merit, noise, evaluator, caller, reporter);
  }

  /**
   * The same region under another merit, and with other step sizes. Nothing is known of that
   * merit's noise.
   */
  public SearchContext with(Merit other, Options steps) {
    return of(problem.with(steps), steps, other, evaluator, caller, reporter);
  }

  /** An evaluation, as a point of this space. */
  public EvaluatedPoint locate(Evaluation evaluation) {
    return new EvaluatedPoint(problem.space().locate(evaluation.point()), evaluation);
  }

  /** What differences of values can show near an evaluation. */
  public Resolution resolutionAt(Evaluation evaluation) {
    return resolution(evaluation, variation.around(evaluation), variation.penalty(evaluation));
  }

  /** A measurement of the noise at an iterate, on another line each time. */
  NoiseLine noiseLine(Iteration iteration) {
    return new NoiseLine(
        iteration, resolutionAt(iteration.centre().evaluation()), evaluator.history().used());
  }

  /**
   * Rounding x to doubles limits what slopes can show, unless the objective reads the exact point.
   * On a row it is noise too, since points stray from a face across which the objective is steep.
   */
  private Resolution resolution(Evaluation evaluation, double typical, double penalty) {
    double ofX =
        merit.rounding(evaluation) == 0
            ? 0
            : typical * problem.scales().rounding(evaluation.point());
    boolean isBox = problem.region().isBoxAround(evaluation.point().toArray(), ACTIVE_RADIUS);
    noise.setFloor(isBox ? 0 : ofX);
    return new Resolution(Math.max(noise.at(evaluation), ofX), typical, penalty);
  }

  /**
   * The last step size near an evaluation: the options', unless the values or the user need less.
   */
  public double toleranceAt(Evaluation evaluation) {
    double typical = variation.roughlyAround(evaluation);
    double wanted =
        typical > 0 ? VALUE_STEP_SHARE * Math.sqrt(options.valueTolerance() / typical) : 0;
    double meaningful = resolution(evaluation, typical, Double.POSITIVE_INFINITY).shortestStep();
    double coarsest = problem.firstStep().size() / 4;
    return Math.max(options.stepTolerance(), Math.min(coarsest, Math.max(wanted, meaningful)));
  }
}
