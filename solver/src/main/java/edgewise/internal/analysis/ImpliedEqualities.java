package edgewise.internal.analysis;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.analysis.DirectProofs;
import edgewise.internal.exact.analysis.EqualityRepair;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.Slacks;
import edgewise.internal.program.Relaxation;
import edgewise.internal.program.WarmProgram;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/**
 * Finds the inequalities that hold with equality on the whole region.
 *
 * <p>Every inequality is first moved inward by a small margin. While that system is infeasible, the
 * sides in its Farkas combination become suspects and lose their margins. The suspects' total slack
 * is then maximized exactly: either it is 0, or the maximizer clears some of them.
 */
public final class ImpliedEqualities {
  /** A margin is 2^-20 of its row's size: far above rounding, and below most regions' widths. */
  private static final int MARGIN_EXPONENT = -20;

  /** Smaller multipliers, relative to the largest, are taken for rounding error. */
  private static final double NEGLIGIBLE = 1e-11;

  private final LinearSystem system;
  private final WarmProgram program;
  private final Set<Side> suspects = new TreeSet<>(Sides.ORDER);

  /** The exact answer. */
  public sealed interface Answer {}

  /**
   * The region is empty.
   *
   * @param proof a sum that is a negative constant; {@link Conflicts} finds a shorter one
   */
  public record Empty(Proof proof) implements Answer {}

  /**
   * The region has a point.
   *
   * @param system the system that was asked about
   * @param sides the implied equalities in order, without the sides of declared equalities
   * @param proof a sum that is identically 0, of all those sides and some of declared equalities
   * @param interior a point of the region at which every other inequality is strict
   */
  public record Found(LinearSystem system, List<Side> sides, Proof proof, Rational[] interior)
      implements Answer {
    /** The same region, with the implied equalities declared. */
    public LinearSystem tightened() {
      List<Interval> bounds = new ArrayList<>(system.bounds());
      sides.forEach(side -> bounds.set(side.constraint(), Interval.point(system.bound(side))));
      return system.withBounds(bounds);
    }
  }

  private ImpliedEqualities(LinearSystem system) {
    this.system = system;
    this.program = new WarmProgram(system);
  }

  public static Answer find(LinearSystem system) {
    Relaxation relaxation = new Relaxation(system);
    while (true) {
      Answer answer = findAtOnce(relaxation.system());
      if (!(answer instanceof Found found)) {
        return new Empty(((Empty) answer).proof().renumbered(relaxation::original));
      }
      if (!includeTight(relaxation, system, found.interior())) {
        return new Found(
            system,
            found.sides().stream().map(relaxation::original).sorted(Sides.ORDER).toList(),
            found.proof().renumbered(relaxation::original),
            found.interior());
      }
    }
  }

  /** Adds rows that a point does not meet with a margin, and tells whether there were any. */
  private static boolean includeTight(Relaxation relaxation, LinearSystem system, Rational[] x) {
    Slacks slacks = Slacks.at(system, x);
    double[] rounded = Arrays.stream(x).mapToDouble(Rational::doubleValue).toArray();
    double margin = Math.scalb(1.0, MARGIN_EXPONENT - 1);
    return relaxation.includeFailing(
        rounded, side -> relaxation.distance(side, rounded) > margin && slacks.signum(side) > 0);
  }

  private static Answer findAtOnce(LinearSystem system) {
    Optional<Proof> conflict = DirectProofs.conflict(system);
    return conflict.isPresent() ? new Empty(conflict.get()) : new ImpliedEqualities(system).find();
  }

  private Answer find() {
    for (int k = 0; k < system.constraints(); k++) {
      program.setBounds(k, withMargins(k));
    }
    while (true) {
      Termination termination = program.estimate();
      if (termination == Termination.INFEASIBLE && suspect(weighty(program.multipliers()))) {
        continue;
      }
      Optional<Rational[]> interior =
          termination == Termination.OPTIMAL ? strictPoint() : Optional.empty();
      if (interior.isPresent()) {
        return new Found(system, List.of(), new Proof(Map.of()), interior.get());
      }
      Verdict verdict = program.prove();
      if (!(verdict instanceof Verdict.Infeasible infeasible)) {
        return examineSuspects(Verdicts.point(verdict));
      }
      if (!suspect(infeasible.weights().keySet())) {
        return new Empty(new Proof(infeasible.weights()));
      }
    }
  }

  /** Takes the margins from some sides, and tells whether any had one. */
  private boolean suspect(Collection<Side> sides) {
    List<Side> fresh =
        sides.stream().filter(s -> !Sides.isOfEquality(system, s) && suspects.add(s)).toList();
    fresh.forEach(side -> program.setBounds(side.constraint(), withMargins(side.constraint())));
    return !fresh.isEmpty();
  }

  private List<Side> weighty(double[] multipliers) {
    double least = NEGLIGIBLE * Arrays.stream(multipliers).map(Math::abs).max().orElse(0);
    return system.sides().stream()
        .filter(side -> multipliers[side.constraint()] * (side.upper() ? -1 : 1) > least)
        .toList();
  }

  /** The floating point, put on the equalities, if every other side is strict there. */
  private Optional<Rational[]> strictPoint() {
    double[] point = program.point();
    if (!Arrays.stream(point).allMatch(Double::isFinite)) {
      return Optional.empty();
    }
    Rational[] x = Arrays.stream(point).mapToObj(Rational::ofBinary).toArray(Rational[]::new);
    List<Side> sides = Sides.inequalities(system);
    return EqualityRepair.of(system, RationalVector.of(x))
        .filter(repaired -> Sides.loose(system, sides, repaired).size() == sides.size())
        .map(RationalVector::toArray);
  }

  private Answer examineSuspects(RationalVector first) {
    RationalVector sum = first;
    int points = 1;
    Proof proof = new Proof(Map.of());
    for (int k = 0; k < system.constraints(); k++) {
      program.setBounds(k, system.bounds().get(k));
    }
    Sides.loose(system, suspects, first).forEach(suspects::remove);
    while (!suspects.isEmpty()) {
      Proof total = Proof.sumOf(suspects);
      program.setCost(total.normal(system).negate());
      Verdict verdict = program.prove();
      RationalVector point = Verdicts.point(verdict);
      List<Side> cleared = Sides.loose(system, suspects, point);
      if (cleared.isEmpty() && verdict instanceof Verdict.Optimal optimal) {
        proof = total.plus(Proof.ofMultipliers(optimal.multipliers()));
        break;
      }
      cleared.forEach(suspects::remove);
      sum = sum.plus(Rational.ONE, point).reduced();
      points++;
    }
    Rational[] mean = RationalVector.zero(sum.size()).plus(Rational.of(1, points), sum).toArray();
    return new Found(system, List.copyOf(suspects), proof, mean);
  }

  private Interval withMargins(int constraint) {
    Interval interval = system.bounds().get(constraint);
    Interval moved = interval;
    for (Side side : List.of(new Side(constraint, false), new Side(constraint, true))) {
      Rational end = side.upper() ? interval.max() : interval.min();
      if (end != null && !suspects.contains(side)) {
        moved = Sides.relaxed(moved, side, margin(side).negate());
      }
    }
    return moved;
  }

  /** A power of two, so that it adds few digits; or a quarter of a narrow interval. */
  private Rational margin(Side side) {
    Rational margin = Sides.size(system, side).scaleByPowerOfTwo(MARGIN_EXPONENT);
    Interval interval = system.bounds().get(side.constraint());
    return interval.min() == null || interval.max() == null
        ? margin
        : margin.min(interval.max().subtract(interval.min()).scaleByPowerOfTwo(-2));
  }
}
