package edgewise.internal.stochastic;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.Strategy;
import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.PreparedProblem;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.LogSpace;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import edgewise.internal.tuning.RegressionTuning;
import edgewise.number.Rational;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Has points evaluated, and keeps all their values by point. */
final class Sampler {

  // A value this large is a penalty that stands for a failure, and its square would overflow.
  private static final double HUGE = 1e150;

  private final SearchContext context;
  private final Space space;
  private final Map<Point, Repeats> all = new LinkedHashMap<>();
  private int seen;
  private int failuresInARow;

  Sampler(SearchContext context, Space space) {
    this.context = context;
    this.space = space;
  }

  /** Steps are in the logarithms of the variables that ask for it. */
  static Sampler continuous(SearchContext context, PreparedProblem problem) {
    Set<Integer> free = problem.region().outsideEqualities(problem.scales().logarithmic());
    return new Sampler(
        context,
        free.isEmpty() ? problem.space() : new LogSpace(problem.space(), problem.region(), free));
  }

  Space space() {
    return space;
  }

  /** The end of a step u in an ellipsoid. */
  Optional<FeasiblePoint> end(FeasiblePoint from, Ellipsoid ellipsoid, double[] u) {
    return space.move(from, ellipsoid.toStep(u), size(ellipsoid));
  }

  /**
   * Repeats a point, and evaluates a number of others around it. Idle workers get more of those.
   * Each value of the repeated point joins its repeats.
   */
  void evaluate(Repeats repeated, int times, Supplier<Optional<FeasiblePoint>> others, int count) {
    List<FeasiblePoint> points = new ArrayList<>(Collections.nCopies(times, repeated.location()));
    Stream.generate(others).limit(count).forEach(point -> point.ifPresent(points::add));
    run(repeated.location(), new Batch(points, times, others));
    collect().stream()
        .filter(evaluation -> evaluation.point().equals(repeated.location().point()))
        .forEach(repeated::add);
  }

  /** Evaluates some points, and waits for every value. */
  List<Evaluation> evaluateAll(List<FeasiblePoint> points) {
    List<TrialStep> trials =
        points.isEmpty() ? List.of() : run(points.get(0), TrialList.ofPoints(points)).trials();
    collect();
    return trials.stream().map(trial -> usable(trial.evaluation())).toList();
  }

  /** All the values of a point so far, which later ones will join. */
  Repeats at(FeasiblePoint point) {
    return all.computeIfAbsent(point.point(), any -> new Repeats(point));
  }

  /** The points that have several values. */
  Stream<Repeats> repeated() {
    return all.values().stream().filter(repeats -> repeats.count() > 1);
  }

  /** How many of the latest evaluations have failed. */
  int failuresInARow() {
    return failuresInARow;
  }

  /** Takes in the evaluations that have come since the last call, and returns them. */
  List<Evaluation> collect() {
    context.evaluator().takePast();
    List<Evaluation> history = context.evaluator().history().all();
    List<Evaluation> fresh =
        history.subList(seen, history.size()).stream()
            .filter(evaluation -> space.admits(evaluation.point()))
            .map(Sampler::usable)
            .toList();
    seen = history.size();
    for (Evaluation evaluation : fresh) {
      all.computeIfAbsent(evaluation.point(), point -> new Repeats(space.locate(point)))
          .add(evaluation);
      failuresInARow = evaluation.isFailure() ? failuresInARow + 1 : 0;
    }
    return fresh;
  }

  /** The points within the range of a fit, oldest first, those that only failed included. */
  List<Regression.Sample> around(FeasiblePoint centre, Ellipsoid ellipsoid) {
    return all.values().stream()
        .map(
            repeats ->
                new Regression.Sample(
                    ellipsoid.fromStep(space.between(centre, repeats.location())), repeats))
        .filter(sample -> Vectors.norm(sample.u()) <= RegressionTuning.RANGE)
        .toList();
  }

  /**
   * The scatter of the repeats inside an ellipsoid, and of the latest others until there are some
   * degrees of freedom.
   */
  Scatter noise(List<Regression.Sample> near, ToDoubleFunction<Evaluation> quantity, int freedom) {
    Set<Repeats> inside =
        near.stream()
            .filter(Regression.Sample::isInside)
            .map(Regression.Sample::repeats)
            .collect(Collectors.toCollection(LinkedHashSet::new));
    Scatter pooled =
        inside.stream().map(r -> r.scatter(quantity)).reduce(Scatter.NONE, Scatter::plus);
    List<Repeats> latestFirst = new ArrayList<>(all.values());
    Collections.reverse(latestFirst);
    for (Repeats repeats : latestFirst) {
      if (pooled.freedom() < freedom && !inside.contains(repeats)) {
        pooled = pooled.plus(repeats.scatter(quantity));
      }
    }
    return pooled;
  }

  /** The iteration only carries the round: the history has every value, however late. */
  private Iteration run(FeasiblePoint around, Strategy strategy) {
    Evaluation believed = context.evaluator().history().best().orElseThrow();
    Iteration iteration =
        context
            .driver()
            .open(new EvaluatedPoint(around, believed), context.problem().firstStep(), 0);
    context.driver().run(iteration, strategy);
    return iteration;
  }

  /** A step size whose lattice, in exact arithmetic, is fine enough for an ellipsoid. */
  private StepSize size(Ellipsoid ellipsoid) {
    Rational power = Rational.ONE.scaleByPowerOfTwo(Math.getExponent(ellipsoid.shortest()));
    return new StepSize(power, context.problem().firstStep().contraction());
  }

  /** The same evaluation, or a failure if its value is huge. */
  static Evaluation usable(Evaluation any) {
    return !any.isFailure() && Math.abs(any.value().value()) > HUGE
        ? new Evaluation(any.number(), any.point(), new Outcome.Failure("the value is huge"))
        : any;
  }

  /**
   * One round. Any values serve, so an asynchronous run waits only for as many, with two repeats.
   */
  private static final class Batch implements Strategy {
    private final List<FeasiblePoint> points;
    private final int repeats;
    private final Supplier<Optional<FeasiblePoint>> others;
    private boolean isProposed;

    Batch(List<FeasiblePoint> points, int repeats, Supplier<Optional<FeasiblePoint>> others) {
      this.points = points;
      this.repeats = repeats;
      this.others = others;
    }

    @Override
    public List<FeasiblePoint> propose(Iteration iteration) {
      List<FeasiblePoint> round = isProposed ? List.of() : points;
      isProposed = true;
      return round;
    }

    @Override
    public Optional<FeasiblePoint> spare(Iteration iteration) {
      return others.get();
    }

    @Override
    public boolean isSatisfied(Iteration iteration) {
      List<TrialStep> arrived = iteration.extras();
      Point repeated = points.get(0).point();
      return arrived.size() >= points.size()
          && arrived.stream().filter(trial -> trial.end().point().equals(repeated)).count()
              >= Math.min(repeats, 2);
    }
  }
}
