package edgewise.internal.floating.activeset;

/**
 * A descent direction from the present point, after its ratio test.
 *
 * @param x the values of all constraints at the start
 * @param slope the objective's slope there
 * @param step the step to the bound that blocks it; infinite if none does
 * @param reach the longest step that leaves every constraint violated by at most the pencil's
 *     thickness
 * @param newton whether the reduced Hessian predicts a step of 1; otherwise it is an edge
 */
record Line(
    double[] x,
    SparseDirection direction,
    double slope,
    double step,
    double reach,
    boolean newton) {}
