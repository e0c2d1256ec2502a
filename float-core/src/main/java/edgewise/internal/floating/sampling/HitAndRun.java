package edgewise.internal.floating.sampling;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The hit-and-run walk (Asgari 2010, section 2.3): draw a line through the point, then move to a
 * uniform point of its chord. In a bounded body the points tend to the uniform distribution.
 */
public final class HitAndRun {
  /** Slacks are updated at each step, and computed afresh after this many for each dimension. */
  private static final int SWEEPS_BETWEEN_REFRESHES = 20;

  private final Body body;
  private final double[][] columns;
  private final Random random;
  private double[] point;
  private double[] slacks;
  private int stepsSinceRefresh;

  /**
   * One step's line.
   *
   * @param from the point before the step
   * @param direction the line's direction
   * @param chord where the line leaves the body
   */
  public record Line(double[] from, double[] direction, Chord chord) {}

  /** Starts at the origin of a body that has a dimension; the origin must be interior. */
  public HitAndRun(Body body, long seed) {
    this.body = body;
    DMatrixRMaj transposed = CommonOps_DDRM.transpose(body.normals(), null);
    this.columns = transposed.get2DData();
    this.random = Seeds.random(seed);
    this.point = new double[body.dimension()];
    this.slacks = body.slacks(point);
  }

  public double[] point() {
    return point.clone();
  }

  /** Steps along a random axis, at the cost of one column. */
  public Line coordinateStep() {
    Checkpoint.reach(Activity.SAMPLING);
    int axis = random.nextInt(point.length);
    double[] direction = new double[point.length];
    direction[axis] = 1;
    return step(direction, columns[axis]);
  }

  /** Steps along a direction that is uniform on the sphere, at the cost of the whole matrix. */
  public Line hypersphereStep() {
    Checkpoint.reach(Activity.SAMPLING);
    double[] direction = Seeds.gaussian(random, point.length);
    return step(direction, body.rates(direction));
  }

  private Line step(double[] direction, double[] rates) {
    Line line = new Line(point, direction, Chord.of(slacks, rates));
    double step = line.chord().step(random.nextDouble());
    if (Double.isFinite(step)) {
      point = Vectors.plus(point, step, direction);
      for (int i = 0; i < slacks.length; i++) {
        slacks[i] -= step * rates[i];
      }
    }
    if (++stepsSinceRefresh == SWEEPS_BETWEEN_REFRESHES * point.length) {
      slacks = body.slacks(point);
      stepsSinceRefresh = 0;
    }
    return line;
  }
}
