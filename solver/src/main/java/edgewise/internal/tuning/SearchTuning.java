package edgewise.internal.tuning;

/** The constants of the direct search and its polls. */
public final class SearchTuning {
  /** The default budget, times n + 1: over fifty times what a smooth problem takes. */
  public static final int BUDGET_PER_VARIABLE = 1000;

  /** An objective that has never had a value is given up after two whole polls of failures. */
  public static final int FIRST_VALUE_PATIENCE_PER_VARIABLE = 4;

  /** And after this many more, so that a small problem gets random points too. */
  public static final int FIRST_VALUE_PATIENCE = 20;

  /** After this many polls in a row the model has nothing to offer, and the last step may grow. */
  public static final int IDLE_MODEL_POLLS = 8;

  /**
   * The most model steps between polls, times d + 1. The theory needs polls to recur, and this
   * keeps them to a few evaluations in a hundred.
   */
  public static final int STEPS_BETWEEN_POLLS = 50;

  /** Two successes whose steps have a larger cosine go the same way, and the step grows. */
  public static final double SAME_WAY = 0.5;

  /** The share of slope times step squared that a success must gain: Armijo's usual one. */
  public static final double SUFFICIENT_DECREASE = 1e-4;

  /**
   * That share without a model. Among many directions, one nearly always gains a little; if that
   * counted, a step that is too long for all the others would never contract.
   */
  public static final double UNAIDED_DECREASE = 0.25;

  /**
   * The least slope in that product, relative to the first. Slopes fall with the step near a smooth
   * minimum, and the default step falls this far.
   */
  public static final double LEAST_SLOPE = 1e-8;

  /** Algorithm 8.1's sigma_tol: a face that allows less of a step is not worth a value. */
  public static final double SHORTEST_OUTWARD_STEP = 1e-3;

  /** Beside a model, a cone with more directions than this, times d + 1, is polled adaptively. */
  public static final int DIRECTIONS_PER_DIMENSION = 4;

  /** A one-sided slope includes curvature, so it corrects only this share of the polls' order. */
  public static final double SLOPE_TRUST = 0.5;

  /** A parabola through a polled value says little beyond this many of its steps. */
  public static final double PARABOLA_REACH = 32;

  /** Where a variable has no bound, random starts stay within this many of its scales. */
  public static final double START_REACH = 10;

  /** A random start that fails, or cannot be rounded into the region, is drawn this often. */
  public static final int START_DRAWS = 10;

  private SearchTuning() {}
}
