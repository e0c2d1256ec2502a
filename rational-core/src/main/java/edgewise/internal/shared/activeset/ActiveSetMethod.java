package edgewise.internal.shared.activeset;

import edgewise.internal.exact.linear.Side;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import org.jspecify.annotations.Nullable;

/**
 * The primal active-set method of R. Fletcher, "On Wolfe's method for resolving degeneracy in
 * linearly constrained optimization", SIAM J. Optim. (2014), figure 2 with sections 3 and 6.
 *
 * <p>It cannot cycle. Steps in the null space come first, and each either reaches the minimizer of
 * a face or removes a free constraint. An edge is then followed to a strictly lower value, with
 * Wolfe's recursion to find one where the point is degenerate. So no face is minimized twice.
 */
public final class ActiveSetMethod {
  private final ActiveSetKernel kernel;
  private final WorkingSet set;
  private final Recursion recursion;

  private ActiveSetMethod(ActiveSetKernel kernel) {
    this.kernel = kernel;
    set = kernel.workingSet();
    recursion = kernel.recursion();
  }

  /** Runs from the kernel's present point and working set, which need not be feasible. */
  public static Termination run(ActiveSetKernel kernel) {
    ActiveSetMethod method = new ActiveSetMethod(kernel);
    while (!kernel.isExhausted()) {
      Termination termination = method.iterate();
      if (termination != null && kernel.confirms(termination)) {
        return termination;
      }
    }
    kernel.recursion().abandon();
    return Termination.DOUBTFUL;
  }

  private @Nullable Termination iterate() {
    Checkpoint.reach(Activity.PROGRAM);
    if (!kernel.prepare()) {
      recursion.abandon();
      return null;
    }
    if (!recursion.isActive() && kernel.aimInNullSpace()) {
      return step(kernel.ratioTest(), null);
    }
    Edge edge = kernel.aimAlongEdge();
    if (edge != null) {
      return step(resolveDegeneracy(edge), edge);
    }
    if (recursion.isActive()) {
      recursion.abandon();
      return null;
    }
    return set.isPhaseOne() ? Termination.INFEASIBLE : Termination.OPTIMAL;
  }

  /** Moves to the level at which the edge allows a step. */
  private Stop resolveDegeneracy(Edge edge) {
    while (!kernel.isExhausted()) {
      Checkpoint.reach(Activity.PROGRAM);
      Stop stop = kernel.ratioTest();
      if (stop == Stop.Open.UNBOUNDED && recursion.isActive()) {
        recursion.leave(kernel);
      } else if (stop instanceof Stop.Blocked block && couldCycle(block, edge)) {
        recursion.enter(kernel);
      } else {
        return stop;
      }
    }
    return Stop.Open.UNSAFE;
  }

  /** An equality never leaves the working set again, so a zero step may bring it in. */
  private boolean couldCycle(Stop.Blocked block, Edge edge) {
    int k = block.side().constraint();
    return block.degenerate() && k != edge.constraint() && !set.isRigid(k);
  }

  private @Nullable Termination step(Stop stop, @Nullable Edge edge) {
    if (stop == Stop.Open.UNBOUNDED) {
      return Termination.UNBOUNDED;
    }
    if (stop != Stop.Open.UNSAFE) {
      if (edge != null) {
        set.relax(edge);
      }
      kernel.advance();
      if (stop instanceof Stop.Blocked block) {
        activate(block.side(), edge);
      }
    }
    return null;
  }

  private void activate(Side side, @Nullable Edge edge) {
    int entering = side.constraint();
    recursion.countPivot();
    if (set.place(entering) == Place.FREE) {
      set.hold(side);
      return;
    }
    int leaving = edge == null ? kernel.partner(entering) : edge.constraint();
    set.deactivate(leaving);
    set.hold(side);
    kernel.exchange(leaving, entering);
    if (edge != null) {
      recursion.exchange(edge, entering);
    }
  }
}
