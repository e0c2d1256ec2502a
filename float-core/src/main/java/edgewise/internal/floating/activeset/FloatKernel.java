package edgewise.internal.floating.activeset;

import edgewise.internal.shared.activeset.ActiveSetKernel;
import edgewise.internal.shared.activeset.Edge;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.Recursion;
import edgewise.internal.shared.activeset.Stop;
import edgewise.internal.shared.activeset.Termination;
import edgewise.internal.shared.activeset.WorkingSet;
import org.jspecify.annotations.Nullable;

/** The kernel in doubles. It confirms a termination only after recomputing its updated values. */
final class FloatKernel implements ActiveSetKernel {
  /** A pivot this far below its direction's largest rate is taken only as the last resort. */
  private static final double TINY_PIVOT = 1e-7;

  /** A pivot computed by row and by column must agree this well, or the factors are worn. */
  private static final double PIVOT_AGREEMENT = 1e-9;

  /** An edge is long if it moves another constraint this much faster than its own. */
  private static final double LONG_EDGE = 100;

  // Each time recomputation has refuted this many terminations, the tolerances are loosened.
  private static final int REFUTATIONS_BEFORE_LOOSENING = 6;

  // A run gives up after this many repairs of a singular basis, because the repairs are cycling.
  private static final int MOST_SINGULARITIES = 50;

  private final WorkingSet set;
  private final Recursion recursion;
  private final FloatBasis basis;
  private final Position position;
  private final Pricing pricing;
  private final RatioTest ratioTest;
  private final NullSpace nullSpace;
  private final SparseDirection direction;
  private final double[] row;
  private ScaledObjective objective;

  /** The edge that the direction is, if it is one. */
  private @Nullable Edge edge;

  private double slope;
  private long iterationsLeft;
  private int stepsOnFace;
  private int testsOfDirection;
  private int refutations;
  private int singularities;

  /** Whether nothing has been updated since it was computed from the working set. */
  private boolean settled;

  private boolean worn;
  private boolean defeated;

  FloatKernel(ScaledRegion region, WorkingSet set, ScaledObjective objective) {
    this.set = set;
    this.objective = objective;
    recursion = new Recursion(set);
    basis = new FloatBasis(region, set);
    position = new Position(region, set);
    pricing = new Pricing(region, set, basis);
    direction = new SparseDirection(set.size());
    ratioTest = new RatioTest(region, set, recursion, position, direction);
    nullSpace = new NullSpace(set, basis);
    row = new double[set.size()];
  }

  /** Readies a run from the present working set, after any change of bounds or objective. */
  void restart(ScaledObjective newObjective, long iterations) {
    objective = newObjective;
    iterationsLeft = iterations;
    stepsOnFace = 0;
    refutations = 0;
    singularities = 0;
    defeated = false;
    position.resetTolerance();
    pricing.resetTolerance();
    nullSpace.factor().clear();
    settle();
  }

  Position position() {
    return position;
  }

  Pricing pricing() {
    return pricing;
  }

  @Nullable Edge edge() {
    return edge;
  }

  long iterationsLeft() {
    return iterationsLeft;
  }

  @Override
  public WorkingSet workingSet() {
    return set;
  }

  @Override
  public Recursion recursion() {
    return recursion;
  }

  @Override
  public boolean isExhausted() {
    return defeated || iterationsLeft <= 0 || !position.isFinite() || objective.isSpent();
  }

  @Override
  public boolean prepare() {
    iterationsLeft--;
    testsOfDirection = 0;
    if (worn || basis.isWorn()) {
      boolean intact = refactor();
      if (!intact || !recursion.isActive()) {
        position.correct(basis);
      }
      if (!intact) {
        return false;
      }
    }
    pricing.refresh(objective, position.values);
    return true;
  }

  @Override
  public boolean aimInNullSpace() {
    if (isLinear()) {
      nullSpace.factor().clear();
      return set.hasFree() && aimAlongSteepest(true) != null;
    }
    if (objective.hasStalled(stepsOnFace)) {
      stepsOnFace = 0;
      nullSpace.factor().clear();
      defeated = !pricing.loosen();
    }
    edge = null;
    boolean found = nullSpace.aim(objective, pricing.slopes, faceTolerance(), direction);
    slope = found ? direction.dot(pricing.slopes) : 0;
    stepsOnFace = found ? stepsOnFace + 1 : 0;
    return found;
  }

  @Override
  public @Nullable Edge aimAlongEdge() {
    return aimAlongSteepest(false);
  }

  @Override
  public Stop ratioTest() {
    // A direction enters and leaves each level of the recursion at most once. More ratio tests than
    // that mean that overflow has made them disagree, and the run gives up.
    defeated |= ++testsOfDirection > 2 * (set.size() + 2);
    Stop stop = recursion.isActive() ? ratioTest.atHigherLevel(slope) : searchLine();
    if (edge != null && stop instanceof Stop.Blocked block && isUnsafe(block, edge)) {
      return Stop.Open.UNSAFE;
    }
    return stop;
  }

  @Override
  public void advance() {
    settled = false;
    if (edge != null && recursion.isActive()) {
      ratioTest.advancePretended(edge.constraint());
    } else if (ratioTest.step() > 0) {
      boolean linear = isLinear();
      position.advance(direction, ratioTest.step());
      if (!linear) {
        objective.learn(direction, ratioTest.step(), nullSpace.factor(), basis);
        pricing.invalidate();
      }
    }
    if (edge != null && ratioTest.isShortOfBounds()) {
      shortenEdge(edge.constraint());
    }
  }

  @Override
  public int partner(int entering) {
    if (edge != null) {
      return edge.constraint();
    }
    basis.row(entering, row);
    int best = -1;
    for (int t = 0; t < direction.size(); t++) {
      int k = direction.constraint(t);
      if (set.place(k) == Place.FREE && (best < 0 || Math.abs(row[k]) > Math.abs(row[best]))) {
        best = k;
      }
    }
    return best;
  }

  @Override
  public void exchange(int leaving, int entering) {
    if (edge != null) {
      basis.row(entering, row);
    } else {
      basis.edge(leaving, 1, direction);
    }
    double pivot = direction.rates[entering] * direction.rates[leaving];
    if (!(Math.abs(row[leaving] - pivot) < PIVOT_AGREEMENT * Math.abs(pivot))) {
      worn = true;
    }
    if (pivot == 0 || row[leaving] == 0) {
      pricing.resetWeights();
      nullSpace.factor().clear();
    } else {
      pricing.exchange(leaving, entering, direction, row);
      nullSpace.exchange(objective, leaving, row);
    }
    basis.exchange(leaving, entering, direction);
  }

  @Override
  public int tightHeading(int k) {
    int heading = direction.heading(k);
    if (position.residual(k, heading) <= position.thickness()) {
      return heading;
    }
    return position.residual(k, -heading) <= position.thickness() ? -heading : 0;
  }

  @Override
  public boolean hasNoResidual(int k) {
    return ratioTest.pretended[k] == 0;
  }

  @Override
  public void setResidual(int k, int residual) {
    ratioTest.pretended[k] = residual;
  }

  @Override
  public boolean confirms(Termination termination) {
    if (settled
        && !(termination == Termination.INFEASIBLE
            && position.isNearlyFeasible()
            && position.loosen())) {
      return true;
    }
    if (++refutations % REFUTATIONS_BEFORE_LOOSENING == 0) {
      position.loosen();
      defeated = !pricing.loosen();
    }
    settle();
    return false;
  }

  private boolean isLinear() {
    return set.isPhaseOne() || objective.isLinear();
  }

  /**
   * Section 3's "suitably chosen new free variable": if a constraint that has just become free
   * moves another far faster than itself, that one is the better coordinate, and the basis better
   * conditioned with it.
   */
  private void shortenEdge(int freed) {
    int fastest = direction.fastest();
    if (direction.largest() > LONG_EDGE && !recursion.isActive()) {
      set.deactivate(freed);
      set.free(fastest);
      exchange(freed, fastest);
    }
  }

  private double faceTolerance() {
    double impatience = objective.impatience(stepsOnFace);
    Edge rival = impatience > 0 ? pricing.steepest(false) : null;
    double rivalSlope = rival == null ? 0 : Math.abs(pricing.slopes[rival.constraint()]);
    return Math.max(pricing.tolerance(), impatience * rivalSlope);
  }

  private void settle() {
    if (basis.isUpdated()) {
      refactor();
    }
    position.settle(basis);
    pricing.invalidate();
    settled = true;
  }

  private boolean refactor() {
    worn = false;
    pricing.invalidate();
    boolean intact = basis.refactor();
    if (!intact) {
      defeated |= ++singularities > MOST_SINGULARITIES;
      pricing.resetWeights();
      nullSpace.factor().clear();
    }
    return intact;
  }

  private @Nullable Edge aimAlongSteepest(boolean free) {
    for (edge = pricing.steepest(free); edge != null; edge = pricing.steepest(free)) {
      basis.edge(edge.constraint(), edge.heading(), direction);
      slope = pricing.verifiedSlope(edge, direction);
      if (slope < 0) {
        break;
      }
    }
    return edge;
  }

  private Stop searchLine() {
    Stop stop = ratioTest.atFirstLevel(slope);
    if (isLinear() || (ratioTest.step() == 0 && edge != null)) {
      return stop;
    }
    double minimizer =
        objective.minimizer(
            new Line(
                position.values,
                direction,
                slope,
                ratioTest.step(),
                ratioTest.reach(),
                edge == null));
    if (Double.isFinite(minimizer) || direction.size() == 0) {
      return ratioTest.stopAt(direction.size() == 0 ? 0 : minimizer);
    }
    stepsOnFace = 0;
    return stop;
  }

  /** A tiny pivot is looked at again with new factors, and then every other edge is tried first. */
  private boolean isUnsafe(Stop.Blocked block, Edge followed) {
    int k = block.side().constraint();
    boolean recurs = block.degenerate() && !set.isRigid(k) && set.isHeld(followed.constraint());
    boolean pivots = k != followed.constraint() && !recurs;
    if (!pivots || ratioTest.pivotRatio() >= TINY_PIVOT) {
      return false;
    }
    worn = basis.isUpdated();
    return worn || pricing.shun(followed.constraint());
  }
}
