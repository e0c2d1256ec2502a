package edgewise.internal.composite;

import edgewise.internal.floating.vector.Vectors;

/** The function constant + slope . z. */
record LinearForm(double constant, double[] slope) {

  double at(double[] z) {
    return constant + Vectors.dot(slope, z);
  }

  LinearForm times(double factor) {
    return new LinearForm(factor * constant, Vectors.times(factor, slope));
  }

  LinearForm plus(double shift) {
    return new LinearForm(constant + shift, slope);
  }
}
