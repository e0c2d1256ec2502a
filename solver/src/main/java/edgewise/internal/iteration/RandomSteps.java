package edgewise.internal.iteration;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.step.SpanningSteps;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import java.util.Iterator;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** Feasible points in random directions, for workers that have nothing better to do. */
final class RandomSteps {
  // In a narrow corner most directions project onto the corner itself.
  private static final int DRAWS = 20;

  private final Space space;
  private final FeasiblePoint from;
  private final StepSize size;
  private final SplittableRandom random;

  RandomSteps(Space space, FeasiblePoint from, StepSize size, long seed) {
    this.space = space;
    this.from = from;
    this.size = size;
    random = new SplittableRandom(seed);
  }

  /** Another point at a distance of up to a length, if a few draws find one. */
  Optional<FeasiblePoint> next(double length) {
    if (space.dimension() == 0 || !(length > 0)) {
      return Optional.empty();
    }
    Halfspaces rows = space.near(from, length);
    for (int k = 0; k < DRAWS; k++) {
      double[] direction = random.doubles(space.dimension(), -1, 1).toArray();
      // The length varies too, since a line has only two directions.
      double[] step = Vectors.withLength(length * random.nextDouble(0.5, 1), direction);
      Optional<FeasiblePoint> end =
          space
              .move(from, new Projector().projectInside(step, rows), size)
              .filter(point -> !point.point().equals(from.point()));
      if (end.isPresent()) {
        return end;
      }
    }
    return Optional.empty();
  }

  /** The ends of steps of the whole size that span the feasible ones, and then random points. */
  Iterator<FeasiblePoint> spanningFirst() {
    Stream<FeasiblePoint> spanning =
        SpanningSteps.of(space.dimension(), space.near(from, size.size()), size.size()).stream()
            .flatMap(step -> space.move(from, step, size).stream());
    Stream<FeasiblePoint> drawn =
        Stream.generate(() -> next(size.size()))
            .takeWhile(Optional::isPresent)
            .map(Optional::orElseThrow);
    return Stream.concat(spanning, drawn).iterator();
  }
}
