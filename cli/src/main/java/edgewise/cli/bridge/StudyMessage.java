package edgewise.cli.bridge;

import edgewise.cli.common.UsageException;
import edgewise.io.journal.Identifiable;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.BlackBox;
import edgewise.problem.Constraint;
import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Observation;
import edgewise.problem.Outcome;
import edgewise.problem.OutputFunction;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a study. Its members are {@code variables}, {@code rows}, {@code outputs}, {@code
 * nonlinear}, {@code earlier} and {@code identity}, and the number of {@code residuals} that the
 * outputs begin with.
 */
final class StudyMessage {
  private StudyMessage() {}

  /** Takes what gives the values of all hard rules at a point. */
  static Study read(Message message, UnaryOperator<double[]> rules) {
    Study.Builder study = Study.builder().outputs(message.list("outputs", String.class));
    try {
      message.list("variables", Message.class).forEach(variable -> addVariable(study, variable));
      message.list("rows", Message.class).forEach(row -> study.constraint(row(row)));
      message
          .list("nonlinear", Message.class)
          .forEach(row -> study.nonlinear(nonlinear(row, rules)));
      for (Message result : message.list("earlier", Message.class)) {
        study.earlier(Observation.of(Point.of(result.numbers("x")), outputs(result)));
      }
      if (message.has("residuals")) {
        int count = (int) message.number("residuals");
        study.residuals(IntStream.range(0, count).mapToObj(OutputFunction::output).toList());
      }
      return study.objective(client(message.get("identity", Message.class))).build();
    } catch (IllegalArgumentException e) {
      throw new UsageException(String.valueOf(e.getMessage()));
    }
  }

  /** Reads the member {@code outputs}, or else {@code failure}. */
  static Outputs outputs(Message result) {
    return result.has("outputs")
        ? Outputs.of(result.numbers("outputs"))
        : Outputs.failure(result.text("failure"));
  }

  private static void addVariable(Study.Builder study, Message variable) {
    String name = variable.text("name");
    study.variable(
        new Variable(
            name, bounds(variable), decimal(variable, "start"), decimal(variable, "scale")));
    if (variable.has("step")) {
      study.step(name, variable.number("step"));
    }
    if (variable.is("log")) {
      study.logScale(name);
    }
  }

  private static Constraint row(Message row) {
    double[] columns = row.numbers("columns");
    double[] values = row.numbers("values");
    Map<Integer, Rational> coefficients = new HashMap<>();
    for (int k = 0; k < columns.length; k++) {
      coefficients.put((int) columns[k], Rational.ofDecimal(values[k]));
    }
    return new Constraint(row.text("name"), coefficients, bounds(row));
  }

  /** A constraint limits one of the outputs or one of the hard rules, by its position. */
  private static NonlinearConstraint nonlinear(Message row, UnaryOperator<double[]> rules) {
    boolean isHard = row.has("rule");
    int position = (int) row.number(isHard ? "rule" : "output");
    OutputFunction function =
        isHard ? (x, y) -> at(rules.apply(x), position) : OutputFunction.output(position);
    NonlinearConstraint.Builder constraint =
        NonlinearConstraint.builder(
            row.text("name"), function, row.number("min"), row.number("max"));
    if (row.has("tolerance")) {
      constraint.tolerance(row.number("tolerance"));
    }
    return (isHard ? constraint.hard() : constraint).build();
  }

  private static double at(double[] values, int position) {
    return position < values.length ? values[position] : Double.NaN;
  }

  private static Interval bounds(Message limited) {
    return Interval.of(limited.number("min"), limited.number("max"));
  }

  private static @Nullable Rational decimal(Message message, String name) {
    return message.has(name) ? Rational.ofDecimal(message.number(name)) : null;
  }

  private static Client client(Message identity) {
    return new Client(
        identity.names().stream().collect(Collectors.toMap(name -> name, identity::text)));
  }

  /** The client's function as a journal knows it. Its values are told, so nothing calls it. */
  private record Client(Map<String, String> identity) implements BlackBox, Identifiable {
    @Override
    public Outcome evaluate(int number, Point point) {
      throw new UnsupportedOperationException("the client evaluates");
    }
  }
}
