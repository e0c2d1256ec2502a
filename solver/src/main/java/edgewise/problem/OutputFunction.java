package edgewise.problem;

/**
 * A known, cheap function h(x, y) of the variables x and a black box's outputs y. The search
 * composes it with its models of the outputs, so it is called very often, on the search's own
 * thread, and also at points and outputs that were never evaluated.
 */
@FunctionalInterface
public interface OutputFunction {

  /**
   * Returns h(x, y), or NaN where it is undefined. It must neither keep nor change the arrays, and
   * must give the same value for the same numbers.
   */
  double value(double[] x, double[] y);

  /** Returns the function that is output k, counted from 0. */
  static OutputFunction output(int k) {
    return new Output(k);
  }

  /** A function that is one of the outputs, which the search need not differentiate. */
  final class Output implements OutputFunction {
    private final int position;

    private Output(int position) {
      this.position = position;
    }

    /** Returns which output it is, counted from 0. */
    public int position() {
      return position;
    }

    @Override
    public double value(double[] x, double[] y) {
      return y[position];
    }
  }
}
