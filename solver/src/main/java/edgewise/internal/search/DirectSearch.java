package edgewise.internal.search;

import static edgewise.internal.tuning.SearchTuning.FAILURE_PATIENCE;

import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.PollReport;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.poll.Poll;
import edgewise.internal.poll.SimplexGradient;
import java.util.List;
import java.util.Optional;

/**
 * One search from one start: Algorithm 8.1 of Lewis, Shepherd and Torczon (2007), with the search
 * step of Lewis and Torczon (2000), Figure 3.4, before each poll. The step shrinks only after a
 * failed poll, and only a failed poll at the step tolerance ends the search by itself.
 */
final class DirectSearch {
  private final SearchContext context;
  private final Driver driver;
  private final Guide guide;
  private final CallerSearch caller;
  private final StepControl control;
  private final Divergence divergence;
  private EvaluatedPoint iterate;
  private int inconclusivePolls;

  DirectSearch(SearchContext context, EvaluatedPoint start, Phase phase) {
    this.context = context;
    driver = context.driver();
    control = new StepControl(context.options(), context.problem().firstStep());
    guide = Guide.of(context, control, start, phase);
    caller = new CallerSearch(context);
    divergence = new Divergence(context.problem().region(), start.point());
    iterate = start;
  }

  Ending run() {
    Optional<Ending> ending = interruption();
    while (ending.isEmpty()) {
      ending = (searchStep() ? Optional.<Ending>empty() : poll()).or(this::interruption);
    }
    return ending.get();
  }

  /** Steps 1 to 3 of the algorithm. Returns the ending, if this iteration is the last. */
  private Optional<Ending> poll() {
    // Step 1: choose the working set within epsilon of the iterate, and the directions for it.
    Iteration iteration = driver.open(iterate, control.step(), control.decrease());
    Poll poll = context.polls().at(iteration, guide.workingRadius(), guide::predict);

    // Step 2: look along them for a feasible point with sufficient decrease.
    driver.run(iteration, poll.strategy().then(guide::afterPoll));
    if (driver.isStopped()) {
      iterate = iteration.next();
      return Optional.empty();
    }
    iterate = driver.closePoll(iteration, poll.report());
    control.observe(iteration.trials());
    guide.observePoll(iteration);
    if (iteration.isSuccess()) {
      control.afterSuccess(iteration.best().orElseThrow(), guide.allowsGrowth());
      return guide.wasMisled() ? Optional.of(ending(Ending.Cause.MISLED)) : Optional.empty();
    }

    // Step 3: there is none. Terminate at the tolerance, and otherwise contract.
    Optional<Ending> ending =
        control.isFinal() || iteration.dimension() == 0
            ? conclude(iteration, poll.report())
            : Optional.empty();
    if (ending.isEmpty()) {
      control.contractTo(guide.nextStep(iteration));
    }
    return ending;
  }

  /** Tries the caller's points and then the model's. Tells whether they put off the poll. */
  private boolean searchStep() {
    control.tighten(context.problem().scales().excessAt(iterate.point()));
    return (caller.isDue() && callerStep()) || modelStep() || callerStep();
  }

  private boolean modelStep() {
    Iteration iteration = driver.open(iterate, control.step(), 0);
    driver.run(iteration, guide.searchStep(iteration));
    if (iteration.trials().isEmpty()) {
      return driver.isStopped();
    }
    guide.observeSearch(iteration);
    iterate = driver.closeSearch(iteration, guide.radius());
    return true;
  }

  private boolean callerStep() {
    Iteration iteration = driver.open(iterate, control.step(), control.decrease());
    driver.run(iteration, caller.proposals(iteration));
    if (!iteration.trials().isEmpty()) {
      guide.observeOthers(iteration);
      iterate = driver.closeSearch(iteration, control.size());
    }
    return iteration.isSuccess() || driver.isStopped();
  }

  /** Judges a failed poll at the tolerance. Empty if failed evaluations leave it open. */
  private Optional<Ending> conclude(Iteration poll, PollReport report) {
    List<TrialStep> trials = poll.trials();
    boolean blind = !trials.isEmpty() && trials.stream().allMatch(TrialStep::isFailure);
    boolean conclusive = !blind && !report.blocked();
    if (!conclusive
        && ++inconclusivePolls < FAILURE_PATIENCE
        && driver.failuresInARow() < FAILURE_PATIENCE) {
      return Optional.empty();
    }
    if (guide.wasMisled()) {
      return Optional.of(ending(Ending.Cause.MISLED));
    }
    return Optional.of(
        conclusive
            ? new Ending(
                Ending.Cause.CONVERGED,
                iterate,
                control.size(),
                Optional.of(report.kind()),
                Optional.of(SimplexGradient.of(poll.dimension(), trials)))
            : ending(Ending.Cause.FAILURES));
  }

  /** The ending that something outside the algorithm forces, if any. */
  private Optional<Ending> interruption() {
    if (driver.isStopped()) {
      return Optional.of(ending(Ending.Cause.STOPPED));
    }
    if (context.evaluator().adoptPast().isPresent()) {
      return Optional.of(ending(Ending.Cause.OVERTAKEN));
    }
    return divergence.showsAt(iterate.point())
        ? Optional.of(ending(Ending.Cause.DIVERGED))
        : Optional.empty();
  }

  private Ending ending(Ending.Cause cause) {
    Optional<double[]> gradient =
        cause == Ending.Cause.STOPPED ? guide.gradient() : Optional.empty();
    return new Ending(
        cause, iterate, Math.min(control.size(), guide.radius()), Optional.empty(), gradient);
  }
}
