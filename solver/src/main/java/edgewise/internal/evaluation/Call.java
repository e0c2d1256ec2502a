package edgewise.internal.evaluation;

import edgewise.internal.merit.Evaluation;
import edgewise.problem.Point;
import java.util.Optional;

/** An evaluation that the search has asked for, and that may be still under way. */
public final class Call {
  private final Point point;
  private Optional<Evaluation> evaluation = Optional.empty();

  Call(Point point) {
    this.point = point;
  }

  /** Empty while it is under way, and for ever if the run stopped first. */
  public Optional<Evaluation> evaluation() {
    return evaluation;
  }

  public boolean isFinished() {
    return evaluation.isPresent();
  }

  Point point() {
    return point;
  }

  Call finish(Evaluation result) {
    evaluation = Optional.of(result);
    return this;
  }
}
