package edgewise.internal.search;

import edgewise.internal.evaluation.Gate;
import edgewise.internal.poll.Patterns;
import edgewise.internal.poll.Poll;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.trial.EvaluatedPoint;
import edgewise.internal.trial.Reporter;
import edgewise.internal.trial.Trials;
import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Status;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The searches of one run, which share a gate and so a cache and a budget, and their result. */
final class MultiStart {
  private final Problem problem;
  private final Options options;
  private final PreparedProblem setting;
  private final Gate gate;
  private final Reporter reporter;
  private final Trials trials;
  private final Patterns patterns;
  private final Poll poll;
  private @Nullable Ending best;

  MultiStart(
      Problem problem, Options options, PreparedProblem setting, Gate gate, Reporter reporter) {
    this.problem = problem;
    this.options = options;
    this.setting = setting;
    this.gate = gate;
    this.reporter = reporter;
    trials = new Trials(setting.region(), setting.space(), gate, problem.sense(), reporter);
    patterns = new Patterns(setting.region(), options, reporter);
    poll = new Poll(setting.space(), patterns, options);
  }

  Result run() {
    setting
        .start()
        .ifPresentOrElse(
            this::searchAll,
            () ->
                reporter.warn(
                    "the region is too thin to hold a point that passes the feasibility test in doubles"));
    return result();
  }

  private void searchAll(FeasiblePoint origin) {
    int dimension = setting.region().dimension();
    reporter.on(new Event.Started(origin.point(), dimension, gate.maxEvaluations()));
    Starts starts = new Starts(trials, origin, setting.firstStep(), options.seed());
    starts.first().ifPresent(this::search);
    for (int k = 1; k < options.starts() && dimension > 0 && goesOn(); k++) {
      starts.random().ifPresent(this::search);
    }
    // A journal from other options may hold a better point, and convergence is about the best.
    if (gate.adoptStored()) {
      searchFromAdopted();
    }
  }

  private void searchFromAdopted() {
    best = null;
    Result.Best stored = gate.best().orElseThrow();
    search(
        trials.resume(new EvaluatedPoint(setting.space().locate(stored.point()), stored.value())));
  }

  private boolean goesOn() {
    return !trials.isStopped()
        && (best == null || !best.status().equals(Optional.of(Status.UNBOUNDED)));
  }

  /** Trusts the model first. If the objective proves rough, polls at every scale from there. */
  private void search(EvaluatedPoint start) {
    DirectSearch trusting = new DirectSearch(trials, poll, options, setting, start, true);
    Ending ending = trusting.run();
    if (trusting.trustWasMisplaced() && ending.status().isPresent() && !trials.isStopped()) {
      EvaluatedPoint again = trials.resume(ending.best());
      ending = new DirectSearch(trials, poll, options, setting, again, false).run();
    }
    if (best == null || ending.best().value().isBetterThan(best.best().value(), problem.sense())) {
      best = ending;
    }
    if (ending.status().isEmpty() && !trials.isStopped()) {
      searchFromAdopted();
    }
  }

  private Result result() {
    Optional<Ending> ending = Optional.ofNullable(best);
    Status status = gate.stop().or(() -> ending.flatMap(Ending::status)).orElse(Status.FAILED);
    if (gate.best().isEmpty() && status == Status.BUDGET && gate.used() > 0) {
      status = Status.FAILED;
    } else if (gate.used() == 0 && gate.evaluations() >= gate.maxEvaluations()) {
      reporter.warn("the stored evaluations already fill the budget; raise max-evaluations");
    }
    return new Result(
        status,
        gate.best(),
        new Result.Effort(
            gate.evaluations(),
            gate.failures(),
            gate.firstFailure(),
            trials.iterations(),
            ending.map(Ending::step).orElse(options.initialStep())),
        status == Status.CONVERGED ? ending.flatMap(Ending::finalPoll) : Optional.empty(),
        ending.flatMap(this::optimality),
        patterns.crossCheck(),
        Optional.empty(),
        reporter.warnings());
  }

  private Optional<Result.Optimality> optimality(Ending ending) {
    FeasiblePoint site = ending.best().site();
    double radius = options.stepTolerance() / setting.scales().excessAt(site.point());
    return ending
        .gradient()
        .map(
            gradient ->
                Multipliers.of(
                    problem.region(), setting.region(), site.distances(), radius, gradient));
  }
}
