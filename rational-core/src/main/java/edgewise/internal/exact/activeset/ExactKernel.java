package edgewise.internal.exact.activeset;

import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.sparse.SymmetricSystem;
import edgewise.internal.shared.activeset.ActiveSetKernel;
import edgewise.internal.shared.activeset.Edge;
import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.Recursion;
import edgewise.internal.shared.activeset.Stop;
import edgewise.internal.shared.activeset.Termination;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.number.Rational;
import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The kernel in exact arithmetic. It solves with each basis afresh, so an iteration is dear; but
 * from a good guess the first one finds nothing to improve, and that is the proof.
 */
final class ExactKernel implements ActiveSetKernel {
  private final IntegerProgram program;
  private final WorkingSet set;
  private final Recursion recursion;
  private final ExactPricing pricing;
  private final Rational[] residuals;
  private ExactBasis basis;
  private RationalVector values;
  private RationalVector multipliers;
  private RationalVector direction;

  /** The edge that the direction is, if it is one. */
  private @Nullable Edge edge;

  /** The step at which the objective stops falling, if it does. */
  private @Nullable Rational minimizer;

  private Rational step = Rational.ZERO;

  /**
   * @param ray the edge to try first
   * @param start the values of all constraints, given the first basis
   */
  ExactKernel(
      IntegerProgram program,
      WorkingSet set,
      @Nullable Edge ray,
      Function<ExactBasis, RationalVector> start) {
    this.program = program;
    this.set = set;
    recursion = new Recursion(set);
    basis = ExactBasis.mending(program.rows(), set);
    pricing = new ExactPricing(program, set, ray);
    values = start.apply(basis);
    multipliers = RationalVector.zero(set.size());
    direction = multipliers;
    residuals = new Rational[set.size()];
    Arrays.fill(residuals, Rational.ZERO);
    IntStream.range(0, set.size()).filter(k -> !set.isHeld(k)).forEach(this::observe);
  }

  RationalVector values() {
    return values;
  }

  RationalVector multipliers() {
    return multipliers;
  }

  RationalVector direction() {
    return direction;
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
    return false;
  }

  @Override
  public boolean prepare() {
    multipliers = basis.express(program.gradient(set, values));
    return true;
  }

  @Override
  public boolean aimInNullSpace() {
    if (pricing.awaitsEdge(multipliers)) {
      return false;
    }
    Edge steepest = pricing.steepest(multipliers, true);
    if (steepest != null && isLinear()) {
      aimAlong(steepest);
    } else if (steepest != null) {
      aimAtStationaryPoint();
    }
    return steepest != null;
  }

  @Override
  public @Nullable Edge aimAlongEdge() {
    Edge steepest = pricing.steepest(multipliers, false);
    if (steepest != null) {
      aimAlong(steepest);
    }
    return steepest;
  }

  @Override
  public Stop ratioTest() {
    ExactRatioTest test =
        recursion.isActive()
            ? ExactRatioTest.ofPretended(recursion, set, residuals, direction)
            : ExactRatioTest.of(program, set, values, direction);
    Side side = test.side();
    if (side != null) {
      step = test.step();
    }
    if (!recursion.isActive()
        && minimizer != null
        && (side == null || minimizer.compareTo(step) < 0)) {
      step = minimizer;
      return Stop.Open.MINIMUM;
    }
    return side == null ? Stop.Open.UNBOUNDED : new Stop.Blocked(side, step.isZero());
  }

  @Override
  public void advance() {
    if (recursion.isActive()) {
      advanceResiduals();
    } else if (!step.isZero()) {
      values = values.plus(step, direction).reduced();
      IntStream.range(0, set.size()).filter(k -> set.violation(k) != 0).forEach(this::observe);
    }
  }

  @Override
  public int partner(int entering) {
    if (edge != null) {
      return edge.constraint();
    }
    RationalVector row = basis.row(entering);
    return IntStream.range(0, set.size())
        .filter(k -> set.place(k) == Place.FREE && row.signum(k) != 0)
        .findFirst()
        .orElseThrow();
  }

  @Override
  public void exchange(int leaving, int entering) {
    RationalVector leavingEdge =
        edge != null ? direction : basis.complete(RationalVector.unit(set.size(), leaving));
    pricing.exchange(basis, leaving, entering, leavingEdge);
    basis = new ExactBasis(program.rows(), set);
  }

  @Override
  public int tightHeading(int k) {
    for (int heading = -1; heading <= 1; heading += 2) {
      int side = set.boundAhead(k, heading);
      if (side != 0 && program.compare(values, k, side) == 0) {
        return heading;
      }
    }
    return 0;
  }

  @Override
  public boolean hasNoResidual(int k) {
    return residuals[k].isZero();
  }

  @Override
  public void setResidual(int k, int residual) {
    residuals[k] = Rational.of(residual);
  }

  @Override
  public boolean confirms(Termination termination) {
    return true;
  }

  private boolean isLinear() {
    return set.isPhaseOne() || program.hessian().isEmpty();
  }

  private void observe(int k) {
    set.observe(k, program.compare(values, k, -1), program.compare(values, k, 1));
  }

  private void aimAlong(Edge chosen) {
    int k = chosen.constraint();
    RationalVector unit = RationalVector.unit(set.size(), k);
    edge = chosen;
    direction = basis.complete(chosen.heading() > 0 ? unit : unit.negate());
    Rational curvature = isLinear() ? Rational.ZERO : program.curvature(direction);
    minimizer = null;
    if (curvature.signum() > 0) {
      boolean paysPenalty = set.isHeld(k) && set.violationAlong(k, chosen.heading()) != 0;
      Rational penalty = paysPenalty ? program.penalty(set, k) : Rational.ZERO;
      minimizer = multipliers.get(k).abs().subtract(penalty).divide(curvature);
    }
  }

  /** If the way to the stationary point climbs, the curvature is negative: go the other way. */
  private void aimAtStationaryPoint() {
    SymmetricSystem.Answer answer = FaceSystem.step(program, set, values);
    boolean climbs = program.gradient(set, values).dot(answer.vector()).signum() > 0;
    edge = null;
    direction = climbs ? answer.vector().negate() : answer.vector();
    minimizer = answer.solvable() && !climbs ? Rational.ONE : null;
  }

  private void advanceResiduals() {
    for (int k = 0; k < residuals.length; k++) {
      if (direction.signum(k) != 0 && recursion.includes(k)) {
        Rational change = step.multiply(direction.get(k));
        residuals[k] = residuals[k].add(recursion.tightHeading(k) > 0 ? change.negate() : change);
      } else if (edge != null && k == edge.constraint()) {
        residuals[k] = step;
      }
    }
  }
}
