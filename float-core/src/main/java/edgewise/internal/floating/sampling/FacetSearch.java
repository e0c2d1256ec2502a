package edgewise.internal.floating.sampling;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Carries the projection test on where other rows are in the way. A target recedes from the origin
 * along a row's normal, and is projected onto the other rows. Either a projection gets beyond the
 * row, or in the end the rows that hold it back are those that imply the row.
 *
 * <p>Unlike a walk along edges, this is not slowed by a degenerate vertex or by many small facets.
 * Rows take part only once a projection has violated them.
 */
public final class FacetSearch {
  /** The target's distance grows by this factor, so that each projection starts near its answer. */
  private static final double GROWTH = 4;

  /** The target ends this many times further than the row; doubles then keep half their digits. */
  private static final double FARTHEST = 1e8;

  /** A violation below this share of the target's distance is rounding error. */
  private static final double NOISE = 1e-13;

  /** Each look at all the rows admits this many of the most violated. */
  private static final int ADMITTED = 16;

  private final Body body;
  private final double[][] inward;
  private final double[] distances;
  private final BitSet excluded = new BitSet();

  /** What a search suggests. */
  public sealed interface Outcome {}

  /**
   * The row seems necessary.
   *
   * @param point violates that row alone, in the body's original coordinates
   */
  public record Beyond(double[] point) implements Outcome {}

  /**
   * The row seems redundant.
   *
   * @param rows independent rows that seem to imply it
   */
  public record Blocked(int[] rows) implements Outcome {}

  /** Takes a body whose origin is interior. The rounder it is, the shorter the searches. */
  public FacetSearch(Body body) {
    this.body = body;
    this.inward = new double[body.rows()][];
    this.distances = body.slacks(new double[body.dimension()]);
    for (int i = 0; i < inward.length; i++) {
      double[] normal = body.normal(i);
      inward[i] = Vectors.withLength(-1, normal);
      distances[i] /= Vectors.norm(normal);
    }
  }

  /** Leaves a row out of all later searches. */
  public void exclude(int row) {
    excluded.set(row);
  }

  public boolean excludesAny(int[] rows) {
    return Arrays.stream(rows).anyMatch(excluded::get);
  }

  public Outcome search(int row) {
    Projector projector = new Projector();
    BitSet admitted = new BitSet();
    for (double reach = GROWTH; reach < FARTHEST; reach *= GROWTH) {
      double[] target = Vectors.times(-reach * distances[row], inward[row]);
      int[] violated;
      do {
        double[] point = projector.projectInside(target, halfspaces(admitted));
        double[] rates = Vectors.times(-1, Vectors.multiply(inward, point));
        Optional<Outcome> beyond = beyond(row, point, rates, NOISE * reach);
        if (beyond.isPresent()) {
          return beyond.get();
        }
        violated = mostViolated(row, rates, admitted, NOISE * reach * distances[row]);
        Arrays.stream(violated).forEach(admitted::set);
      } while (violated.length > 0);
    }
    return new Blocked(admitted.stream().filter(i -> projector.multiplier(i) > 0).toArray());
  }

  /** Even a point outside other rows will do, if the ray to it leaves through this row first. */
  private Optional<Outcome> beyond(int row, double[] point, double[] rates, double noise) {
    Chord.Exit exit = Chord.Exit.of(distances, rates, 1);
    return exit.row() == row
            && exit.isThroughOneRow()
            && exit.nextStep() > exit.step() * (1 + noise)
        ? Optional.of(new Beyond(body.original(Vectors.times(exit.stepBeyond(), point))))
        : Optional.empty();
  }

  private int[] mostViolated(int row, double[] rates, BitSet admitted, double tolerance) {
    return IntStream.range(0, rates.length)
        .filter(i -> rates[i] > distances[i] + tolerance)
        .filter(i -> i != row && !admitted.get(i) && !excluded.get(i))
        .boxed()
        .sorted(Comparator.comparingDouble(i -> distances[i] - rates[i]))
        .limit(ADMITTED)
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private Halfspaces halfspaces(BitSet rows) {
    return new Halfspaces(
        rows.stream().toArray(),
        rows.stream().mapToObj(i -> inward[i]).toArray(double[][]::new),
        rows.stream().mapToDouble(i -> distances[i]).toArray());
  }
}
