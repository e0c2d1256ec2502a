package edgewise.internal.search;

import edgewise.internal.iteration.EvaluatedPoint;

/** A way from a start to a local optimum. */
public interface LocalSearch {
  /** Searches from a point that the driver has just begun or resumed at. */
  Ending from(EvaluatedPoint start);

  /** Direct search, with the evidence for its verdict and the remedies for where it gets stuck. */
  static LocalSearch direct(SearchContext context) {
    return start -> new Descent(context, start).run();
  }
}
