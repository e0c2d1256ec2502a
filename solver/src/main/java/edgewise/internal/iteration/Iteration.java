package edgewise.internal.iteration;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.internal.merit.NoiseLevel;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.PollDirection;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import edgewise.internal.trace.Trace;
import edgewise.run.PollKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The trials made from one iterate with one step size, and the best of them. */
public final class Iteration {
  // A step runs along a face if it crosses it by less than this share of its length.
  private static final double ALONG = 1e-5;

  private final Space space;
  private final OpenFaces openFaces;
  private final Merit merit;
  private final NoiseLevel noise;
  private final EvaluatedPoint centre;
  private final StepSize size;
  private final double decrease;
  private final boolean async;
  private final List<TrialStep> trials = new ArrayList<>();
  private final Map<Evaluation, TrialStep> extras = new LinkedHashMap<>();
  private Optional<TrialStep> best = Optional.empty();
  private @Nullable RandomSteps randomSteps;

  /** Takes the improvement that counts as a success; 0 means any. */
  Iteration(
      Space space,
      OpenFaces openFaces,
      Merit merit,
      NoiseLevel noise,
      EvaluatedPoint centre,
      StepSize size,
      double decrease,
      boolean async) {
    this.async = async;
    this.space = space;
    this.openFaces = openFaces;
    this.merit = merit;
    this.noise = noise;
    this.centre = centre;
    this.size = size;
    this.decrease = decrease;
  }

  /** The iterate. */
  public EvaluatedPoint centre() {
    return centre;
  }

  /** The step size. */
  public double size() {
    return size.size();
  }

  /** Whether results come one at a time, so that a round may be one of {@link Arrivals}. */
  public boolean isAsync() {
    return async;
  }

  public int dimension() {
    return space.dimension();
  }

  /** The faces within a radius of the iterate. Those on which the objective fails are nearer. */
  public Halfspaces near(double radius) {
    return openFaces.shrink(space.near(centre.location(), radius));
  }

  /**
   * The longest feasible part of a step. A step that was measured between two points crosses the
   * faces that it runs along by rounding, which does not count.
   */
  public double[] clip(double[] step) {
    double length = Vectors.norm(step);
    Halfspaces rows = near(length);
    return rows.inset(-ALONG * length).holds(step) ? step : rows.clip(step);
  }

  /** The end of a step, unless rounding leaves it outside or at the iterate. */
  public Optional<FeasiblePoint> move(double[] step) {
    return space
        .move(centre.location(), step, size)
        .filter(end -> !end.point().equals(centre.point()));
  }

  /** The end of a whole step along a direction, if that is feasible. */
  public Optional<FeasiblePoint> follow(PollDirection direction) {
    return space.follow(centre.location(), direction, size);
  }

  /** The step to the point of the region that is nearest to any x. */
  public double[] stepTowards(double[] x) {
    return space.stepTowards(centre.location(), x);
  }

  /** The step to a point of the region. */
  public double[] stepTo(FeasiblePoint end) {
    return space.between(centre.location(), end);
  }

  /** Another point within a distance, in a random direction. */
  Optional<FeasiblePoint> randomPoint(double length) {
    if (randomSteps == null) {
      long seed = Arrays.hashCode(centre.point().toArray()) + Double.doubleToLongBits(length);
      randomSteps = new RandomSteps(space, centre.location(), size, seed);
    }
    return randomSteps.next(length);
  }

  /** The length of the shortest step along a direction that the objective can see. */
  public double shortestVisibleStep(double[] direction) {
    return space.shortestVisibleStep(centre.location(), direction);
  }

  /** The size of the error in values near the iterate's. */
  public double noise() {
    return noise.at(centre.evaluation());
  }

  /** Whether a difference from the iterate's value is that clear of the noise. */
  public boolean resolves(double difference, NoiseLevel.Clarity clarity) {
    return noise.resolves(difference, centre.evaluation(), clarity);
  }

  public List<TrialStep> trials() {
    return Collections.unmodifiableList(trials);
  }

  /** The trials that no round of this iteration asked for: spare points, and late results. */
  public List<TrialStep> extras() {
    return List.copyOf(extras.values());
  }

  /** The trials, and then the extra ones. */
  public List<TrialStep> allTrials() {
    return Stream.concat(trials.stream(), extras.values().stream()).toList();
  }

  /** The best trial, extra or not, if any is better than the iterate. */
  public Optional<TrialStep> best() {
    return best;
  }

  /** The next iterate: the best trial, even if it improves too little to be a success. */
  public EvaluatedPoint next() {
    return best.map(TrialStep::reached).orElse(centre);
  }

  public boolean isSuccess() {
    return best.filter(trial -> -trial.change() >= decrease).isPresent();
  }

  /** Whether there were trials, and each had exactly the iterate's value. */
  public boolean isFlat() {
    return !trials.isEmpty() && trials.stream().allMatch(trial -> trial.change() == 0);
  }

  /** Any evaluation as seen from the iterate, without counting it as a trial. */
  public TrialStep view(FeasiblePoint end, Evaluation evaluation) {
    return new TrialStep(
        space.between(centre.location(), end),
        end,
        evaluation,
        merit.change(centre.evaluation(), evaluation));
  }

  TrialStep add(FeasiblePoint end, Evaluation evaluation) {
    TrialStep extra = extras.remove(evaluation);
    TrialStep trial = extra == null ? rank(view(end, evaluation.at(end.point()))) : extra;
    trials.add(trial);
    openFaces.observe(centre.location(), trial);
    return trial;
  }

  void addExtra(FeasiblePoint end, Evaluation evaluation) {
    extras.computeIfAbsent(evaluation, found -> rank(view(end, found.at(end.point()))));
  }

  private TrialStep rank(TrialStep trial) {
    if (merit.prefers(trial.evaluation(), next().evaluation())) {
      best = Optional.of(trial);
    }
    return trial;
  }

  /** What the trace keeps of this iteration. */
  Trace.Iteration entry(Optional<PollKind> poll, List<Integer> cones) {
    return new Trace.Iteration(size.exact(), poll, cones, decrease, isSuccess(), next().point());
  }
}
