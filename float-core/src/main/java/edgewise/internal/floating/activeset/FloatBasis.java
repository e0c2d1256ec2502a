package edgewise.internal.floating.activeset;

import edgewise.internal.shared.activeset.Place;
import edgewise.internal.shared.activeset.WorkingSet;
import edgewise.internal.shared.sparse.Factors;
import edgewise.internal.shared.sparse.SparseMatrix;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Solves with the basis B in doubles. That is the same as solving with the m columns of [A, -I]
 * that belong to the inactive constraints, which are what is factored.
 */
final class FloatBasis {
  /** A rate this far below a direction's largest is a zero corrupted by rounding. */
  private static final double NEGLIGIBLE_RATE = 1e-14;

  private final ScaledRegion region;
  private final WorkingSet set;
  private final int[] inactive;
  private final int[] places;
  private final double[] work;
  private UpdatedFactors factors;
  private boolean mended;

  FloatBasis(ScaledRegion region, WorkingSet set) {
    this.region = region;
    this.set = set;
    inactive = IntStream.range(0, set.size()).filter(k -> set.place(k) == Place.INACTIVE).toArray();
    places = new int[set.size()];
    work = new double[inactive.length];
    factors = factor();
  }

  boolean isUpdated() {
    return factors.isUpdated();
  }

  boolean isWorn() {
    return factors.isWorn();
  }

  /** Factors anew; false if the basis was singular, and constraints had to change places. */
  boolean refactor() {
    mended = false;
    factors = factor();
    return !mended;
  }

  /** Adds the rates of the inactive constraints to a direction that has those of the basis. */
  void complete(SparseDirection direction) {
    Arrays.fill(work, 0);
    for (int t = 0; t < direction.size(); t++) {
      int k = direction.constraint(t);
      region.columns.addTo(work, k, -direction.rates[k]);
    }
    factors.solve(work);
    for (int i = 0; i < work.length; i++) {
      if (Math.abs(work[i]) > NEGLIGIBLE_RATE * direction.largest()) {
        direction.put(inactive[i], work[i]);
      }
    }
  }

  /** Makes a direction the edge of one constraint of the basis. */
  void edge(int k, int heading, SparseDirection direction) {
    direction.clear();
    direction.put(k, heading);
    complete(direction);
  }

  /** Corrects the values of the inactive constraints to agree with those of the basis. */
  void correct(double[] values) {
    for (int i = 0; i < work.length; i++) {
      work[i] = -region.rows.dot(i, values);
    }
    factors.solve(work);
    for (int i = 0; i < work.length; i++) {
      values[inactive[i]] += work[i];
    }
  }

  /** Turns a linear function of all constraints into its slope along each edge, in place. */
  void express(double[] function) {
    double[] y = duals(function);
    for (int i = 0; i < y.length; i++) {
      if (y[i] != 0) {
        region.rows.addTo(function, i, -y[i]);
      }
    }
    for (int k : inactive) {
      function[k] = 0;
    }
  }

  /** The first half of {@link #express}; the array is valid until the next solve. */
  double[] duals(double[] function) {
    for (int i = 0; i < work.length; i++) {
      work[i] = function[inactive[i]];
    }
    factors.solveTransposed(work);
    return work;
  }

  /** The second half, for one edge only. */
  double slope(int k, double[] function, double[] duals) {
    return function[k] - region.columns.dot(k, duals);
  }

  /** Writes how fast a constraint changes along each edge. */
  void row(int constraint, double[] row) {
    Arrays.fill(row, 0);
    row[constraint] = 1;
    express(row);
  }

  /** Updates the factors, given the edge of the constraint that leaves the basis. */
  void exchange(int leaving, int entering, SparseDirection edge) {
    double sign = -edge.rates[leaving];
    factors.beginUpdate(places[entering], sign * edge.rates[entering]);
    for (int t = 0; t < edge.size(); t++) {
      int k = edge.constraint(t);
      if (k != leaving && k != entering) {
        factors.addToUpdate(places[k], sign * edge.rates[k]);
      }
    }
    factors.endUpdate();
    places[leaving] = places[entering];
    inactive[places[leaving]] = leaving;
  }

  private UpdatedFactors factor() {
    SparseMatrix transposed = new SparseMatrix();
    for (int i = 0; i < inactive.length; i++) {
      transposed.addRow(region.columns, inactive[i]);
      places[inactive[i]] = i;
    }
    Factors found = Factors.of(transposed, new Reals());
    if (found.rank() == inactive.length) {
      return new UpdatedFactors(found);
    }
    for (int t = found.rank(); t < inactive.length; t++) {
      set.free(inactive[found.row(t)]);
    }
    for (int t = found.rank(); t < inactive.length; t++) {
      inactive[found.row(t)] = region.variables + found.column(t);
      set.deactivate(inactive[found.row(t)]);
    }
    mended = true;
    return factor();
  }
}
