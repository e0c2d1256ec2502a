package edgewise.internal.gridsearch;

import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.tuning.GridTuning;
import edgewise.internal.tuning.ModelTuning;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Follows the model by whole steps in a trust region, while some variables are held. The region is
 * a box that shrinks to the grid's own steps and no further.
 */
final class GridDescent {
  private final Explorer explorer;
  private final Frame frame;
  private final Set<Integer> held;
  private final Optional<Evaluation> toBeat;
  private Centre iterate;
  private double radius;
  private int misses;

  private int rounds;

  /** By how much the objective fell in the last round. */
  private double lastGain;

  /** Takes an evaluation to beat, if the descent is to give up when that seems out of reach. */
  GridDescent(
      Explorer explorer,
      Centre start,
      double radius,
      Set<Integer> held,
      Optional<Evaluation> toBeat) {
    this.explorer = explorer;
    this.held = held;
    this.toBeat = toBeat;
    frame = explorer.frame();
    iterate = start;
    this.radius = Math.max(radius, frame.finest());
  }

  /** Returns the best point that it reaches. */
  Centre run() {
    improveCoverage();
    boolean goesOn = true;
    while (goesOn && !explorer.isStopped() && !explorer.hasDiverged(iterate)) {
      GridModel model = explorer.modeller().at(iterate);
      goesOn = !isHopeless(model) && step(model) && !isCutShort();
      rounds++;
    }
    return iterate;
  }

  /** Whether it went on for so long that other moves should have a turn. */
  boolean isCutShort() {
    return rounds > GridTuning.DESCENT_ROUNDS * (frame.dimension() + 1);
  }

  /** Tries the model's best points, and tells whether to go on. */
  private boolean step(GridModel model) {
    List<Candidate> best =
        Steps.best(
            explorer, model, iterate, frame.box(radius, 1).holding(held), radius, this::isNew);
    boolean isPromising = !best.isEmpty() && model.expectsGain(best.get(0));
    double length = isPromising ? frame.length(best.get(0).step()) : 0;
    if (isPromising) {
      if (moves(best)) {
        // A move that gains nothing came nearer to the nonlinear constraints.
        boolean isGood =
            lastGain <= 0 || lastGain >= -ModelTuning.GOOD_RATIO * model.rise(best.get(0));
        radius =
            Math.max(
                frame.finest(),
                isGood ? Math.max(radius, 2 * length) : Math.max(radius / 2, length));
        misses = 0;
        return true;
      }
    }
    boolean isFinest = radius <= frame.finest();
    if (isFinest && isPromising && ++misses > frame.dimension()) {
      return false;
    }
    if (improveCoverage()) {
      return true;
    }
    radius =
        Math.max(
            frame.finest(),
            isPromising ? Math.min(radius, length) / 2 : radius / GridTuning.COVER_RANGE);
    return isPromising || !isFinest;
  }

  private boolean isHopeless(GridModel model) {
    if (toBeat.isEmpty()) {
      return false;
    }
    double gap = explorer.modeller().rise(toBeat.get(), iterate.evaluation());
    if (lastGain > GridTuning.CATCHING_UP * Math.abs(gap)) {
      return false;
    }
    double wide = Math.max(GridTuning.FAR, GridTuning.COVER_RANGE * radius);
    return model.best(frame.box(wide, 1).holding(held), wide, 1, any -> true).stream()
        .noneMatch(
            best -> gap + Math.min(model.rise(best), GridTuning.OPTIMISM * model.rise(best)) < 0);
  }

  /** Tells whether it evaluated anything. */
  private boolean improveCoverage() {
    int known = explorer.visits().size();
    moves(Spanning.missing(explorer, iterate, held, radius));
    return explorer.visits().size() > known;
  }

  private boolean moves(List<Candidate> candidates) {
    Iteration iteration = explorer.tryAll(iterate, candidates, radius);
    // A spare point or a late result may have other values of the held variables.
    Stream<Evaluation> kept =
        iteration.allTrials().stream()
            .map(TrialStep::evaluation)
            .filter(
                found ->
                    held.stream().allMatch(j -> found.point().get(j) == iterate.point().get(j)));
    Optional<Centre> better =
        explorer
            .context()
            .merit()
            .best(kept)
            .map(explorer::centre)
            .filter(best -> explorer.prefers(best, iterate));
    Centre next = better.orElse(iterate);
    lastGain = explorer.modeller().rise(next.evaluation(), iterate.evaluation());

    iterate = next;
    return better.isPresent();
  }

  private boolean isNew(Candidate candidate) {
    return explorer
        .visits()
        .isNew(
            iterate,
            candidate,
            GridTuning.SAME_POINT * Math.min(radius, GridTuning.CONTINUOUS_RADIUS));
  }
}
