package edgewise.internal.outputs;

import edgewise.internal.composite.Penalty;
import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Steps that are taken to show a model its slopes, and not in the hope of a decrease. */
final class Geometry {
  // A region that lets a step reach less than this share of its length is flat in that direction.
  private static final double FLAT = 1e-3;
  // A point covers a direction if this share of its step is new.
  private static final double NEW_SHARE = 0.1;
  // Of two opposite steps, one is preferred for its length if it reaches this many times further.
  private static final double FURTHER = 1.5;

  private final Proposal proposal;
  private final Penalty penalty;

  /** The directions in which the slopes are least sure come first. */
  private final List<double[]> directions = new ArrayList<>();

  private double worstError;

  /** Looks at all directions, or only at those that the active constraints leave free. */
  Geometry(Proposal proposal, Penalty penalty, boolean everywhere) {
    this.proposal = proposal;
    this.penalty = penalty;
    double[][] covariance = proposal.model().slopeCovariance();
    Spectrum.of(everywhere ? covariance : proposal.step().alongActive(covariance))
        .ifPresent(this::rank);
  }

  /** The feasible steps of some length that, with those to known points, span all feasible ones. */
  static List<double[]> missing(
      int dimension, List<double[]> known, Halfspaces faces, double length) {
    SpanningSteps span = new SpanningSteps(dimension, 0);
    known.forEach(step -> span.cover(step, NEW_SHARE * Vectors.norm(step)));
    return Stream.generate(() -> span.next(faces, length))
        .takeWhile(Optional::isPresent)
        .map(Optional::orElseThrow)
        .toList();
  }

  /** The largest error to expect in a slope of the Lagrangian. */
  double slopeError() {
    return worstError * proposal.model().size(proposal.step().signalWeights());
  }

  /**
   * Up to a number of steps that end at some distance from another's end, in the least sure
   * directions.
   */
  List<double[]> around(double[] from, double distance, int count) {
    Halfspaces faces = proposal.faces().after(from);
    return directions.stream()
        .limit(count)
        .flatMap(direction -> along(direction, from, faces, distance).stream())
        .toList();
  }

  private Optional<double[]> along(
      double[] direction, double[] from, Halfspaces faces, double distance) {
    double[] up = new Projector().projectInside(Vectors.times(distance, direction), faces);
    double[] down = new Projector().projectInside(Vectors.times(-distance, direction), faces);
    double upReach = Vectors.dot(up, direction);
    double downReach = -Vectors.dot(down, direction);
    double[] upEnd = Vectors.plus(from, 1, up);
    double[] downEnd = Vectors.plus(from, 1, down);
    boolean goesUp =
        upReach > FURTHER * downReach
            || (downReach <= FURTHER * upReach
                && proposal.model().at(upEnd).changeFrom(proposal.model().at(downEnd), penalty)
                    < 0);
    return Optional.of(goesUp ? upEnd : downEnd)
        .filter(any -> Math.max(upReach, downReach) >= FLAT * distance);
  }

  private void rank(Spectrum errors) {
    IntStream.range(0, errors.values().length)
        .boxed()
        .sorted(Comparator.comparingDouble(i -> -errors.values()[i]))
        .forEach(i -> directions.add(errors.vectors()[i]));
    worstError = Math.sqrt(Arrays.stream(errors.values()).reduce(0, Math::max));
  }
}
