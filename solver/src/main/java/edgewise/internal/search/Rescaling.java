package edgewise.internal.search;

import edgewise.internal.evidence.Resolution;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Scales;
import edgewise.internal.remedy.LogSearch;
import edgewise.internal.remedy.OversizedScales;
import edgewise.internal.remedy.ScaleProbe;
import edgewise.internal.space.LogSpace;
import edgewise.internal.space.Space;
import edgewise.problem.Point;
import edgewise.run.Search;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** When a local search corrects its scales: at its start, on its way, and at its end. */
final class Rescaling {
  // Badly scaled steps mix the variables, so a correction can reveal the need for another.
  private static final int CORRECTIONS = 3;

  // Searches that end within this many last steps of each other have found the same point.
  private static final double SAME_PLACE = 100;

  private final Progress progress;
  private boolean isProbed;

  Rescaling(Progress progress) {
    this.progress = progress;
  }

  /**
   * Corrects the scales, and returns where the first search begins. Without a model, or with
   * earlier results, the probes would not be free, so they wait until a verdict needs them.
   */
  Evaluation prepare() {
    SearchContext context = progress.context();
    if (context.options().search() == Search.NONE || context.problem().space().dimension() == 0) {
      return progress.best();
    }
    crossDecades();
    Evaluation from = progress.best();
    boolean changes = from.number() > 0;
    for (int k = 0; k < CORRECTIONS && changes; k++) {
      from = progress.best();
      changes = probe(k > 0);
    }
    // A model's first steps are those of the last probes, so from their centre they cost nothing.
    return changes ? progress.best() : from;
  }

  /** Follows an iterate that has left its scales behind. */
  void follow(Point iterate) {
    progress.rescale(progress.context().problem().scales().following(progress.origin(), iterate));
  }

  /** Probes the scales unless that was done in full, and tells whether they changed. */
  boolean probeIfDue() {
    return !isProbed && !isForestalled() && probe(true);
  }

  /** Shrinks the scales that the last poll shows to be too large, and tells whether any were. */
  boolean shrink(Iteration poll, List<TrialStep> unexplained, Resolution resolution) {
    PreparedProblem problem = progress.context().problem();
    double value = progress.context().merit().magnitude(poll.centre().evaluation());
    return !isForestalled()
        && progress.rescale(
            new OversizedScales(
                    problem.region(),
                    problem.scales(),
                    poll,
                    value,
                    progress.gain(),
                    resolution.variation())
                .correct(unexplained));
  }

  /**
   * Shrinks the scales if a step of one changes the value far more than all that has happened, and
   * tells whether any were. A verdict would otherwise take all of that for negligible.
   */
  boolean shrinkIfDwarfing() {
    SearchContext context = progress.context();
    Evaluation best = progress.best();
    double span = Math.max(context.merit().magnitude(best), progress.gain());
    return !isForestalled()
        && progress.rescale(
            OversizedScales.ofAll(
                context.problem().scales(),
                progress.start().point(),
                best.point(),
                span / progress.resolution().variation()));
  }

  /** Whether an earlier search found a better point at this place, so that no verdict is due. */
  private boolean isForestalled() {
    SearchContext context = progress.context();
    Evaluation own = progress.best();
    return context
        .evaluator()
        .history()
        .best()
        .filter(other -> context.merit().prefers(other, own))
        .map(other -> context.problem().scales().distance(other.point(), own.point()))
        .filter(distance -> distance < SAME_PLACE * context.toleranceAt(own))
        .isPresent();
  }

  private void crossDecades() {
    SearchContext context = progress.context();
    PreparedProblem problem = context.problem();
    Set<Integer> free = problem.region().outsideEqualities(problem.scales().logarithmic());
    if (!free.isEmpty()) {
      Space space = new LogSpace(problem.space(), problem.region(), free);
      progress.offer(
          LogSearch.run(
              context.driver().in(space),
              space.axes(),
              progress.start(),
              context.options().workers()));
      follow(progress.best().point());
    }
  }

  private boolean probe(boolean isRepeat) {
    SearchContext context = progress.context();
    PreparedProblem problem = context.problem();
    Evaluation centre = progress.best();
    ScaleProbe probe =
        new ScaleProbe(context.driver(), progress.open(), problem.region(), problem.scales());
    Optional<Scales> corrected = probe.correct(context.merit().magnitude(centre), isRepeat);
    isProbed = isRepeat || probe.isComplete();
    return progress.rescale(corrected);
  }
}
