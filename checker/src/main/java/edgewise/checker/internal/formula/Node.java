package edgewise.checker.internal.formula;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.interval.Enclosure;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.Map;

/** A formula or a part of one. Formulas may share parts, so nodes are compared by identity. */
public abstract sealed class Node {
  /** Whether it depends on a variable. */
  final boolean varies;

  private Node(boolean varies) {
    this.varies = varies;
  }

  /** Numbers the nodes below this one so that each comes after its arguments, and this last. */
  final Map<Node, Integer> order() {
    Map<Node, Integer> order = new LinkedHashMap<>();
    Deque<Node> open = new ArrayDeque<>();
    open.push(this);
    while (!open.isEmpty()) {
      if (open.element() instanceof Applied node && !order.containsKey(node.first)) {
        open.push(node.first);
      } else if (open.element() instanceof Applied node && !order.containsKey(node.second)) {
        open.push(node.second);
      } else {
        order.put(open.pop(), order.size());
      }
    }
    return order;
  }

  /** A number, with the value that it has in a constraint and the one that it has elsewhere. */
  static final class Constant extends Node {
    final Fraction exact;
    final Enclosure enclosure;

    Constant(Fraction exact, Enclosure enclosure) {
      super(false);
      this.exact = exact;
      this.enclosure = enclosure;
    }
  }

  /** A variable, by its position. */
  static final class Coordinate extends Node {
    final int position;

    Coordinate(int position) {
      super(true);
      this.position = position;
    }
  }

  /** An operator with its arguments. If it takes one, the second is the first again. */
  static final class Applied extends Node {
    final Operator operator;
    final Node first;
    final Node second;

    Applied(Operator operator, Node first, Node second) {
      super(first.varies || second.varies);
      this.operator = operator;
      this.first = first;
      this.second = second;
    }
  }
}
