package edgewise.internal.exact.linear;

import edgewise.number.Rational;
import java.util.Arrays;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An immutable rational vector that keeps its non-zero entries only, by increasing index. */
public final class SparseRow {
  private final int[] indices;
  private final Rational[] values;
  private volatile double @Nullable [] rounded;

  private SparseRow(int[] indices, Rational[] values) {
    this.indices = indices;
    this.values = values;
  }

  public static SparseRow of(Map<Integer, Rational> entries) {
    if (entries instanceof RowEntries view) {
      return view.row;
    }
    int[] indices = new int[entries.size()];
    int size = 0;
    for (Map.Entry<Integer, Rational> entry : entries.entrySet()) {
      if (!entry.getValue().isZero()) {
        indices[size++] = entry.getKey();
      }
    }
    Arrays.sort(indices, 0, size);
    Rational[] values = new Rational[size];
    Arrays.setAll(values, k -> entries.get(indices[k]));
    return new SparseRow(Arrays.copyOf(indices, size), values);
  }

  public static SparseRow of(Rational... dense) {
    int[] indices = new int[dense.length];
    Rational[] values = new Rational[dense.length];
    int size = 0;
    for (int j = 0; j < dense.length; j++) {
      if (!dense[j].isZero()) {
        indices[size] = j;
        values[size++] = dense[j];
      }
    }
    return new SparseRow(Arrays.copyOf(indices, size), Arrays.copyOf(values, size));
  }

  public static SparseRow unit(int index) {
    return new SparseRow(new int[] {index}, new Rational[] {Rational.ONE});
  }

  /** The number of non-zero entries. */
  public int size() {
    return indices.length;
  }

  /** The position of the k-th non-zero entry. */
  public int index(int k) {
    return indices[k];
  }

  /** The k-th non-zero entry. */
  public Rational value(int k) {
    return values[k];
  }

  /** The k whose index this is; negative if that entry is zero. */
  int position(int index) {
    return Arrays.binarySearch(indices, index);
  }

  /** The non-zero entries by index, as an unmodifiable view. */
  public Map<Integer, Rational> asMap() {
    return new RowEntries(this);
  }

  public Rational dot(Rational[] x) {
    Rational sum = Rational.ZERO;
    for (int k = 0; k < indices.length; k++) {
      sum = sum.add(values[k].multiply(x[indices[k]]));
    }
    return sum;
  }

  /** The product in doubles, summed in order as a user's own check would sum it. */
  public double dot(double[] x) {
    double[] entries = rounded();
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += entries[k] * x[indices[k]];
    }
    return sum;
  }

  /** The sum of that product's absolute terms, to which its rounding error is proportional. */
  public double magnitude(double[] x) {
    double[] entries = rounded();
    double sum = 0;
    for (int k = 0; k < indices.length; k++) {
      sum += Math.abs(entries[k] * x[indices[k]]);
    }
    return sum;
  }

  /** The double nearest to the k-th non-zero entry. */
  public double rounded(int k) {
    return rounded()[k];
  }

  private double[] rounded() {
    double[] entries = rounded;
    if (entries == null) {
      entries = new double[values.length];
      for (int k = 0; k < entries.length; k++) {
        entries[k] = values[k].doubleValue();
      }
      rounded = entries;
    }
    return entries;
  }

  /** The largest absolute entry, in doubles. */
  public double largest() {
    double largest = 0;
    for (double entry : rounded()) {
      largest = Math.max(largest, Math.abs(entry));
    }
    return largest;
  }

  public SparseRow negate() {
    return new SparseRow(
        indices, Arrays.stream(values).map(Rational::negate).toArray(Rational[]::new));
  }

  public Rational[] toDense(int length) {
    Rational[] dense = new Rational[length];
    Arrays.fill(dense, Rational.ZERO);
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] = values[k];
    }
    return dense;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SparseRow that
        && Arrays.equals(indices, that.indices)
        && Arrays.equals(values, that.values);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(indices) + Arrays.hashCode(values);
  }
}
