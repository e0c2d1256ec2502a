package edgewise.internal.program;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An exact feasible point of a quadratic program, which slides along negative curvature. */
final class CurvedDescent {
  private final Instance program;
  private final LinearSystem system;

  /** The values of the n + m constraints; the first n are the point. */
  private final Rational[] values;

  private boolean hasMoved;

  CurvedDescent(Instance program, RationalVector point) {
    this.program = program;
    system = program.system();
    values = valuesAt(point.toArray());
  }

  Rational[] values() {
    return values.clone();
  }

  boolean hasMoved() {
    return hasMoved;
  }

  /** The feasible directions without a slope, given the multipliers of this point. */
  Cone criticalCone(RationalVector multipliers) {
    return cone((k, heading) -> isAtBound(k, heading, multipliers.get(k)));
  }

  /** The directions that no hard constraint ever stops. */
  Cone recessionCone() {
    return cone((k, heading) -> !isSoft(k) && bound(k, heading) != null);
  }

  /** The proof that the objective falls for ever along one of some concave lines, if it does. */
  Optional<Verdict> endlessFall(List<SparseRow> directions) {
    return directions.stream()
        .flatMap(direction -> Stream.of(direction, direction.negate()))
        .map(direction -> direction.toDense(system.variables()))
        .filter(ray -> isEndless(valuesAt(ray)))
        .<Verdict>map(ray -> new Verdict.Unbounded(point(), RationalVector.of(ray)))
        .findFirst();
  }

  /** Goes to the next bound along a line that is not endless, on the side that gains more. */
  void slide(SparseRow direction) {
    Rational[] dense = direction.toDense(system.variables());
    Rational[] rates = valuesAt(dense);
    SparseRow image = ConeCurvature.combine(direction, program.hessian());
    Rational slope = program.cost().dot(dense).add(image.dot(values));
    Rational halfCurvature = image.dot(dense).scaleByPowerOfTwo(-1);
    Rational bestStep = Rational.ZERO;
    Rational bestChange = Rational.ZERO;
    for (int heading = 1; heading >= -1; heading -= 2) {
      Rational step = stepToBound(rates, heading);
      Rational change =
          step.multiply(slope.add(step.multiply(halfCurvature))).add(penaltyChange(rates, step));
      if (change.compareTo(bestChange) < 0) {
        bestStep = step;
        bestChange = change;
      }
    }
    for (int k = 0; k < values.length && !bestStep.isZero(); k++) {
      values[k] = values[k].add(bestStep.multiply(rates[k]));
      hasMoved = true;
    }
  }

  /** Whether a constraint is on a bound, and moving it on a heading is forbidden or has a price. */
  private boolean isAtBound(int k, int heading, Rational multiplier) {
    Rational price = heading > 0 ? multiplier : multiplier.negate();
    if (values[k].equals(bound(k, heading))) {
      return !isSoft(k) || price.add(Rational.ONE).signum() > 0;
    }
    return values[k].equals(bound(k, -heading)) && price.signum() > 0;
  }

  private RationalVector point() {
    return RationalVector.of(Arrays.copyOf(values, system.variables()));
  }

  private Cone cone(BiPredicate<Integer, Integer> isBarred) {
    List<SparseRow> equalities = new ArrayList<>();
    List<SparseRow> inequalities = new ArrayList<>();
    for (int k = 0; k < values.length; k++) {
      boolean noFall = isBarred.test(k, -1);
      boolean noRise = isBarred.test(k, 1);
      if (noFall || noRise) {
        SparseRow inward = noFall ? system.normal(k) : system.normal(k).negate();
        (noFall && noRise ? equalities : inequalities).add(inward);
      }
    }
    return new Cone(system.variables(), equalities, inequalities);
  }

  private boolean isEndless(Rational[] rates) {
    return IntStream.range(0, rates.length)
        .allMatch(k -> isSoft(k) || rates[k].isZero() || bound(k, rates[k].signum()) == null);
  }

  /** The signed step to the first hard bound, or to the first soft one that is not here. */
  private Rational stepToBound(Rational[] rates, int heading) {
    List<Rational> lengths = new ArrayList<>();
    for (int k = 0; k < rates.length; k++) {
      int motion = heading * rates[k].signum();
      for (int side = -1; side <= 1 && motion != 0; side += 2) {
        Rational bound = bound(k, side);
        if (bound != null) {
          Rational gap = motion > 0 ? bound.subtract(values[k]) : values[k].subtract(bound);
          if (isSoft(k) ? gap.signum() > 0 : side == motion) {
            lengths.add(gap.divide(rates[k].abs()));
          }
        }
      }
    }
    return Collections.min(lengths).multiply(Rational.of(heading));
  }

  private Rational penaltyChange(Rational[] rates, Rational step) {
    return IntStream.range(0, rates.length)
        .filter(k -> isSoft(k) && !rates[k].isZero())
        .mapToObj(
            k ->
                violation(k, values[k].add(step.multiply(rates[k])))
                    .subtract(violation(k, values[k])))
        .reduce(Rational.ZERO, Rational::add);
  }

  private Rational violation(int k, Rational value) {
    Rational min = bound(k, -1);
    Rational max = bound(k, 1);
    return Rational.ZERO
        .max(min == null ? Rational.ZERO : min.subtract(value))
        .max(max == null ? Rational.ZERO : value.subtract(max));
  }

  private Rational[] valuesAt(Rational[] x) {
    return Stream.concat(Arrays.stream(x), system.rows().stream().map(row -> row.dot(x)))
        .toArray(Rational[]::new);
  }

  private @Nullable Rational bound(int k, int side) {
    return side > 0 ? system.bounds().get(k).max() : system.bounds().get(k).min();
  }

  private boolean isSoft(int k) {
    return program.soft() && k >= system.variables();
  }
}
