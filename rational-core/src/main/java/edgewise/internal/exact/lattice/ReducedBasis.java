package edgewise.internal.exact.lattice;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A basis of short and nearly orthogonal vectors for a lattice, by the algorithm of Lenstra,
 * Lenstra and Lov&aacute;sz. It computes in whole numbers alone: each Gram-Schmidt coefficient is
 * kept times the Gram determinant that is its denominator.
 */
public final class ReducedBasis {
  // Lovász's factor is 99 / 100, close to the 1 that gives the shortest vectors.
  private static final BigInteger FACTOR_NUMERATOR = BigInteger.valueOf(99);
  private static final BigInteger FACTOR_DENOMINATOR = BigInteger.valueOf(100);

  private final BigInteger[] weights;
  private final List<BigInteger[]> vectors = new ArrayList<>();

  /** Entry k is the Gram determinant of the first k vectors. */
  private final BigInteger[] determinants;

  /** Entry (k, j) is vector k's coefficient of orthogonal vector j, times determinant j + 1. */
  private final BigInteger[][] coefficients;

  /**
   * Reduces independent vectors.
   *
   * @param weights positive; the squared length of v is the sum of weight * v^2
   */
  public ReducedBasis(List<BigInteger[]> basis, BigInteger[] weights) {
    this.weights = weights.clone();
    determinants = new BigInteger[basis.size() + 1];
    determinants[0] = BigInteger.ONE;
    coefficients = new BigInteger[basis.size()][];
    basis.stream()
        .sorted(Comparator.comparing(vector -> product(vector, vector)))
        .forEach(vector -> insert(vector.clone()));
  }

  public List<BigInteger[]> vectors() {
    return vectors.stream().map(BigInteger[]::clone).toList();
  }

  /** A vector less a lattice point near it, by Babai's nearest planes. */
  public BigInteger[] remainder(BigInteger[] vector) {
    BigInteger[] rest = vector.clone();
    BigInteger[] own = coefficientsOf(rest);
    for (int j = vectors.size() - 1; j >= 0; j--) {
      shorten(rest, own, j);
    }
    return rest;
  }

  /** Adds a vector to a reduced basis, and reduces that again. */
  private void insert(BigInteger[] vector) {
    int k = vectors.size();
    coefficients[k] = coefficientsOf(vector);
    determinants[k + 1] =
        orthogonalPart(product(vector, vector), coefficients[k], coefficients[k], k);
    if (determinants[k + 1].signum() == 0) {
      throw new IllegalArgumentException("the vectors of a basis must be independent");
    }
    vectors.add(vector);
    for (k = Math.max(k, 1); k < vectors.size(); ) {
      Checkpoint.reach(Activity.LATTICE);
      shorten(vectors.get(k), coefficients[k], k - 1);
      if (isOutOfOrder(k)) {
        swap(k);
        k = Math.max(k - 1, 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(vectors.get(k), coefficients[k], j);
        }
        k++;
      }
    }
  }

  private BigInteger[] coefficientsOf(BigInteger[] vector) {
    BigInteger[] own = WholeVectors.zero(coefficients.length);
    for (int j = 0; j < vectors.size(); j++) {
      own[j] = orthogonalPart(product(vector, vectors.get(j)), own, coefficients[j], j);
    }
    return own;
  }

  /** The product of two vectors' parts orthogonal to the first k, times determinant k. */
  private BigInteger orthogonalPart(BigInteger product, BigInteger[] a, BigInteger[] b, int k) {
    BigInteger part = product;
    for (int i = 0; i < k; i++) {
      part =
          determinants[i + 1].multiply(part).subtract(a[i].multiply(b[i])).divide(determinants[i]);
    }
    return part;
  }

  /** Subtracts the multiple of vector j that leaves a coefficient of at most a half. */
  private void shorten(BigInteger[] vector, BigInteger[] own, int j) {
    BigInteger times = WholeVectors.nearest(own[j], determinants[j + 1]).negate();
    WholeVectors.addTo(vector, times, vectors.get(j));
    WholeVectors.addTo(own, times, coefficients[j]);
    own[j] = own[j].add(times.multiply(determinants[j + 1]));
  }

  private boolean isOutOfOrder(int k) {
    BigInteger before = determinants[k].multiply(FACTOR_NUMERATOR);
    return swappedDeterminant(k).multiply(FACTOR_DENOMINATOR).compareTo(before) < 0;
  }

  /** What determinant k would be if vectors k - 1 and k changed places. */
  private BigInteger swappedDeterminant(int k) {
    return determinants[k - 1]
        .multiply(determinants[k + 1])
        .add(coefficients[k][k - 1].pow(2))
        .divide(determinants[k]);
  }

  private void swap(int k) {
    BigInteger swapped = swappedDeterminant(k);
    BigInteger shared = coefficients[k][k - 1];
    Collections.swap(vectors, k - 1, k);
    Collections.swap(Arrays.asList(coefficients), k - 1, k);
    coefficients[k - 1][k - 1] = BigInteger.ZERO;
    coefficients[k][k - 1] = shared;
    for (int i = k + 1; i < vectors.size(); i++) {
      BigInteger[] own = coefficients[i];
      BigInteger old = own[k];
      own[k] =
          determinants[k + 1]
              .multiply(own[k - 1])
              .subtract(shared.multiply(old))
              .divide(determinants[k]);
      own[k - 1] = swapped.multiply(old).add(shared.multiply(own[k])).divide(determinants[k + 1]);
    }
    determinants[k] = swapped;
  }

  private BigInteger product(BigInteger[] a, BigInteger[] b) {
    BigInteger sum = BigInteger.ZERO;
    for (int j = 0; j < a.length; j++) {
      if (a[j].signum() != 0 && b[j].signum() != 0) {
        sum = sum.add(weights[j].multiply(a[j]).multiply(b[j]));
      }
    }
    return sum;
  }
}
