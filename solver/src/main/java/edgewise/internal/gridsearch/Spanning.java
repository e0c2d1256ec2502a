package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.GramSchmidt;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.GridTuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the points that show the model the directions around a centre that it has not seen. */
final class Spanning {
  // A unit vector's part of this length is rounding.
  private static final double NOTHING = 1e-6;

  private final Explorer explorer;
  private final Frame frame;
  private final Centre centre;
  private final Set<Integer> held;
  private final double radius;

  /** Orthonormal: the directions that were seen, and those in which nothing may move. */
  private final List<double[]> covered = new ArrayList<>();

  private Spanning(Explorer explorer, Centre centre, Set<Integer> held, double radius) {
    this.explorer = explorer;
    this.centre = centre;
    this.held = held;
    this.radius = radius;
    frame = explorer.frame();
  }

  /**
   * The untried points that, with those near the centre, span the moves that keep some variables.
   */
  static List<Candidate> missing(
      Explorer explorer, Centre centre, Set<Integer> held, double radius) {
    return new Spanning(explorer, centre, held, radius).missing();
  }

  /** The nearest candidate at which a variable has changed in one direction, by about a radius. */
  static Optional<Candidate> shifted(
      Explorer explorer, Centre centre, Set<Integer> held, int j, double change) {
    Frame frame = explorer.frame();
    double[] axis = frame.axes()[j];
    double rate = Vectors.dot(axis, axis);
    if (rate <= NOTHING * NOTHING) {
      return Optional.empty();
    }
    double least =
        frame.spacing(j) > 0 ? frame.spacing(j) : GridTuning.NEW_SHARE * Math.abs(change);
    Box free = Box.everywhere(frame.variables()).holding(held);
    Box box =
        change > 0
            ? free.with(j, least, Double.POSITIVE_INFINITY)
            : free.with(j, Double.NEGATIVE_INFINITY, -least);
    return explorer.nearest(centre, Vectors.withLength(change, axis)).first(box);
  }

  private List<Candidate> missing() {
    held.forEach(j -> cover(frame.axes()[j], NOTHING));
    double[] range = frame.box(radius, 1).max();
    for (Visits.Seen seen : explorer.visits().from(centre)) {
      double[] change = seen.change();
      boolean isNear =
          IntStream.range(0, change.length)
              .allMatch(
                  j ->
                      Math.abs(change[j])
                          <= (held.contains(j) ? 0 : GridTuning.COVER_RANGE * range[j]));
      if (isNear && seen.distance() >= GridTuning.SAME_POINT * radius) {
        cover(frame.reduced().reduceScaled(change), GridTuning.NEW_SHARE);
      }
    }
    List<Candidate> missing = new ArrayList<>();
    List<Integer> left =
        new ArrayList<>(
            IntStream.range(0, frame.variables()).filter(j -> !held.contains(j)).boxed().toList());
    while (covered.size() < frame.dimension() && !left.isEmpty()) {
      Integer j = leastCovered(left);
      left.remove(j);
      along(j).filter(this::isNew).ifPresent(missing::add);
    }
    return missing;
  }

  private Integer leastCovered(List<Integer> variables) {
    Map<Integer, Double> unseen = new HashMap<>();
    variables.forEach(
        j -> unseen.put(j, Vectors.norm(GramSchmidt.remainder(frame.axes()[j], covered))));
    return Collections.max(variables, Comparator.comparing(j -> unseen.getOrDefault(j, 0.0)));
  }

  /** A candidate that shifts a variable and covers a new direction, unless it is known to fail. */
  private Optional<Candidate> along(int j) {
    for (double change : new double[] {radius, -radius}) {
      Optional<Candidate> candidate =
          shifted(explorer, centre, held, j, change)
              .filter(
                  found ->
                      !explorer.visits().failedAt(centre, found, GridTuning.SAME_POINT * radius));
      if (candidate.isPresent() && cover(candidate.get().step(), GridTuning.NEW_SHARE)) {
        return candidate;
      }
    }
    return Optional.empty();
  }

  private boolean isNew(Candidate candidate) {
    return explorer.visits().isNew(centre, candidate, GridTuning.SAME_POINT * radius);
  }

  /** Adds a direction if at least a share of it is new. */
  private boolean cover(double[] step, double share) {
    if (covered.size() == frame.dimension()) {
      return false;
    }
    double[] rest = GramSchmidt.remainder(step, covered);
    double length = Vectors.norm(rest);
    return length > share * Vectors.norm(step)
        && length > NOTHING * radius
        && covered.add(Vectors.withLength(1, rest));
  }
}
