package edgewise.internal.search;

import edgewise.internal.iteration.EvaluatedPoint;

/** A way from a start to a local optimum. */
public interface LocalSearch {
  /** Searches from a point that the driver has just begun or resumed at. */
  Ending from(EvaluatedPoint start);

  /** Lets the model lead. If the objective proves rough, it polls at every step size from there. */
  static LocalSearch direct(SearchContext context) {
    return start -> {
      Ending ending = new DirectSearch(context, start, Phase.MODEL_LEADS).run();
      if (ending.cause() != Ending.Cause.MISLED) {
        return ending;
      }
      EvaluatedPoint again = context.driver().resume(ending.best().evaluation());
      return new DirectSearch(context, again, Phase.POLL_LEADS).run();
    };
  }
}
