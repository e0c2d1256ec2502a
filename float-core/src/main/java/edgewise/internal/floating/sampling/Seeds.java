package edgewise.internal.floating.sampling;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;

/** Random numbers that a seed fixes. */
final class Seeds {
  private Seeds() {}

  /** The seed is scrambled, because Random's first draws from neighbouring seeds are alike. */
  static Random random(long seed) {
    return new Random(new SplittableRandom(seed).nextLong());
  }

  static double[] gaussian(Random random, int length) {
    double[] vector = new double[length];
    Arrays.setAll(vector, j -> random.nextGaussian());
    return vector;
  }
}
