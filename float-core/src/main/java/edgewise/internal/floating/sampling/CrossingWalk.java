package edgewise.internal.floating.sampling;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;

/**
 * The walk of Asgari's Algorithm 3 for Ax &lt; 0 in the box (-1, 1)^n. It starts anywhere, moves
 * along one axis at a time, and never gives up a row that it satisfies. On each line it observes
 * which rows are violated between one crossing and the next.
 */
final class CrossingWalk {
  private final double[][] columns;
  private final SetCover observations;
  private final double[] x;
  private final double[] values;
  private final BitSet violated = new BitSet();

  /** The steps between which a line stays in the box and keeps the rows that x satisfies. */
  record Segment(double low, double high) {}

  private record Crossing(double step, int row) {}

  /** Starts at a point of the box; columns[j][i] is the coefficient of x_j in row i. */
  CrossingWalk(double[][] columns, double[] start, SetCover observations) {
    this.columns = columns;
    this.observations = observations;
    this.x = new double[start.length];
    this.values = new double[columns[0].length];
    for (int axis = 0; axis < start.length; axis++) {
      move(axis, start[axis]);
    }
  }

  double[] point() {
    return x.clone();
  }

  boolean isFeasible() {
    return violated.isEmpty();
  }

  /** One iteration: a random axis, its observations, and a uniform step. */
  void step(Random random) {
    int axis = random.nextInt(x.length);
    Segment segment = observe(axis);
    move(axis, segment.low + random.nextDouble() * (segment.high - segment.low));
  }

  /** Records the observations on the line along an axis, and returns where x may go on it. */
  Segment observe(int axis) {
    double[] rates = columns[axis];
    Segment box = new Segment(-1 - x[axis], 1 - x[axis]);
    Crossing behind = new Crossing(box.low, -1);
    Crossing ahead = new Crossing(box.high, -1);
    for (int i = 0; i < rates.length; i++) {
      if (values[i] < 0 && values[i] + ahead.step * rates[i] > 0) {
        ahead = new Crossing(-values[i] / rates[i], i);
      } else if (values[i] < 0 && values[i] + behind.step * rates[i] > 0) {
        behind = new Crossing(-values[i] / rates[i], i);
      }
    }
    if (isFeasible()) {
      // Further out, every observation contains one of these two.
      observeAlone(behind.row);
      observeAlone(ahead.row);
    } else {
      cross(rates, -1, -box.low);
      cross(rates, 1, box.high);
    }
    return new Segment(behind.step, ahead.step);
  }

  void move(int axis, double step) {
    x[axis] += step;
    double[] rates = columns[axis];
    violated.clear();
    for (int i = 0; i < values.length; i++) {
      values[i] += step * rates[i];
      if (values[i] >= 0) {
        violated.set(i);
      }
    }
  }

  private void observeAlone(int row) {
    if (row >= 0) {
      BitSet observation = new BitSet();
      observation.set(row);
      observations.add(observation);
    }
  }

  /** Follows one half of the line. Cleaning as it crosses, it keeps only the local minima. */
  private void cross(double[] rates, int sign, double reach) {
    BitSet observation = (BitSet) violated.clone();
    boolean shrinking = true;
    for (Crossing crossing : crossings(rates, sign, reach)) {
      boolean grows = !observation.get(crossing.row);
      if (grows && shrinking) {
        observations.add(observation);
      }
      observation.flip(crossing.row);
      shrinking = !grows;
      if (observation.isEmpty()) {
        observeAlone(crossing.row);
      }
    }
    if (shrinking) {
      observations.add(observation);
    }
  }

  /** The crossings in order, up to the last that satisfies a row: later ones only add rows. */
  private List<Crossing> crossings(double[] rates, int sign, double reach) {
    double last = 0;
    for (int i = violated.nextSetBit(0); i >= 0; i = violated.nextSetBit(i + 1)) {
      double step = -values[i] / (sign * rates[i]);
      if (step > last && step < reach) {
        last = step;
      }
    }
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < rates.length && last > 0; i++) {
      double step = -values[i] / (sign * rates[i]);
      if (step > 0 && step <= last) {
        crossings.add(new Crossing(step, i));
      }
    }
    crossings.sort(Comparator.comparingDouble(Crossing::step));
    return crossings;
  }
}
