package edgewise.analysis;

import edgewise.internal.analysis.Conflicts;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/**
 * An irreducible conflict: inequalities that no point satisfies together, though some point does
 * once any one of them is left out. It is small, but not always the smallest.
 */
public final class Conflict implements Analysis {
  private final LinearSystem system;
  private final Map<Inequality, Rational> weights;
  private final Rational gap;

  /**
   * The least move of one member's bound that mends the conflict.
   *
   * @param member whose bound moves
   * @param from the bound as it is
   * @param to the bound as it would have to be
   */
  public record Change(Inequality member, Rational from, Rational to) {
    /** Returns how far the bound moves, in its own units. */
    public Rational size() {
      return to.subtract(from).abs();
    }
  }

  Conflict(Names names, LinearSystem system, Proof proof) {
    this.system = system;
    this.weights = names.of(proof);
    this.gap = proof.constant(system).negate();
  }

  /** Returns the inequalities in conflict, in the region's order. */
  public List<Inequality> members() {
    return List.copyOf(weights.keySet());
  }

  /** Returns Farkas's proof: with these positive weights, the slacks sum to -{@link #gap()}. */
  public Map<Inequality, Rational> weights() {
    return weights;
  }

  /** Returns the positive amount by which the weighted slacks fall short of 0, at every point. */
  public Rational gap() {
    return gap;
  }

  /** Returns the change that would mend the conflict, for each member in turn. */
  public List<Change> changes() {
    return weights.entrySet().stream().map(term -> change(term.getKey(), term.getValue())).toList();
  }

  /**
   * Returns the smallest of the {@link #changes()}, and of equal ones the last, so that a row goes
   * before a variable. No moves of several bounds that mend the conflict have a smaller sum.
   */
  public Change smallestChange() {
    Comparator<Change> lastFirst = Comparator.comparingInt(change -> -change.member().constraint());
    return changes().stream()
        .min(Comparator.comparing(Change::size).thenComparing(lastFirst))
        .orElseThrow();
  }

  /** Tells whether a change leaves no other conflict in the region. This solves a program. */
  public boolean mendsRegion(Change change) {
    Side side = Names.side(change.member());
    List<Interval> bounds = new ArrayList<>(system.bounds());
    Interval old = bounds.get(side.constraint());
    bounds.set(
        side.constraint(),
        old.isPoint() ? Interval.point(change.to()) : Sides.relaxed(old, side, change.size()));
    return Conflicts.point(system.withBounds(bounds)).isPresent();
  }

  /**
   * Returns a point that satisfies all members but one. This solves a program.
   *
   * @throws IllegalArgumentException if it is not a member
   */
  public List<Rational> pointWithout(Inequality member) {
    if (!weights.containsKey(member)) {
      throw new IllegalArgumentException(member.name() + " is not in the conflict");
    }
    List<Side> others = members().stream().filter(m -> !m.equals(member)).map(Names::side).toList();
    return List.of(Conflicts.point(Sides.only(system, others)).orElseThrow());
  }

  private Change change(Inequality member, Rational weight) {
    Rational from = system.bound(Names.side(member));
    Rational size = gap.divide(weight);
    return new Change(member, from, member.upper() ? from.add(size) : from.subtract(size));
  }
}
