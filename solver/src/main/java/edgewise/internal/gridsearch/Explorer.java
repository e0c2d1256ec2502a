package edgewise.internal.gridsearch;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.PollReport;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Regions;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.problem.Study;
import edgewise.run.PollKind;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What the parts of a grid search share: the region, what is known of it, and the way to values.
 */
record Explorer(
    SearchContext context, GridSpace space, Frame frame, Visits visits, Modeller modeller) {
  static Explorer of(SearchContext context, GridSpace space, Study study) {
    Frame frame = new Frame(context.problem().region(), space.region());
    Visits visits = new Visits(space, frame, context.evaluator().history());
    return new Explorer(context, space, frame, visits, new Modeller(frame, visits, study));
  }

  Centre centre(EvaluatedPoint point) {
    return new Centre(point, space.indices(point.point()));
  }

  Centre centre(Evaluation evaluation) {
    return centre(new EvaluatedPoint(space.locate(evaluation.point()), evaluation));
  }

  boolean isStopped() {
    return context.driver().isStopped();
  }

  /** Whether a point is nearly as many steps from 0 as doubles resolve, or as good as infinite. */
  boolean hasDiverged(Centre centre) {
    return space.region().isRunningOut(centre.indices())
        || Vectors.norm(
                frame.change(context.problem().start().orElseThrow().point(), centre.point()))
            > Regions.INFINITE_BOUND;
  }

  int workers() {
    return context.options().workers();
  }

  boolean prefers(Centre candidate, Centre incumbent) {
    return context.merit().prefers(candidate.evaluation(), incumbent.evaluation());
  }

  /** The nearest candidates to the end of a step, whatever the objective. */
  WholeSteps nearest(Centre centre, double[] step) {
    return new WholeSteps(frame, centre, Bowl.around(step), List.of());
  }

  /** Evaluates all of some candidates, as an iteration of search steps within a radius. */
  Iteration tryAll(Centre centre, List<Candidate> candidates, double radius) {
    return search(centre, iteration -> list(centre, candidates), radius);
  }

  /** Evaluates what a strategy proposes, as an iteration of search steps within a radius. */
  Iteration search(Centre centre, Function<Iteration, Strategy> strategy, double radius) {
    Iteration iteration = run(centre, strategy);
    if (!iteration.trials().isEmpty()) {
      context.driver().closeSearch(iteration, radius);
    }
    return iteration;
  }

  /** Evaluates some candidates in turn until one is better, or all under complete polling. */
  Iteration poll(Centre centre, List<Candidate> candidates) {
    TrialList list = list(centre, candidates);
    Iteration iteration =
        run(
            centre,
            any -> context.options().polling().complete() ? list : list.untilSuccess(workers()));
    Halfspaces touching = iteration.near(0);
    context
        .driver()
        .closePoll(
            iteration,
            new PollReport(
                PollKind.GENERATORS, touching, List.of(), candidates.size(), false, false));
    return iteration;
  }

  private TrialList list(Centre centre, List<Candidate> candidates) {
    return new TrialList(
        candidates.stream()
            .<Supplier<Optional<FeasiblePoint>>>map(
                candidate -> () -> space.realize(centre.point(), candidate))
            .toList());
  }

  private Iteration run(Centre centre, Function<Iteration, Strategy> strategy) {
    Iteration iteration =
        context.driver().open(centre.evaluated(), context.problem().firstStep(), 0);
    context.driver().run(iteration, strategy.apply(iteration));
    iteration.trials().stream()
        .filter(TrialStep::isFailure)
        .forEach(failed -> visits.addFailed(failed.end().point()));
    return iteration;
  }
}
