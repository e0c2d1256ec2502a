package edgewise.internal.shared.activeset;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Interval;
import java.util.Arrays;

/**
 * The place of every constraint, and which of them are violated.
 *
 * <p>A constraint's bounds cut the line into three stretches: below, within and above. Outside the
 * working set, each constraint belongs to one of them, and one that is at a bound may belong to
 * either neighbour; that is the &minus;&epsilon; of section 6. Phase 1 lasts while a hard
 * constraint is violated.
 */
public final class WorkingSet {
  private final Place[] places;
  private final byte[] violations;
  private final boolean[] equalities;
  private final int firstSoft;
  private int freeCount;
  private int hardViolations;
  private long violationChanges;

  /** Starts with every variable free and every row inactive. */
  public WorkingSet(Instance instance) {
    LinearSystem system = instance.system();
    places = new Place[system.constraints()];
    violations = new byte[places.length];
    equalities = new boolean[places.length];
    firstSoft = instance.soft() ? system.variables() : places.length;
    Arrays.fill(places, Place.INACTIVE);
    for (int k = 0; k < places.length; k++) {
      setBounds(k, system.bounds().get(k));
      move(k, k < system.variables() ? Place.FREE : Place.INACTIVE);
    }
  }

  /** Takes over the places and violations of another set for the same program. */
  public void copy(WorkingSet other) {
    for (int k = 0; k < places.length; k++) {
      move(k, other.places[k]);
      setViolation(k, other.violations[k]);
    }
  }

  /** A constraint of the working set whose bound has gone becomes free. */
  public void setBounds(int k, Interval bounds) {
    equalities[k] = bounds.isPoint();
    if (isHeld(k) && (places[k] == Place.AT_MIN ? bounds.min() : bounds.max()) == null) {
      move(k, Place.FREE);
    }
  }

  /** n + m. */
  public int size() {
    return places.length;
  }

  public Place place(int k) {
    return places[k];
  }

  /** Whether a constraint is in the working set proper. */
  public boolean isHeld(int k) {
    return places[k] == Place.AT_MIN || places[k] == Place.AT_MAX;
  }

  public boolean isSoft(int k) {
    return k >= firstSoft;
  }

  /** Whether a constraint is a hard equality that holds, and so can move neither way. */
  public boolean isRigid(int k) {
    return equalities[k] && k < firstSoft && violations[k] == 0;
  }

  public boolean hasFree() {
    return freeCount > 0;
  }

  public boolean isPhaseOne() {
    return hardViolations > 0;
  }

  /** Whether a violation of this constraint counts in the objective of the present phase. */
  public boolean isPenalized(int k) {
    return isSoft(k) != isPhaseOne();
  }

  /** Returns -1 below the min, 1 above the max, and otherwise 0. */
  public int violation(int k) {
    return violations[k];
  }

  /** A count that rises whenever a violation, and with it the gradient, changes. */
  public long violationChanges() {
    return violationChanges;
  }

  /** The stretch that a constraint is in once it has set out on a heading. */
  public int violationAlong(int k, int heading) {
    if (!isHeld(k)) {
      return violations[k];
    }
    boolean outward = equalities[k] || (places[k] == Place.AT_MAX) == (heading > 0);
    return outward ? heading : 0;
  }

  /** Whether a constraint of the working set may leave it on a heading (table 2). */
  public boolean canRelax(int k, int heading) {
    return isHeld(k) && (isSoft(k) || violationAlong(k, heading) == 0);
  }

  /** The bound that ends a constraint's stretch on a heading: -1 the min, 1 the max, 0 neither. */
  public int boundAhead(int k, int heading) {
    int violation = violationAlong(k, heading);
    if (violation == 0) {
      return heading;
    }
    return violation == heading ? 0 : violation;
  }

  /**
   * Records the stretch of a constraint outside the working set.
   *
   * @param toMin the sign of its value minus its min
   * @param toMax the sign of its value minus its max
   */
  public void observe(int k, int toMin, int toMax) {
    if (toMin < 0 || toMax > 0) {
      setViolation(k, toMin < 0 ? -1 : 1);
    } else if (isSoft(k) && equalities[k]) {
      setViolation(k, violations[k] > 0 ? 1 : -1);
    } else if (!isSoft(k) || (violations[k] < 0 ? toMin : toMax) != 0) {
      setViolation(k, 0);
    }
  }

  public void hold(Side side) {
    move(side.constraint(), side.upper() ? Place.AT_MAX : Place.AT_MIN);
    setViolation(side.constraint(), 0);
  }

  public void free(int k) {
    move(k, Place.FREE);
  }

  public void deactivate(int k) {
    move(k, Place.INACTIVE);
  }

  /** Frees the constraint that an edge relaxes. */
  void relax(Edge edge) {
    setViolation(edge.constraint(), violationAlong(edge.constraint(), edge.heading()));
    free(edge.constraint());
  }

  private void move(int k, Place place) {
    freeCount += (place == Place.FREE ? 1 : 0) - (places[k] == Place.FREE ? 1 : 0);
    places[k] = place;
  }

  private void setViolation(int k, int violation) {
    if (violation != violations[k]) {
      hardViolations += isSoft(k) ? 0 : Math.abs(violation) - Math.abs(violations[k]);
      violations[k] = (byte) violation;
      violationChanges++;
    }
  }
}
