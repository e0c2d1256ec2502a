package edgewise.internal.program;

import static java.util.Objects.requireNonNull;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Looks exactly for weights y with y &middot; My &lt; 0, of which the first few are free and the
 * rest not negative. That is NP-hard, so the work is limited.
 *
 * <p>Symmetric elimination removes the free weights. If the rest has such a y, it has one of least
 * support, whose principal submatrix has only semidefinite proper ones. So it is enough to
 * eliminate, in turn, each set of weights whose pivots are positive.
 */
final class Copositivity {
  // The bytes of all the rows that elimination may produce: a few seconds of work.
  private static final long MOST_WORK = 100_000_000;
  private static final int MOST_NESTED = 500;

  private final int size;
  private final int free;

  /** The pivots so far, the last one first. */
  private final Deque<Pivot> pivots = new ArrayDeque<>();

  private long work;

  private record Pivot(int index, IntegerVector row) {}

  private Copositivity(int size, int free) {
    this.size = size;
    this.free = free;
  }

  /** Takes the rows of a symmetric M. The directions of the answer are weights. */
  static Bends search(List<SparseRow> matrix, int free) {
    // Only signs and ratios within a row matter, so each row has a positive factor of its own.
    NavigableMap<Integer, IntegerVector> rows = new TreeMap<>();
    matrix.forEach(row -> rows.put(rows.size(), IntegerVector.of(row)));
    Copositivity search = new Copositivity(matrix.size(), free);
    Optional<Rational[]> found = search.overLines(rows).or(() -> search.overRays(rows));
    return new Bends(found.map(SparseRow::of).stream().toList(), !search.isSpent());
  }

  private Optional<Rational[]> overLines(NavigableMap<Integer, IntegerVector> rows) {
    for (int p = 0; p < free && !isSpent(); p++) {
      Optional<Rational[]> found = bendAt(p, rows);
      if (found.isPresent()) {
        return found;
      }
      eliminate(p, rows);
    }
    return Optional.empty();
  }

  private Optional<Rational[]> overRays(NavigableMap<Integer, IntegerVector> rows) {
    for (int p : List.copyOf(rows.keySet())) {
      Optional<Rational[]> found = isSpent() ? Optional.empty() : bendAt(p, rows);
      if (found.isPresent()) {
        return found;
      }
      if (row(rows, p).signum(p) <= 0) {
        rows.remove(p);
      }
    }
    while (!rows.isEmpty() && !isSpent()) {
      int p = rows.firstKey();
      NavigableMap<Integer, IntegerVector> linked = linkedTo(p, rows);
      eliminate(p, linked);
      work = pivots.size() > free + MOST_NESTED ? MOST_WORK : work;
      Optional<Rational[]> found = overRays(linked);
      if (found.isPresent()) {
        return found;
      }
      pivots.pop();
      rows.remove(p);
    }
    return Optional.empty();
  }

  /** A least support is connected by negative entries, or a part of it would do. */
  private NavigableMap<Integer, IntegerVector> linkedTo(int p, Map<Integer, IntegerVector> rows) {
    NavigableMap<Integer, IntegerVector> linked = new TreeMap<>(Map.of(p, row(rows, p)));
    Deque<IntegerVector> open = new ArrayDeque<>(linked.values());
    while (!open.isEmpty()) {
      IntegerVector row = open.pop();
      work += row.bytes();
      for (int e = 0; e < row.size(); e++) {
        IntegerVector other = rows.get(row.index(e));
        if (row.signOf(e) < 0 && other != null && linked.put(row.index(e), other) == null) {
          open.push(other);
        }
      }
    }
    return linked;
  }

  /** Takes a weight out, by its Schur complement if its pivot is positive. */
  private void eliminate(int p, Map<Integer, IntegerVector> rows) {
    IntegerVector pivot = requireNonNull(rows.remove(p));
    if (pivot.signum(p) > 0) {
      pivots.push(new Pivot(p, pivot));
      for (int i : pivot.support()) {
        if (rows.containsKey(i)) {
          IntegerVector reduced = row(rows, i).eliminate(pivot, p);
          work += reduced.bytes();
          rows.put(i, reduced);
        }
      }
    }
  }

  /** The weights that a negative pivot gives, or a zero one with a partner, if their signs fit. */
  private Optional<Rational[]> bendAt(int p, Map<Integer, IntegerVector> rows) {
    IntegerVector row = row(rows, p);
    if (row.signum(p) > 0) {
      return Optional.empty();
    }
    Rational[] alone = weightsFor(p);
    if (row.signum(p) < 0) {
      return Optional.of(alone).filter(this::hasFittingSigns);
    }
    return Arrays.stream(row.support())
        .filter(j -> rows.containsKey(j) && (p < free || row.signum(j) < 0))
        .mapToObj(j -> paired(alone, p, j, row(rows, j)))
        .filter(this::hasFittingSigns)
        .findFirst();
  }

  /** Weight j, and so much of the flat weight p that their product outweighs j's own curvature. */
  private Rational[] paired(Rational[] flat, int p, int j, IntegerVector row) {
    Rational[] weights = weightsFor(j);
    Rational share =
        Rational.of(row.get(j)).divide(Rational.of(row.get(p))).abs().add(Rational.ONE);
    for (int i = free; i < size; i++) {
      if (flat[i].signum() > 0) {
        share = share.max(weights[i].negate().divide(flat[i]));
      }
    }
    Rational signed = row.signum(p) < 0 ? share : share.negate();
    Arrays.setAll(weights, i -> weights[i].add(signed.multiply(flat[i])));
    return weights;
  }

  /** 1 for one weight, and for the eliminated ones the values that then minimize the form. */
  private Rational[] weightsFor(int j) {
    Rational[] weights = SparseRow.unit(j).toDense(size);
    for (Pivot pivot : pivots) {
      Rational rest = pivot.row().toRow(BigInteger.ONE).dot(weights);
      weights[pivot.index()] = rest.negate().divide(Rational.of(pivot.row().get(pivot.index())));
      work += pivot.row().bytes();
    }
    work += size;
    return weights;
  }

  private boolean hasFittingSigns(Rational[] weights) {
    return Arrays.stream(weights, free, size).allMatch(weight -> weight.signum() >= 0);
  }

  private boolean isSpent() {
    return work >= MOST_WORK;
  }

  private static IntegerVector row(Map<Integer, IntegerVector> rows, int i) {
    return requireNonNull(rows.get(i));
  }
}
