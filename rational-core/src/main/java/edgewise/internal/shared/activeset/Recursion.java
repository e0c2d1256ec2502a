package edgewise.internal.shared.activeset;

import java.util.Arrays;

/**
 * The levels of Wolfe's recursion. Level 1 is the program itself. Each further level keeps only the
 * constraints that are degenerate in the one before, and pretends that they have positive
 * residuals; the point does not move until the recursion is back at level 1.
 */
public final class Recursion {
  // Perturbations differ by constraint, which avoids most ties, but are the same in every run.
  private static final int LEAST_PERTURBATION = 1024;
  private static final int PERTURBATION_STRIDE = 633;

  private final WorkingSet set;

  /** The deepest level that each inactive constraint takes part in. */
  private final int[] depths;

  /** The heading on which each degenerate constraint meets its bound. */
  private final byte[] tightHeadings;

  private int level = 1;
  private int deepest = 1;
  private long pivots;

  public Recursion(WorkingSet set) {
    this.set = set;
    depths = new int[set.size()];
    tightHeadings = new byte[set.size()];
    Arrays.fill(depths, 1);
  }

  /** Begins to count pivots and levels anew. */
  public void resetCounts() {
    deepest = 1;
    pivots = 0;
  }

  /** The highest level so far. */
  public int deepest() {
    return deepest;
  }

  /** How many constraints have joined the working set so far, at any level. */
  public long pivots() {
    return pivots;
  }

  void countPivot() {
    pivots++;
  }

  /** Whether the level is above 1. */
  public boolean isActive() {
    return level > 1;
  }

  /** Whether a constraint has a pretended residual at the present level. */
  public boolean includes(int k) {
    return depths[k] == level;
  }

  /** The heading on which an included constraint uses up its residual. */
  public int tightHeading(int k) {
    return tightHeadings[k];
  }

  /** Whether a constraint that moves on a heading can end a step at the present level. */
  public boolean blocks(int k, int heading) {
    return includes(k) && (tightHeadings[k] == heading || set.isRigid(k));
  }

  void enter(ActiveSetKernel kernel) {
    for (int k = 0; k < depths.length; k++) {
      if (includes(k) && set.place(k) == Place.INACTIVE && isDegenerate(k, kernel)) {
        depths[k]++;
        kernel.setResidual(k, set.isRigid(k) ? 0 : perturbation(k));
      }
    }
    level++;
    deepest = Math.max(deepest, level);
  }

  void leave(ActiveSetKernel kernel) {
    for (int k = 0; k < depths.length; k++) {
      if (includes(k)) {
        depths[k]--;
        kernel.setResidual(k, 0);
      }
    }
    level--;
  }

  /** Returns to level 1. */
  void abandon() {
    if (isActive()) {
      Arrays.fill(depths, 1);
      level = 1;
    }
  }

  void exchange(Edge relaxed, int entering) {
    depths[relaxed.constraint()] = level;
    tightHeadings[relaxed.constraint()] = (byte) -relaxed.heading();
    depths[entering] = 1;
  }

  private boolean isDegenerate(int k, ActiveSetKernel kernel) {
    if (isActive()) {
      return set.isRigid(k) || kernel.hasNoResidual(k);
    }
    tightHeadings[k] = (byte) kernel.tightHeading(k);
    return tightHeadings[k] != 0;
  }

  private static int perturbation(int k) {
    return LEAST_PERTURBATION + Math.floorMod(k * PERTURBATION_STRIDE, LEAST_PERTURBATION);
  }
}
