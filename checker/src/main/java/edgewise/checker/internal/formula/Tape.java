package edgewise.checker.internal.formula;

import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** A formula as a list of steps, which encloses its value and its gradient on a box. */
public final class Tape {
  private final List<Node> nodes;
  private final int[] firsts;
  private final int[] seconds;

  public Tape(Node formula) {
    Map<Node, Integer> order = formula.order();
    nodes = List.copyOf(order.keySet());
    firsts = new int[nodes.size()];
    seconds = new int[nodes.size()];
    for (int k = 0; k < nodes.size(); k++) {
      if (nodes.get(k) instanceof Node.Applied node) {
        firsts[k] = order.getOrDefault(node.first, k);
        seconds[k] = order.getOrDefault(node.second, k);
      }
    }
  }

  public Enclosure value(Box x) {
    return values(x)[nodes.size() - 1];
  }

  /**
   * Differentiates in reverse mode. At a kink the result holds the whole generalized gradient of
   * Clarke, and so every subgradient of a convex formula.
   */
  public Box gradient(Box x) {
    Enclosure[] values = values(x);
    Enclosure[] weights = new Enclosure[values.length];
    Enclosure[] gradient = new Enclosure[x.length()];
    Arrays.fill(weights, Enclosure.ZERO);
    Arrays.fill(gradient, values[values.length - 1].isKnown() ? Enclosure.ZERO : Enclosure.UNKNOWN);
    weights[values.length - 1] = Enclosure.ONE;
    for (int k = values.length - 1; k >= 0; k--) {
      if (nodes.get(k) instanceof Node.Coordinate variable) {
        gradient[variable.position] = gradient[variable.position].plus(weights[k]);
      } else if (nodes.get(k) instanceof Node.Applied node) {
        Enclosure a = values[firsts[k]];
        Enclosure b = values[seconds[k]];
        weights[firsts[k]] =
            weights[firsts[k]].plus(weights[k].times(node.operator.slopeInFirst(a, b)));
        if (node.operator.isBinary()) {
          weights[seconds[k]] =
              weights[seconds[k]].plus(weights[k].times(node.operator.slopeInSecond(a, b)));
        }
      }
    }
    return Box.of(gradient.length, j -> gradient[j]);
  }

  private Enclosure[] values(Box x) {
    Enclosure[] values = new Enclosure[nodes.size()];
    for (int k = 0; k < values.length; k++) {
      if (nodes.get(k) instanceof Node.Applied node) {
        values[k] = node.operator.value(values[firsts[k]], values[seconds[k]]);
      } else if (nodes.get(k) instanceof Node.Coordinate variable) {
        values[k] = x.get(variable.position);
      } else if (nodes.get(k) instanceof Node.Constant number) {
        values[k] = number.enclosure;
      }
    }
    return values;
  }
}
