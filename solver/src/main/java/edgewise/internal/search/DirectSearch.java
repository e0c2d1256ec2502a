package edgewise.internal.search;

import edgewise.internal.evidence.FinalPoll;
import edgewise.internal.iteration.Driver;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.poll.Poll;
import edgewise.internal.space.StepSize;
import edgewise.internal.trace.Trace;
import edgewise.problem.Point;
import java.util.Optional;

/**
 * One search from one start: Algorithm 8.1 of Lewis, Shepherd and Torczon (2007), with the search
 * step of Lewis and Torczon (2000), Figure 3.4, before each poll. The step shrinks only after a
 * failed poll, and the search terminates when a poll fails at the step tolerance.
 */
final class DirectSearch {
  private final SearchContext context;
  private final Driver driver;
  private final StepControl control;
  private final Guide guide;
  private final CallerSearch caller;
  private final Divergence divergence;
  private final Point origin;
  private final double leastTolerance;
  private EvaluatedPoint iterate;

  DirectSearch(
      SearchContext context,
      EvaluatedPoint start,
      StepSize first,
      Phase phase,
      Divergence divergence) {
    this.context = context;
    this.divergence = divergence;
    driver = context.driver();
    control = new StepControl(context.options(), first);
    guide = Guide.of(context, control, start, phase);
    caller = new CallerSearch(context);
    origin = start.point();
    leastTolerance = phase == Phase.POLL_ONLY ? first.size() : 0;
    iterate = start;
  }

  Halt run() {
    Optional<Halt> halt = interruption();
    while (halt.isEmpty()) {
      updateTolerance();
      halt = (searchStep() ? Optional.<Halt>empty() : poll()).or(this::interruption);
    }
    return halt.get();
  }

  /** Steps 1 to 3 of the algorithm. Returns the halt, if this iteration is the last. */
  private Optional<Halt> poll() {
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
    if (iteration.isSuccess()) {
      observe(iteration);
      control.afterSuccess(iteration.best().orElseThrow(), guide.allowsGrowth());
      return Optional.empty();
    }

    // Step 3: there is none. Terminate at the tolerance, and otherwise contract.
    if (control.isFinal() || iteration.dimension() == 0) {
      FinalPoll last = FinalPoll.of(iteration, poll.report().kind(), guide::predict);
      return Optional.of(
          new Halt(
              Halt.Cause.POLL_FAILED,
              iterate,
              control.size(),
              Optional.of(last),
              Optional.empty()));
    }
    observe(iteration);
    control.contractTo(guide.nextStep(iteration));
    return Optional.empty();
  }

  /** Tries the caller's points and then the model's. Tells whether they put off the poll. */
  private boolean searchStep() {
    return (caller.isDue() && callerStep()) || modelStep() || callerStep();
  }

  private boolean modelStep() {
    Iteration iteration = driver.open(iterate, control.step(), 0);
    driver.run(iteration, guide.searchStep(iteration));
    if (iteration.trials().isEmpty()) {
      return driver.isStopped() || guide.objection().isPresent();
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

  private void observe(Iteration poll) {
    control.observe(poll.trials());
    guide.observePoll(poll);
  }

  private void updateTolerance() {
    double tolerance = Math.max(leastTolerance, context.toleranceAt(iterate.evaluation()));
    if (control.follow(tolerance)) {
      context.reporter().trace(() -> new Trace.Tolerance(tolerance));
    }
  }

  /** The halt that something outside the algorithm forces, if any. */
  private Optional<Halt> interruption() {
    return interruptingCause()
        .map(
            cause ->
                new Halt(
                    cause,
                    iterate,
                    Math.min(control.size(), guide.radius()),
                    Optional.empty(),
                    guide.gradient()));
  }

  private Optional<Halt.Cause> interruptingCause() {
    if (driver.isStopped()) {
      return Optional.of(Halt.Cause.STOPPED);
    }
    if (context.evaluator().adoptPast().isPresent()) {
      return Optional.of(Halt.Cause.OVERTAKEN);
    }
    if (divergence.showsAt(iterate.point())) {
      return Optional.of(Halt.Cause.DIVERGED);
    }
    if (context.problem().scales().following(origin, iterate.point()).isPresent()) {
      return Optional.of(Halt.Cause.OUTGROWN);
    }
    return guide.objection();
  }
}
