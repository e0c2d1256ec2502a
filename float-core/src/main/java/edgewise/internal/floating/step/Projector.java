package edgewise.internal.floating.step;

import static edgewise.internal.floating.step.Halfspaces.DEPENDENT;

import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/**
 * Euclidean projection on dense halfspaces by Goldfarb and Idnani's dual method. Each call starts
 * from the rows that were active in the last one, so a run of similar projections is cheap. The
 * active normals are always independent, so degenerate vertices need no care.
 */
public final class Projector {
  // A violation below this share of the step's length is the rounding error of a dot product.
  private static final double VIOLATION = 1e-14;

  // The limit on changes of the active set, for each row. Projections need fewer than two, but
  // rounding error can make the method cycle.
  private static final int MAX_PASSES = 10;

  private final UpdatedQr qr = new UpdatedQr();
  private final List<Integer> active = new ArrayList<>();
  private final List<Double> multipliers = new ArrayList<>();

  /** Returns the step nearest to a target, or empty if the halfspaces have no common point. */
  public Optional<double[]> project(double[] target, Halfspaces rows) {
    double[] step = warmStart(target, rows);
    double size = Vectors.norm(target);
    BitSet settled = new BitSet();
    BitSet suspects = new BitSet();
    for (int change = 0; change < MAX_PASSES * (rows.size() + 1); change++) {
      Checkpoint.reach(Activity.PROJECTION);
      size = Math.max(size, Vectors.norm(step));
      int worst = mostViolated(step, rows, suspects, VIOLATION * size);
      if (worst < 0) {
        suspectAll(suspects, rows, settled);
        worst = mostViolated(step, rows, suspects, VIOLATION * size);
      }
      if (worst < 0) {
        return Optional.of(step);
      }
      suspects.clear(worst);
      if (activate(worst, step, rows)) {
        // The step has moved, so a row that held to rounding may no longer hold at all.
        settled.clear();
      } else if (slack(worst, step, rows) < -DEPENDENT * size) {
        return Optional.empty();
      } else {
        settled.set(worst);
      }
    }
    return Optional.empty();
  }

  /** Projects on halfspaces that hold the zero step, which is the answer if rounding defeats it. */
  public double[] projectInside(double[] target, Halfspaces rows) {
    return project(target, rows).orElseGet(() -> new double[target.length]);
  }

  /** Returns the part of a vector that runs along every face active in the last projection. */
  public double[] alongFace(double[] vector) {
    return qr.split(vector).remainder();
  }

  /** The number of faces active in the last projection. */
  public int activeCount() {
    return active.size();
  }

  /** A row's weight in the last projection: step = target + the sum of weight * normal. */
  public double multiplier(int id) {
    int position = active.indexOf(id);
    return position < 0 ? 0 : multipliers.get(position);
  }

  /** The least weight of an active row in the last projection; infinite if there was none. */
  public double leastMultiplier() {
    return multipliers.stream().min(Double::compare).orElse(Double.POSITIVE_INFINITY);
  }

  /** The largest weight of an active row in the last projection; 0 if there was none. */
  double largestMultiplier() {
    return multipliers.stream().max(Double::compare).orElse(0.0);
  }

  /** Projects on the old active faces, less those that are gone or would pull inward. */
  private double[] warmStart(double[] target, Halfspaces rows) {
    for (int k = active.size() - 1; k >= 0; k--) {
      if (position(k, rows) < 0) {
        deactivate(k);
      }
    }
    while (true) {
      double[] gaps = new double[active.size()];
      Arrays.setAll(gaps, k -> -slack(position(k, rows), target, rows));
      double[] coordinates = qr.coordinatesFor(gaps);
      double[] weights = qr.weights(coordinates);
      for (int k = weights.length - 1; k >= 0; k--) {
        multipliers.set(k, weights[k]);
        if (weights[k] < 0) {
          deactivate(k);
        }
      }
      if (active.size() == weights.length) {
        return qr.move(target, coordinates);
      }
    }
  }

  private void suspectAll(BitSet suspects, Halfspaces rows, BitSet settled) {
    suspects.set(0, rows.size());
    suspects.andNot(settled);
    for (int k = 0; k < active.size(); k++) {
      suspects.clear(position(k, rows));
    }
  }

  /** A suspect that holds is not looked at again until all do, so most looks are at few rows. */
  private static int mostViolated(
      double[] step, Halfspaces rows, BitSet suspects, double tolerance) {
    int worst = -1;
    double least = -tolerance;
    for (int i = suspects.nextSetBit(0); i >= 0; i = suspects.nextSetBit(i + 1)) {
      double slack = slack(i, step, rows);
      if (slack < least) {
        least = slack;
        worst = i;
      } else if (!(slack < -tolerance)) {
        suspects.clear(i);
      }
    }
    return worst;
  }

  /** Moves the step to a violated face, releasing others on the way; false if it cannot. */
  private boolean activate(int row, double[] step, Halfspaces rows) {
    double multiplier = 0;
    while (true) {
      UpdatedQr.Split normal = qr.split(rows.normals()[row]);
      double[] rates = qr.weights(normal.coordinates());
      double freedom = Vectors.norm(normal.remainder());
      double toFace =
          freedom > DEPENDENT
              ? -slack(row, step, rows) / (freedom * freedom)
              : Double.POSITIVE_INFINITY;
      int leaving = firstToVanish(rates, toFace);
      if (leaving < 0 && freedom <= DEPENDENT) {
        return false;
      }
      double length = leaving < 0 ? toFace : multipliers.get(leaving) / rates[leaving];
      Vectors.addTo(step, length, normal.remainder());
      multiplier += length;
      for (int k = 0; k < rates.length; k++) {
        multipliers.set(k, Math.max(0, multipliers.get(k) - length * rates[k]));
      }
      if (leaving < 0) {
        qr.append(normal);
        active.add(rows.ids()[row]);
        multipliers.add(multiplier);
        return true;
      }
      deactivate(leaving);
    }
  }

  private int firstToVanish(double[] rates, double before) {
    int first = -1;
    double length = before;
    for (int k = 0; k < rates.length; k++) {
      if (rates[k] > DEPENDENT && multipliers.get(k) < length * rates[k]) {
        length = multipliers.get(k) / rates[k];
        first = k;
      }
    }
    return first;
  }

  private void deactivate(int k) {
    qr.remove(k);
    active.remove(k);
    multipliers.remove(k);
  }

  private int position(int k, Halfspaces rows) {
    return Arrays.binarySearch(rows.ids(), active.get(k));
  }

  private static double slack(int row, double[] step, Halfspaces rows) {
    return Vectors.dot(rows.normals()[row], step) + rows.slacks()[row];
  }
}
