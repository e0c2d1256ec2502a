package edgewise.internal.program;

import edgewise.internal.exact.activeset.Ending;
import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;

/** Minimizes one cost after another over the same rows; each solve starts where the last ended. */
@SuppressWarnings("DoNotCallSuggester")
public final class WarmProgram {
  /** Starts with a cost of zero. */
  public WarmProgram(LinearSystem system) {}

  public void setCost(SparseRow cost) {}

  public void setBounds(int constraint, Interval bounds) {}

  /** Solves in doubles. */
  public Ending estimate() {
    throw new UnsupportedOperationException("programs are not available yet");
  }

  /** Where the last estimate ended. */
  public double[] point() {
    throw new UnsupportedOperationException("programs are not available yet");
  }

  /** The last estimate's n + m multipliers, or its Farkas combination: positive at a min. */
  public double[] multipliers() {
    throw new UnsupportedOperationException("programs are not available yet");
  }

  /** The ray of an unbounded estimate. */
  public double[] ray() {
    throw new UnsupportedOperationException("programs are not available yet");
  }

  /** Solves in doubles, unless that is done, and then proves or repairs the answer exactly. */
  public Verdict prove() {
    throw new UnsupportedOperationException("programs are not available yet");
  }
}
