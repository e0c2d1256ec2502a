package edgewise.internal.tuning;

/** The constants that keep a search's own work in proportion to a large problem's size. */
public final class SizeTuning {
  /**
   * A working set's radius shrinks until it holds no more faces than this many for each dimension.
   * Each face costs a test of redundancy and an evaluation towards it, and so many faces leave
   * hardly a direction between them.
   */
  public static final int FACES_PER_DIMENSION = 8;

  /** A working set of this size is affordable in any dimension. */
  public static final int AFFORDABLE_FACES = 256;

  /** The radius shrinks to this share at most, since the theory needs it in step with the step. */
  public static final double LEAST_RADIUS = 0x1p-10;

  private SizeTuning() {}
}
