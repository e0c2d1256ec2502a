package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;

/**
 * What an integer vector v of the scaled variables stands for: v / 2^shift, with the least shift
 * that makes its length at most 1. The rule is fixed, so the patterns times one power of two are
 * integral.
 *
 * @param inX that direction, multiplied by the scales
 */
record Direction(Vector inX, int shift) {
  static Direction of(Vector whole, Vector scales) {
    Fraction square = whole.dot(whole);
    int shift = Math.max((square.p().bitLength() - square.q().bitLength()) / 2 - 1, 0);
    while (square.compareTo(Fraction.powerOfTwo(2 * shift)) > 0) {
      shift++;
    }
    return new Direction(whole.times(scales).times(Fraction.powerOfTwo(-shift)), shift);
  }
}
