package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import java.util.Arrays;
import java.util.Set;

/** Limits on the change of each variable, in its scale. */
record Box(double[] min, double[] max) {
  static Box everywhere(int variables) {
    double[] none = new double[variables];
    Arrays.fill(none, Double.POSITIVE_INFINITY);
    return of(none);
  }

  /** The changes of at most some sizes. */
  static Box of(double[] sizes) {
    return new Box(Vectors.times(-1, sizes), sizes);
  }

  /** The same with other limits for variable j. */
  Box with(int j, double least, double most) {
    Box box = new Box(min.clone(), max.clone());
    box.min[j] = least;
    box.max[j] = most;
    return box;
  }

  /** The same, where variable j has one change. */
  Box fixing(int j, double change) {
    return with(j, change, change);
  }

  /** The same, where some variables may change by another size. */
  Box freeing(int[] variables, double size) {
    Box box = this;
    for (int j : variables) {
      box = box.with(j, -size, size);
    }
    return box;
  }

  /** The same, where some variables do not change. */
  Box holding(Set<Integer> held) {
    Box box = new Box(min.clone(), max.clone());
    for (int j : held) {
      box.min[j] = 0;
      box.max[j] = 0;
    }
    return box;
  }
}
