package edgewise.benchmarks.program;

import edgewise.number.Interval;
import edgewise.problem.Constraint;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import edgewise.program.Program;
import edgewise.program.QuadraticFunction;
import java.time.Duration;
import java.util.Locale;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;

/** A program as ojAlgo's model, with its default options. A model serves for one solve. */
final class OjAlgo {
  private final ExpressionsBasedModel model = new ExpressionsBasedModel();
  private final Program program;

  OjAlgo(Program program, Duration limit) {
    this.program = program;
    model.options.time_abort = limit.toMillis();
    for (Variable variable : program.region().variables()) {
      bound(model.addVariable(), variable.bounds());
    }
    for (Constraint row : program.region().constraints()) {
      Expression expression = model.addExpression();
      row.coefficients().forEach((j, a) -> expression.set(j.intValue(), a.doubleValue()));
      bound(expression, row.bounds());
    }
    addObjective(program.objective());
  }

  Answer solve() {
    Optimisation.Result result =
        program.sense() == Sense.MAXIMIZE ? model.maximise() : model.minimise();
    if (result.getState().isOptimal()) {
      double constant = program.objective().constant().doubleValue();
      return new Answer(Answer.OPTIMAL, result.getValue() + constant);
    }
    return Answer.of(result.getState().name().toLowerCase(Locale.ROOT));
  }

  private void addObjective(QuadraticFunction f) {
    Expression sum = model.addExpression().weight(1);
    f.linear().forEach((j, c) -> sum.set(j.intValue(), c.doubleValue()));
    f.hessian()
        .forEach(
            (i, row) ->
                row.forEach((j, g) -> sum.set(i.intValue(), j.intValue(), g.doubleValue() / 2)));
  }

  private static void bound(ModelEntity<?> entity, Interval bounds) {
    if (bounds.min() != null) {
      entity.lower(bounds.doubleMin());
    }
    if (bounds.max() != null) {
      entity.upper(bounds.doubleMax());
    }
  }
}
