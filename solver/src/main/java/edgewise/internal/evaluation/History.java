package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Merit;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The evaluations that the search has seen, and the best of them. It is the same in a resumed run
 * as in the run that it resumes, so a search may act on all of it.
 */
public final class History {
  private final Admission admission;
  private final Merit merit;
  private final boolean random;
  private final Map<Point, Evaluation> byKey = new HashMap<>();
  private final List<Evaluation> inOrder = new ArrayList<>();
  private Optional<Evaluation> best = Optional.empty();
  private int earlier;
  private int firstRecent;

  History(Admission admission, Merit merit, boolean random) {
    this.random = random;
    this.admission = admission;
    this.merit = merit;
  }

  /** All evaluations, oldest first. */
  public List<Evaluation> all() {
    return Collections.unmodifiableList(inOrder);
  }

  /** All evaluations, but during a {@link #furtherStart} only its own and the latest before it. */
  public List<Evaluation> recent() {
    return all().subList(firstRecent, inOrder.size());
  }

  /** Runs the search from a further start, whose cost must not grow with the starts before it. */
  public void furtherStart(Runnable search) {
    firstRecent = Math.max(0, inOrder.size() - VerdictTuning.VALUES_FROM_OTHER_STARTS);
    try {
      search.run();
    } finally {
      firstRecent = 0;
    }
  }

  /** The number of evaluations, without the results from before the run. */
  public int used() {
    return inOrder.size() - earlier;
  }

  /**
   * The best evaluation; of equals, the first. One random value shows little, so of those it is the
   * estimate that the search believes in.
   */
  public Optional<Evaluation> best() {
    return best;
  }

  /** The best evaluation, if it meets the nonlinear constraints. */
  public Optional<Evaluation> bestSatisfied() {
    return best.filter(merit::isSatisfied);
  }

  /** Whether an evaluation would become the best. */
  boolean isImprovedBy(Evaluation evaluation) {
    return !evaluation.isFailure()
        && best.map(incumbent -> (!random || used() == 0) && merit.prefers(evaluation, incumbent))
            .orElse(true);
  }

  /** Whether an evaluation is one more random value of the point that is believed best. */
  boolean repeatsBest(Evaluation evaluation) {
    return random
        && !evaluation.isFailure()
        && best.filter(believed -> believed.point().equals(evaluation.point())).isPresent();
  }

  /** Finds the best again, after the merit's order has changed. */
  public void rankAgain() {
    best = merit.best(inOrder.stream());
  }

  void believe(Evaluation estimate) {
    best = Optional.of(estimate);
  }

  Optional<Evaluation> at(Point point) {
    return Optional.ofNullable(random ? null : byKey.get(admission.key(point)))
        .map(known -> known.at(point));
  }

  /** Tells whether the evaluation has become the best. */
  boolean add(Evaluation evaluation) {
    merit.observe(evaluation);
    byKey.put(admission.key(evaluation.point()), evaluation);
    inOrder.add(evaluation);
    earlier += evaluation.number() == 0 ? 1 : 0;
    boolean isBest = isImprovedBy(evaluation);
    best = isBest ? Optional.of(evaluation) : best;
    return isBest;
  }
}
