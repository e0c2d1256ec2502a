package edgewise.checker;

import edgewise.checker.internal.bound.FeasibleSteps;
import edgewise.checker.internal.bound.Neighbour;
import edgewise.checker.internal.bound.SampledGradient;
import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import edgewise.checker.internal.interval.Box;
import edgewise.checker.internal.interval.Enclosure;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Bounds the stationarity measure and the gap at a run's result, as docs/theory.md derives. */
final class BoundAudit {
  // Over this many roundings of a point, a difference of values gives a slope to about one digit.
  private static final double CLEAR_OF_ROUNDING = 16;

  private final Region region;
  private final RegionProofs proofs;
  private final Evaluations evaluations;
  private final Premises premises;
  private final Vector x;
  private final Fraction value;
  private final FeasibleSteps steps;
  private final List<Vector> equations;

  /** Takes the region as searched, which holds the given one. */
  BoundAudit(
      Region region,
      RegionProofs proofs,
      Evaluations evaluations,
      Premises premises,
      Vector x,
      Fraction value) {
    this.region = region;
    this.proofs = proofs;
    this.evaluations = evaluations;
    this.premises = premises;
    this.x = x;
    this.value = value;
    equations = proofs.equalities().stream().map(region::slack).toList();
    int n = region.variables();
    // Each of about n columns that enter a least squares problem is chosen among all sides.
    new Limits.Budget().spend((long) n * n * (region.sides().size() + n));
    steps = new FeasibleSteps(n, region.sides().stream().map(this::wall).toList());
  }

  private FeasibleSteps.Wall wall(int side) {
    return new FeasibleSteps.Wall(
        Box.of(region.normal(side), region.variables()),
        Math.max(Enclosure.of(region.slack(side).dot(x)).high(), 0));
  }

  /** The formula comes first, since it needs no premise. */
  Descent descent() {
    Optional<Box> gradient = evaluations.formula().map(formula -> formula.gradient(x));
    if (gradient.isPresent() && gradient.get().isKnown()) {
      return new Descent.Known(
          length -> steps.most(gradient.get().times(-1), length),
          "from the formula's gradient, enclosed in interval arithmetic",
          List.of(),
          concavity(gradient.get()));
    }
    if (premises.lipschitz().isPresent()) {
      return sampled(premises.lipschitz().getAsDouble());
    }
    return new Descent.Unknown(
        gradient.isPresent()
            ? "the formula's gradient may be infinite or undefined within rounding of the result"
            : "the objective is no formula that the checker can read, so it needs a Lipschitz constant");
  }

  /** A convex formula is nowhere below its tangent. */
  private Optional<String> concavity(Box gradient) {
    FormulaAudit formula = evaluations.formula().orElseThrow();
    Enclosure here = formula.value(x);
    return evaluations.neighbourhood().points().stream()
        .filter(
            kept -> {
              Enclosure tangent = Box.of(kept.x().minus(x), region.variables()).dot(gradient);
              return formula.value(kept.x()).minus(here).minus(tangent).high() < 0;
            })
        .map(kept -> belowTangent(kept.line()))
        .findFirst();
  }

  private Descent sampled(double lipschitz) {
    int n = region.variables();
    int dimension = Enumeration.nullSpace(n, region.normals(proofs.equalities())).size();
    double error = premises.valueError().orElseGet(() -> roundingError(lipschitz, dimension));
    List<Neighbour> neighbours = neighbours(lipschitz, error);
    Optional<SampledGradient> found =
        Generators.isOrthogonal(x, equations)
            ? SampledGradient.of(neighbours, dimension, n)
            : Optional.empty();
    if (found.isEmpty()) {
      return new Descent.Unknown(
          evaluations.isExact() || equations.isEmpty()
              ? "the evaluated points do not span the region around the result"
              : "too few points meet the equalities exactly, as rounded ones rarely do; solve in exact arithmetic");
    }
    SampledGradient gradient = found.get();
    // A margin takes in the points opposite those chosen, which test the premises best.
    double radius = 2 * gradient.radius();
    Optional<Neighbour> witness =
        neighbours.stream()
            .filter(other -> other.distance() <= radius && gradient.isRefutedBy(other))
            .findFirst();
    if (witness.isPresent()) {
      return new Descent.Unknown(
          "the value in line %d shows that the Lipschitz constant or the value error is too small"
              .formatted(witness.get().line()));
    }
    return new Descent.Known(
        length -> gradient.fall(steps, length),
        "from the values at the result and at " + dimension + " of its neighbours",
        assumptions(lipschitz, error, radius),
        neighbours.stream()
            .filter(other -> gradient.isUndercutBy(other, atLeast(error)))
            .map(other -> belowTangent(other.line()))
            .findFirst());
  }

  private List<Neighbour> neighbours(double lipschitz, double error) {
    return evaluations
        .neighbourhood()
        .around(x, value, equations, atLeast(lipschitz), atLeast(error));
  }

  /**
   * Guesses what rounding adds to a value. An objective that is given the doubles nearest to an
   * exact point also errs by its slope times their spacing; if no slope shows, the error is
   * infinite.
   */
  private double roundingError(double lipschitz, int dimension) {
    double error = evaluations.precision().errorNear(value);
    if (evaluations.roundsPoints()) {
      int n = region.variables();
      double[] spacings = Arrays.stream(Box.of(x, n).middle()).map(Math::ulp).toArray();
      double least = CLEAR_OF_ROUNDING * Box.of(spacings).norm().high();
      List<Neighbour> clear =
          neighbours(lipschitz, error).stream().filter(other -> other.distance() > least).toList();
      error +=
          SampledGradient.of(clear, dimension, n)
              .map(rough -> rough.changeWithin(spacings))
              .orElse(Double.POSITIVE_INFINITY);
    }
    return Bound.roundedUp(error);
  }

  private List<String> assumptions(double lipschitz, double error, double radius) {
    return List.of(
        "Within %s of the result, the objective's gradient has the Lipschitz constant %s."
            .formatted(RoundedCone.brief(radius), lipschitz),
        premises.valueError().isPresent()
            ? "The recorded values there are within %s of the objective's.".formatted(error)
            : "The recorded values there are within %s of the objective's, as their digits suggest."
                .formatted(String.format(Locale.ROOT, "%.2e", error)));
  }

  private static String belowTangent(int line) {
    return "the value in line %d shows that the objective is not convex, or not concave if maximized"
        .formatted(line);
  }

  /** A decimal may be a little more than its nearest double. */
  private static double atLeast(double premise) {
    return premise == 0 ? 0 : Math.nextUp(premise);
  }

  static Bound stationarity(Descent.Known descent) {
    return Bound.of(descent.fall().applyAsDouble(1), descent.source(), descent.assumptions());
  }

  /** A convex objective is above its linear model, and every point is within the region's reach. */
  Bound gap(Descent.Known descent) {
    if (descent.concavity().isPresent()) {
      return Bound.none(descent.concavity().get());
    }
    double reach;
    try {
      reach = steps.reach();
    } catch (Limits.Exceeded e) {
      reach = Double.POSITIVE_INFINITY;
    }
    if (!Double.isFinite(reach)) {
      return Bound.none("no bound on the region's size was found; give the variables bounds");
    }
    List<String> assumptions = new ArrayList<>(descent.assumptions());
    assumptions.add(
        "The objective is convex on the region%s, or concave if it is maximized."
            .formatted(evaluations.isExact() ? "" : " and within rounding of it"));
    return Bound.of(
        descent.fall().applyAsDouble(reach),
        "from the gradient and the region's size, which is about " + RoundedCone.brief(reach),
        assumptions);
  }
}
