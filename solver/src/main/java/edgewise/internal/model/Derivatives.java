package edgewise.internal.model;

import edgewise.internal.floating.step.Quadratic;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The gradient and Hessian of a sum of functions, each of which depends on one dot product d
 * &middot; s / scale. The Hessian stays a sum of matrices dd', since forming it costs more than the
 * few products that a step needs.
 */
final class Derivatives implements Quadratic {
  private final double scale;
  private final double[] gradient;
  private final List<Ridge> ridges = new ArrayList<>();

  private record Ridge(double[] direction, double curvature) {}

  Derivatives(int dimension, double scale) {
    this.scale = scale;
    gradient = new double[dimension];
  }

  /** Adds a function with these first and second derivatives in its dot product. */
  void add(double[] direction, double first, double second) {
    Vectors.addTo(gradient, first / scale, direction);
    if (second != 0) {
      ridges.add(new Ridge(direction, second / scale / scale));
    }
  }

  @Override
  public double[] gradient() {
    return gradient.clone();
  }

  @Override
  public double[] hessianTimes(double[] vector) {
    double[] product = new double[vector.length];
    for (Ridge ridge : ridges) {
      Vectors.addTo(
          product, ridge.curvature * Vectors.dot(ridge.direction, vector), ridge.direction);
    }
    return product;
  }

  /** Adds a multiple of the Hessian to a matrix. */
  void addHessianTo(double[][] matrix, double factor) {
    for (int j = 0; j < matrix.length; j++) {
      for (Ridge ridge : ridges) {
        Vectors.addTo(matrix[j], factor * ridge.curvature * ridge.direction[j], ridge.direction);
      }
    }
  }
}
