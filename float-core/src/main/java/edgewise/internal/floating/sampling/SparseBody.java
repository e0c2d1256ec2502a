package edgewise.internal.floating.sampling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A polyhedron Gz &le; h with sparse rows, for rays that must cost little to follow. */
public final class SparseBody {
  private final int dimension;
  private final List<Row> rows = new ArrayList<>();
  private long entries;

  private record Row(int[] indices, double[] values, double offset) {
    double dot(double[] vector) {
      double sum = 0;
      for (int k = 0; k < indices.length; k++) {
        sum += values[k] * vector[indices[k]];
      }
      return sum;
    }
  }

  /** Starts with no rows. */
  public SparseBody(int dimension) {
    this.dimension = dimension;
  }

  public void add(double[] normal, double offset) {
    int[] indices = IntStream.range(0, dimension).filter(j -> normal[j] != 0).toArray();
    entries += indices.length;
    rows.add(
        new Row(indices, Arrays.stream(indices).mapToDouble(j -> normal[j]).toArray(), offset));
  }

  /** The share of the entries of G that are not zero. */
  public double density() {
    return entries / ((double) dimension * rows.size());
  }

  public double[] normal(int row) {
    Row sparse = rows.get(row);
    double[] normal = new double[dimension];
    for (int k = 0; k < sparse.indices.length; k++) {
      normal[sparse.indices[k]] = sparse.values[k];
    }
    return normal;
  }

  /** Where the ray from a point along a direction leaves. */
  public Chord.Exit exit(double[] from, double[] direction) {
    double[] slacks = new double[rows.size()];
    double[] rates = new double[rows.size()];
    for (int i = 0; i < rates.length; i++) {
      Row row = rows.get(i);
      rates[i] = row.dot(direction);
      slacks[i] = rates[i] > 0 ? row.offset - row.dot(from) : 0;
    }
    return Chord.Exit.of(slacks, rates, 1);
  }

  public Body dense() {
    return Body.of(
        dimension,
        IntStream.range(0, rows.size()).mapToObj(this::normal).toArray(double[][]::new),
        rows.stream().mapToDouble(Row::offset).toArray());
  }
}
