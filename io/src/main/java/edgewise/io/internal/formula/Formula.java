package edgewise.io.internal.formula;

import edgewise.number.Rational;
import edgewise.problem.OutputFunction;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A formula as a list of steps, each of which uses earlier ones; the last is the value. It holds
 * only the subformulas that it uses, each once. It is immutable, so threads can share it.
 */
public final class Formula implements OutputFunction, Serializable {
  private static final long serialVersionUID = 1;
  private static final double[] NO_OUTPUTS = {};

  private final Step[] steps;

  private Formula(Step[] steps) {
    this.steps = steps;
  }

  /** Lists the terms below a root in post-order. */
  static Formula of(Term root) {
    List<Step> steps = new ArrayList<>();
    Map<Term, Integer> positions = new HashMap<>();
    Deque<Term> path = new ArrayDeque<>(List.of(root));
    while (!path.isEmpty()) {
      Term term = path.element();
      int left = term.arguments.isEmpty() ? term.variable : find(term, 0, positions);
      int right = term.arguments.size() < 2 ? left : find(term, 1, positions);
      if (left < 0 || right < 0) {
        path.push(term.arguments.get(left < 0 ? 0 : 1));
      } else {
        positions.put(path.pop(), steps.size());
        steps.add(new Step(term.operation, left, right, term.number, term.number.doubleValue()));
      }
    }
    return new Formula(steps.toArray(new Step[0]));
  }

  /** Evaluates in doubles, in the order written. Where the formula is undefined, so is this. */
  public double value(double[] x) {
    return value(x, NO_OUTPUTS);
  }

  /** Evaluates a formula whose names are those of the variables, and then those of the outputs. */
  @Override
  public double value(double[] x, double[] y) {
    double[] values = new double[steps.length];
    for (int k = 0; k < steps.length; k++) {
      Step step = steps[k];
      values[k] =
          switch (step.operation()) {
            case NUMBER -> step.nearest();
            case VARIABLE -> step.left() < x.length ? x[step.left()] : y[step.left() - x.length];
            case PI -> Math.PI;
            default -> step.operation().apply(values[step.left()], values[step.right()]);
          };
    }
    return values[steps.length - 1];
  }

  /** Returns the last position among the names that it uses; -1 if it uses none. */
  public int lastName() {
    return Arrays.stream(steps)
        .filter(step -> step.operation() == Operation.VARIABLE)
        .mapToInt(Step::left)
        .max()
        .orElse(-1);
  }

  /** Returns this formula, or the plain function of an output if it is nothing else. */
  public OutputFunction simplified(int variables) {
    boolean isOutput = steps.length == 1 && lastName() >= variables;
    return isOutput ? OutputFunction.output(lastName() - variables) : this;
  }

  boolean isConstant() {
    return lastName() < 0;
  }

  /** Layout, brackets that change nothing and the names of subformulas are no part of this. */
  String identity() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      text.append(step.operation()).append(' ').append(step.number()).append(' ');
      text.append(step.left()).append(' ').append(step.right()).append(';');
    }
    return text.toString();
  }

  int size() {
    return steps.length;
  }

  Step step(int k) {
    return steps[k];
  }

  private static int find(Term term, int argument, Map<Term, Integer> positions) {
    return positions.getOrDefault(term.arguments.get(argument), -1);
  }

  /**
   * One operation.
   *
   * @param left the step that gives the first argument, or a variable's position
   * @param right the step that gives the second argument; the same as left if there is none
   * @param number a number's value as written
   * @param nearest the double nearest to it
   */
  record Step(Operation operation, int left, int right, Rational number, double nearest)
      implements Serializable {}
}
