package edgewise.internal.iteration;

import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.internal.merit.NoiseLevel;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import edgewise.internal.trace.Reporter;
import edgewise.internal.trace.Trace;
import edgewise.run.Event;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Evaluates what strategies propose in one space under one merit, and reports each iteration. */
public final class Driver {
  private final Space space;
  private final Merit merit;
  private final NoiseLevel noise;
  private final Evaluator evaluator;
  private final Reporter reporter;
  private final StepSize firstStep;
  private final Dispatcher dispatcher;

  private final Runnable declare;
  private final OpenFaces openFaces = new OpenFaces();
  private Optional<Evaluation> bestProbe = Optional.empty();

  /** Takes what makes sure, before a search begins, that the trace knows this space. */
  public Driver(
      Space space,
      StepSize firstStep,
      Runnable declare,
      Merit merit,
      NoiseLevel noise,
      Evaluator evaluator,
      Reporter reporter) {
    this.declare = declare;
    this.firstStep = firstStep;
    this.space = space;
    this.merit = merit;
    this.noise = noise;
    this.evaluator = evaluator;
    this.reporter = reporter;
    dispatcher = new Dispatcher(evaluator);
  }

  /** Opens an iteration in which an improvement by the decrease is a success; 0 means any. */
  public Iteration open(EvaluatedPoint centre, StepSize size, double decrease) {
    return new Iteration(
        space, openFaces, merit, noise, centre, size, decrease, evaluator.isAsync());
  }

  /** Opens an iteration for probes, with the first step size. */
  public Iteration open(EvaluatedPoint centre) {
    return open(centre, firstStep, 0);
  }

  /** The driver for probes in another space of the same region. */
  public Driver in(Space other) {
    return new Driver(other, firstStep, declare, merit, noise, evaluator, reporter);
  }

  /** Evaluates a strategy's rounds until it is done or the run must stop. */
  public void run(Iteration iteration, Strategy strategy) {
    run(iteration, strategy, Driver::trial);
  }

  /**
   * Does the same between two searches, for an iteration that is never closed. Its points are
   * traced as probes, which no lattice binds.
   */
  public void probe(Iteration iteration, Strategy strategy) {
    run(iteration, strategy, found -> new Trace.Probe(found.point(), found.outcome()));
    iteration.best().map(TrialStep::evaluation).ifPresent(this::noteProbe);
  }

  /** Probes the ends of some steps at once, and returns the trials of those that have one. */
  public List<TrialStep> probe(Iteration iteration, List<double[]> steps) {
    int before = iteration.trials().size();
    probe(iteration, TrialList.ofSteps(iteration, steps));
    return List.copyOf(iteration.trials().subList(before, iteration.trials().size()));
  }

  /** Probes the end of a step; empty if it has none, or if the run must stop. */
  public Optional<TrialStep> probe(Iteration iteration, double[] step) {
    return probe(iteration, List.of(step)).stream().findFirst();
  }

  /** Returns the best probe since the last call, of those that improved on their iterates. */
  public Optional<Evaluation> takeBestProbe() {
    Optional<Evaluation> taken = bestProbe;
    bestProbe = Optional.empty();
    return taken;
  }

  private void noteProbe(Evaluation found) {
    bestProbe = merit.best(Stream.concat(bestProbe.stream(), Stream.of(found)));
  }

  /** Reports an iteration of search steps within a radius, and returns the next iterate. */
  public EvaluatedPoint closeSearch(Iteration iteration, double radius) {
    reporter.trace(() -> iteration.entry(Optional.empty(), List.of()));
    return report(iteration, radius, iteration.near(radius), 0, false);
  }

  /** Reports an iteration that polled, and returns the next iterate. */
  public EvaluatedPoint closePoll(Iteration iteration, PollReport poll) {
    reporter.trace(() -> iteration.entry(Optional.of(poll.kind()), poll.cones()));
    return report(
        iteration, iteration.size(), poll.workingSet(), poll.directions(), poll.degenerate());
  }

  /** Begins a search at a point, and returns it with its value unless the evaluation fails. */
  public Optional<EvaluatedPoint> begin(FeasiblePoint start) {
    declare.run();
    reporter.trace(() -> new Trace.Begun(start.point(), firstStep.exact()));
    Stream<Evaluation> found =
        evaluator.isAsync()
            ? dispatcher
                .start(start, new RandomSteps(space, start, firstStep, 0).spanningFirst())
                .stream()
            : evaluate(List.of(start), Driver::trial).stream();
    return found
        .filter(evaluation -> !evaluation.isFailure())
        .map(evaluation -> new EvaluatedPoint(start, evaluation))
        .findFirst();
  }

  /** Begins a search at a point whose value is known, even if the run must stop. */
  public EvaluatedPoint resume(Evaluation start) {
    return resume(start, firstStep);
  }

  /** Does the same for a search whose first step is another. */
  public EvaluatedPoint resume(Evaluation start, StepSize step) {
    dispatcher.forget();
    declare.run();
    reporter.trace(() -> new Trace.Begun(start.point(), step.exact()));
    reporter.trace(() -> new Trace.Trial(start.point(), start.outcome()));
    return new EvaluatedPoint(space.locate(start.point()), start);
  }

  /** The results from before the run, as seen from an iteration's iterate. */
  public List<TrialStep> earlier(Iteration iteration) {
    return evaluator.history().all().stream()
        .takeWhile(evaluation -> evaluation.number() == 0)
        .filter(evaluation -> space.admits(evaluation.point()))
        .map(evaluation -> iteration.view(space.locate(evaluation.point()), evaluation))
        .toList();
  }

  public boolean isStopped() {
    return evaluator.stop().isPresent();
  }

  private void run(Iteration iteration, Strategy strategy, Function<Evaluation, Trace> entry) {
    while (!isStopped()) {
      List<FeasiblePoint> points = strategy.propose(iteration);
      if (points.isEmpty()) {
        return;
      }
      List<TrialStep> round =
          evaluator.isAsync()
              ? dispatcher.round(iteration, strategy, points)
              : inStep(iteration, strategy, points, entry);
      if (round.isEmpty() && isStopped()) {
        return;
      }
      strategy.observe(iteration, round);
    }
  }

  /** Evaluates a whole round, with spare points for the workers that it leaves idle. */
  private List<TrialStep> inStep(
      Iteration iteration,
      Strategy strategy,
      List<FeasiblePoint> points,
      Function<Evaluation, Trace> entry) {
    List<FeasiblePoint> all = filled(points, () -> strategy.spare(iteration));
    List<Evaluation> evaluations = evaluate(all, entry);
    List<TrialStep> round = new ArrayList<>();
    for (int i = 0; i < evaluations.size(); i++) {
      if (i < points.size()) {
        round.add(iteration.add(all.get(i), evaluations.get(i)));
      } else {
        iteration.addExtra(all.get(i), evaluations.get(i));
      }
    }
    return round;
  }

  /** Some points, and then spare ones until the new among them fill the workers. */
  private List<FeasiblePoint> filled(
      List<FeasiblePoint> points, Supplier<Optional<FeasiblePoint>> spares) {
    // Beyond a point on each side of each dimension, more would only spend the budget.
    int workers = Math.min(evaluator.workers(), 2 * space.dimension() + 1);
    List<FeasiblePoint> all = new ArrayList<>(points);
    long busy =
        workers == 1 ? 0 : points.stream().filter(point -> evaluator.isNew(point.point())).count();
    for (int tries = 0; busy % workers != 0 && tries < 2 * workers; tries++) {
      Optional<FeasiblePoint> spare = spares.get();
      spare.ifPresent(all::add);
      busy += spare.filter(point -> evaluator.isNew(point.point())).isPresent() ? 1 : 0;
    }
    return all;
  }

  private static Trace trial(Evaluation evaluation) {
    return new Trace.Trial(evaluation.point(), evaluation.outcome());
  }

  private List<Evaluation> evaluate(List<FeasiblePoint> points, Function<Evaluation, Trace> entry) {
    List<Evaluation> evaluations =
        evaluator.evaluate(points.stream().map(FeasiblePoint::point).toList());
    evaluations.forEach(evaluation -> reporter.trace(() -> entry.apply(evaluation)));
    return evaluations;
  }

  private EvaluatedPoint report(
      Iteration iteration, double step, Halfspaces near, int directions, boolean degenerate) {
    reporter.on(
        new Event.Iterated(
            reporter.iterations() + 1,
            evaluator.history().used(),
            iteration.next().point(),
            step,
            iteration.best().isPresent(),
            near.size(),
            directions,
            degenerate));
    return iteration.next();
  }
}
