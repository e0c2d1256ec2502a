package edgewise.internal.grid;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.tuning.GridTuning;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.Predicate;

/**
 * Finds the whole vectors t at which a convex program is least. It dives towards the nearer whole
 * value, and goes on from the open node with the least bound, so it finds a point even in an
 * unbounded region. Whole numbers are held in doubles.
 */
public final class BranchAndBound {
  // A value this near a whole number is tried as that number.
  private static final double WHOLE = 1e-6;
  private static final double RELATIVE_ROUNDING = 1e-12;

  // A dive this many times deeper than there are unknowns may never end.
  private static final int DIVE_DEPTH = 4;

  private final Relaxation relaxation;
  private final int wanted;
  private final Predicate<Solution> accepts;
  private final Queue<Node> open = new PriorityQueue<>(Comparator.comparingDouble(Node::bound));
  private final List<Solution> found = new ArrayList<>();
  private int nodesLeft;
  private int nodesAfterEnough;

  /** The program without its demand that t be whole. */
  @FunctionalInterface
  public interface Relaxation {
    /** Its optimum for min &le; t &le; max; empty if there is no such point. */
    Optional<Solution> solve(double[] min, double[] max);
  }

  /**
   * An optimum of a relaxation.
   *
   * @param point all its unknowns, in the relaxation's own terms
   */
  public record Solution(double[] t, double value, double[] point) {}

  /**
   * What was found.
   *
   * @param best at most as many as were wanted, the least first
   * @param isComplete whether every node was closed, so that there are no more if they are fewer
   */
  public record Found(List<Solution> best, boolean isComplete) {}

  private record Node(double[] min, double[] max, double bound) {
    Node within(int i, double least, double most, double newBound) {
      Node child = new Node(min.clone(), max.clone(), newBound);
      child.min[i] = Math.max(min[i], least);
      child.max[i] = Math.min(max[i], most);
      return child;
    }
  }

  /** Seeks a number of solutions that pass a test. */
  public BranchAndBound(Relaxation relaxation, int wanted, Predicate<Solution> accepts) {
    this.relaxation = relaxation;
    this.wanted = wanted;
    this.accepts = accepts;
  }

  /** Solves at most some nodes in all, and at most some after it has as many points as wanted. */
  public Found run(int unknowns, int nodes, int afterEnough) {
    nodesLeft = nodes;
    nodesAfterEnough = afterEnough;
    double[] none = new double[unknowns];
    Arrays.fill(none, Double.POSITIVE_INFINITY);
    open.add(new Node(Vectors.times(-1, none), none, Double.NEGATIVE_INFINITY));
    while (!open.isEmpty() && nodesLeft > 0) {
      Optional<Node> node = Optional.of(open.remove());
      for (int depth = 0; node.isPresent() && depth <= DIVE_DEPTH * unknowns; depth++) {
        node = expand(node.get());
      }
      node.ifPresent(open::add);
    }
    return new Found(List.copyOf(found), open.isEmpty());
  }

  /** Returns the child to dive into, if the node has one. */
  private Optional<Node> expand(Node node) {
    Solution relaxed =
        isBeaten(node.bound())
            ? null
            : solve(node.min(), node.max()).filter(s -> !isBeaten(s.value())).orElse(null);
    if (relaxed == null) {
      return Optional.empty();
    }
    double[] whole = new double[relaxed.t().length];
    Arrays.setAll(
        whole,
        i -> Math.max(node.min()[i], Math.min(node.max()[i], Math.rint(relaxed.t()[i]))) + 0.0);
    int i = mostFractional(node, relaxed.t(), whole);
    if (i < 0) {
      solve(whole, whole)
          .map(leaf -> new Solution(whole, leaf.value(), leaf.point()))
          .filter(accepts)
          .ifPresent(this::keep);
      openAround(node, whole, relaxed.value());
      return Optional.empty();
    }
    double below = Math.floor(relaxed.t()[i]);
    Node down = node.within(i, Double.NEGATIVE_INFINITY, below, relaxed.value());
    Node up = node.within(i, below + 1, Double.POSITIVE_INFINITY, relaxed.value());
    open.add(whole[i] > below ? down : up);
    return Optional.of(whole[i] > below ? up : down);
  }

  /** -1 if all are whole. */
  private static int mostFractional(Node node, double[] t, double[] whole) {
    int most = -1;
    double largest = WHOLE + RELATIVE_ROUNDING * Vectors.norm(t);
    for (int i = 0; i < t.length; i++) {
      if (t[i] > node.min()[i] && t[i] < node.max()[i] && Math.abs(t[i] - whole[i]) > largest) {
        largest = Math.abs(t[i] - whole[i]);
        most = i;
      }
    }
    return most;
  }

  /** Opens the rest of a node without one whole point, by the first unknown that differs. */
  private void openAround(Node node, double[] whole, double bound) {
    Node rest = node;
    for (int i = 0; i < whole.length && !isBeaten(bound); i++) {
      if (rest.min()[i] < whole[i]) {
        open.add(rest.within(i, Double.NEGATIVE_INFINITY, whole[i] - 1, bound));
      }
      if (rest.max()[i] > whole[i]) {
        open.add(rest.within(i, whole[i] + 1, Double.POSITIVE_INFINITY, bound));
      }
      rest = rest.within(i, whole[i], whole[i], bound);
    }
  }

  private Optional<Solution> solve(double[] min, double[] max) {
    Checkpoint.reach(Activity.BRANCHING);
    nodesLeft--;
    return relaxation.solve(min, max);
  }

  private void keep(Solution solution) {
    found.add(solution);
    found.sort(Comparator.comparingDouble(Solution::value));
    if (found.size() >= wanted) {
      found.subList(wanted, found.size()).clear();
      nodesLeft = Math.min(nodesLeft, nodesAfterEnough);
    }
  }

  private boolean isBeaten(double bound) {
    if (found.size() < wanted) {
      return false;
    }
    double worst = found.get(wanted - 1).value();
    return bound >= worst - GridTuning.GAP * Math.abs(worst);
  }
}
