package edgewise.internal.gridsearch;

import edgewise.internal.evaluation.History;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.Indices;
import edgewise.internal.merit.Evaluation;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The points that the run has tried, by their grid values. */
final class Visits {
  private final GridSpace space;
  private final Frame frame;
  private final History history;
  private final Map<Indices, List<Point>> points = new HashMap<>();
  private final List<Visit> valued = new ArrayList<>();
  private final Map<Indices, List<Point>> failed = new HashMap<>();
  private int seen;

  /** An evaluation that has a value. */
  record Visit(Evaluation evaluation, Indices indices) {}

  /** The same, with the change of the variables to it from a centre. */
  record Seen(Visit visit, double[] change, double distance) {}

  Visits(GridSpace space, Frame frame, History history) {
    this.space = space;
    this.frame = frame;
    this.history = history;
  }

  /** Notes a point without a value. The history has no record of one that broke a hard rule. */
  void addFailed(Point point) {
    add(points, point);
    add(failed, point);
  }

  /** The number of evaluations. */
  int size() {
    return history.all().size();
  }

  /** The grid values that were tried. */
  Set<Indices> all() {
    catchUp();
    return Collections.unmodifiableSet(points.keySet());
  }

  boolean has(Indices indices) {
    catchUp();
    return points.containsKey(indices);
  }

  /** Whether no point with a candidate's grid values was tried within a distance of it. */
  boolean isNew(Centre centre, Candidate candidate, double distance) {
    catchUp();
    return !isAmong(points, centre, candidate, distance);
  }

  /** Whether such a point has failed. */
  boolean failedAt(Centre centre, Candidate candidate, double distance) {
    catchUp();
    return isAmong(failed, centre, candidate, distance);
  }

  List<Visit> valued() {
    catchUp();
    return Collections.unmodifiableList(valued);
  }

  /** The other points that have a value, the nearest to a centre first. */
  List<Seen> from(Centre centre) {
    return valued().stream()
        .map(
            visit -> {
              double[] change = frame.change(centre.point(), visit.evaluation().point());
              return new Seen(visit, change, Vectors.norm(change));
            })
        .filter(other -> other.distance() > 0)
        .sorted(Comparator.comparingDouble(Seen::distance))
        .toList();
  }

  private void catchUp() {
    for (; seen < history.all().size(); seen++) {
      Evaluation evaluation = history.all().get(seen);
      if (evaluation.isFailure()) {
        addFailed(evaluation.point());
      } else {
        valued.add(new Visit(evaluation, add(points, evaluation.point())));
      }
    }
  }

  private Indices add(Map<Indices, List<Point>> to, Point point) {
    Indices indices = space.indices(point);
    to.computeIfAbsent(indices, key -> new ArrayList<>()).add(point);
    return indices;
  }

  private boolean isAmong(
      Map<Indices, List<Point>> some, Centre centre, Candidate candidate, double distance) {
    List<Point> slice = some.get(candidate.indices());
    if (slice == null || !space.isMixed()) {
      return slice != null;
    }
    double[] change = frame.reduced().expandScaled(candidate.step());
    return slice.stream()
        .anyMatch(
            point -> Vectors.distance(frame.change(centre.point(), point), change) <= distance);
  }
}
