package edgewise.internal.search;

import edgewise.internal.analysis.Classifier;
import edgewise.internal.analysis.LazyClassifier;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.poll.Patterns;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Redundancy;
import edgewise.internal.region.Regions;
import edgewise.internal.region.Scales;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.space.FloatSpace;
import edgewise.internal.space.LatticeSpace;
import edgewise.internal.space.Space;
import edgewise.internal.space.StepSize;
import edgewise.internal.trace.Reporter;
import edgewise.internal.trace.Trace;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Point;
import edgewise.problem.Region;
import edgewise.run.Options;
import java.util.List;
import java.util.Optional;

/**
 * What is fixed before the first evaluation.
 *
 * @param region reduced and scaled
 * @param scales of its variables
 * @param space its points in the chosen arithmetic
 * @param patterns its tangent cones' directions
 * @param firstStep of every search
 * @param start empty if the region is too thin to hold a point that may be evaluated
 */
public record PreparedProblem(
    ReducedRegion region,
    Scales scales,
    Space space,
    Patterns patterns,
    StepSize firstStep,
    Optional<FeasiblePoint> start) {
  // The nested cones' radius is the step tolerance over this power of two. Any radius serves the
  // theory, and a tiny one keeps those cones few.
  private static final int NESTED_HALVINGS = 60;

  /**
   * Takes the region as written and as it is searched, and whether the objective sees rationals.
   */
  public static PreparedProblem of(
      Region written,
      NonEmptyRegion feasible,
      boolean readsExactPoint,
      Options options,
      Reporter reporter) {
    Point exactStart = Point.of(List.of(feasible.start()));
    LazyClassifier classifier = new LazyClassifier(feasible.found(), options.arithmetic());
    Redundancy.Judge judge =
        new Redundancy.Judge(
            side -> isRedundant(side, classifier.get(), exactStart, reporter),
            options.arithmetic() == Arithmetic.FLOAT && !reporter.isTraced());
    Scales scales = new Scales(written.variables(), feasible.start());
    ReducedRegion region = new ReducedRegion(feasible, scales.values(), judge);
    double first = Math.max(options.initialStep(), options.stepTolerance());
    StepSize firstStep = new StepSize(Rational.ofDecimal(first), options.polling().contraction());
    Rational nestedRadius =
        Rational.ofDecimal(options.stepTolerance()).scaleByPowerOfTwo(-NESTED_HALVINGS);
    boolean exact = options.arithmetic() == Arithmetic.EXACT;
    Space space =
        exact
            ? new LatticeSpace(region, options.strict(), readsExactPoint, nestedRadius)
            : new FloatSpace(
                region,
                new FeasibilityCheck(Regions.system(written)),
                options.strict(),
                nestedRadius.doubleValue());
    reporter.trace(
        () ->
            new Trace.Setup(
                feasible.system(),
                feasible.found().sides(),
                feasible.found().proof(),
                region.scales(),
                firstStep.exact(),
                firstStep.maxPower(),
                nestedRadius,
                space instanceof LatticeSpace lattice
                    ? Optional.of(lattice.lattice())
                    : Optional.empty()));
    FeasiblePoint nearest = space.locate(exact ? exactStart : Point.of(exactStart.toArray()));
    Optional<FeasiblePoint> start =
        space.admits(nearest.point())
            ? Optional.of(nearest)
            : space.move(nearest, new double[region.dimension()], firstStep);
    return new PreparedProblem(
        region, scales, space, new Patterns(region, options, reporter), firstStep, start);
  }

  private static boolean isRedundant(
      Side side, Classifier classifier, Point near, Reporter reporter) {
    boolean redundant = classifier.isRedundant(side, near.toArray());
    if (redundant) {
      reporter.trace(() -> new Trace.Redundant(side, classifier.proof(side)));
    }
    return redundant;
  }
}
