package edgewise.checker.internal.bound;

import java.util.ArrayList;
import java.util.List;

/** A growing list of independent vectors with its QR factors, in doubles. It proves nothing. */
final class Span {
  // A vector that keeps less of its length than this lies in the span, up to rounding.
  private static final double DEPENDENT = 1e-14;

  private final List<double[]> units = new ArrayList<>();

  /** Column k has the coordinates of vector k along the first k + 1 units. */
  private final List<double[]> triangle = new ArrayList<>();

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int j = 0; j < one.length; j++) {
      sum += one[j] * other[j];
    }
    return sum;
  }

  static double norm(double[] vector) {
    return Math.sqrt(dot(vector, vector));
  }

  static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    addTo(product, factor, vector);
    return product;
  }

  static void addTo(double[] sum, double factor, double[] vector) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += factor * vector[j];
    }
  }

  int size() {
    return units.size();
  }

  /** The unit vector that the last addition brought. */
  double[] newest() {
    return units.get(size() - 1);
  }

  /** Adds a vector, unless it depends on those so far. */
  boolean add(double[] vector) {
    double[] column = new double[size() + 1];
    double[] rest = split(vector, column);
    column[size()] = norm(rest);
    if (!(column[size()] > DEPENDENT * norm(vector))) {
      return false;
    }
    units.add(times(1 / column[size()], rest));
    triangle.add(column);
    return true;
  }

  /** Keeps only the first vectors. */
  void truncate(int size) {
    units.subList(size, units.size()).clear();
    triangle.subList(size, triangle.size()).clear();
  }

  /** The part of a vector that is orthogonal to the span. */
  double[] remainder(double[] vector) {
    return split(vector, new double[size()]);
  }

  /** The weights of the combination that is nearest to a vector. */
  double[] weights(double[] vector) {
    double[] weights = new double[size()];
    double[] unused = split(vector, weights);
    for (int k = size() - 1; k >= 0; k--) {
      double[] column = triangle.get(k);
      weights[k] /= column[k];
      for (int i = 0; i < k; i++) {
        weights[i] -= weights[k] * column[i];
      }
    }
    return weights;
  }

  /** The vectors of the span whose products with those added form the identity. */
  List<double[]> duals() {
    double[][] duals = new double[size()][];
    for (int i = 0; i < size(); i++) {
      duals[i] = new double[units.get(i).length];
    }
    for (double[] unit : units) {
      double[] weights = weights(unit);
      for (int i = 0; i < size(); i++) {
        addTo(duals[i], weights[i], unit);
      }
    }
    return List.of(duals);
  }

  /** Gram-Schmidt, twice: the second pass removes what cancellation in the first left behind. */
  private double[] split(double[] vector, double[] coordinates) {
    double[] rest = vector.clone();
    for (int pass = 0; pass < 2; pass++) {
      for (int k = 0; k < size(); k++) {
        double along = dot(rest, units.get(k));
        coordinates[k] += along;
        addTo(rest, -along, units.get(k));
      }
    }
    return rest;
  }
}
