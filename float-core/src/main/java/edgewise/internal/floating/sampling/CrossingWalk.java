package edgewise.internal.floating.sampling;

import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The walk of Asgari's Algorithm 3 for Ax &lt; 0 in the box (-1, 1)^n. It starts anywhere, moves
 * along one axis at a time, and never gives up a row that it satisfies. On each line it observes
 * which rows are violated between one crossing and the next.
 */
final class CrossingWalk {
  /** The drift also leads to 0, where rounding errors would add up; so x is doubled below this. */
  private static final double NEAR_APEX = 0x1p-4;

  private final double[][] columns;
  private final SetCover observations;
  private final double[] x;
  private final double[] values;
  private final BitSet violated = new BitSet();
  private final BitSet walls = new BitSet();

  /** The steps between which a line stays in the box and keeps the rows that x satisfies. */
  record Segment(double low, double high) {}

  private record Crossing(double step, int row) {}

  /** Starts at a point of the box; columns[j][i] is the coefficient of x_j in row i. */
  CrossingWalk(double[][] columns, double[] start, SetCover observations) {
    this.columns = columns;
    this.observations = observations;
    this.x = new double[start.length];
    this.values = new double[columns[0].length];
    restart(start);
  }

  double[] point() {
    return x.clone();
  }

  boolean isFeasible() {
    return violated.isEmpty();
  }

  /** The rows that have ended a segment since the walk last gained a row. */
  BitSet walls() {
    return (BitSet) walls.clone();
  }

  /**
   * One iteration: a random axis, its observations, and a uniform step. While rows are violated,
   * the step is the better of two draws. Every step remains possible, so the thesis's convergence
   * proof stands, but the walk drifts towards a narrow cone that it would otherwise seldom meet.
   */
  void step(Random random) {
    int axis = random.nextInt(x.length);
    Segment segment = observe(axis);
    double share = random.nextDouble();
    double worsening = violated.stream().mapToDouble(i -> columns[axis][i]).sum();
    if (worsening != 0) {
      double other = random.nextDouble();
      share = worsening > 0 ? Math.min(share, other) : Math.max(share, other);
    }
    move(axis, segment.low + share * (segment.high - segment.low));
    if (Arrays.stream(x).allMatch(entry -> Math.abs(entry) < NEAR_APEX)) {
      restart(Vectors.times(2, x));
    }
  }

  private void restart(double[] start) {
    BitSet before = walls();
    Arrays.fill(x, 0);
    Arrays.fill(values, 0);
    for (int axis = 0; axis < start.length; axis++) {
      move(axis, start[axis]);
    }
    walls.or(before);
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
      IntStream.of(behind.row, ahead.row).filter(row -> row >= 0).forEach(walls::set);
      cross(rates, -1, -box.low);
      cross(rates, 1, box.high);
    }
    return new Segment(behind.step, ahead.step);
  }

  void move(int axis, double step) {
    x[axis] += step;
    double[] rates = columns[axis];
    int before = violated.cardinality();
    violated.clear();
    for (int i = 0; i < values.length; i++) {
      values[i] += step * rates[i];
      if (values[i] >= 0) {
        violated.set(i);
      }
    }
    if (violated.cardinality() < before) {
      walls.clear();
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
