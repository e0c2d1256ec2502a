package edgewise.internal.search;

import edgewise.internal.analysis.Classifier;
import edgewise.internal.analysis.LazyClassifier;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.poll.Patterns;
import edgewise.internal.region.FeasibilityCheck;
import edgewise.internal.region.NonEmptyRegion;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Redundancy;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * A region as a search sees it under one choice of scales: reduced, with its space and its start.
 */
public final class PreparedProblem {
  // The nested cones' radius is the step tolerance over this power of two. Any radius serves the
  // theory, and a tiny one keeps those cones few.
  private static final int NESTED_HALVINGS = 60;

  private final Fixed fixed;
  private final Scales scales;
  private final ReducedRegion region;
  private final Space space;
  private final Patterns patterns;
  private final Supplier<Optional<FeasiblePoint>> start;

  /** What no change of scales touches. */
  private record Fixed(
      Region written,
      NonEmptyRegion nonEmpty,
      Redundancy.Judge redundant,
      FeasibilityCheck check,
      boolean readsExactPoint,
      Options options,
      Reporter reporter) {}

  private PreparedProblem(Fixed fixed, Scales scales, Function<ReducedRegion, Patterns> patterns) {
    this.fixed = fixed;
    this.scales = scales;
    region = new ReducedRegion(fixed.nonEmpty(), scales.values(), fixed.redundant());
    boolean strict = fixed.options().strict();
    space =
        isExact()
            ? new LatticeSpace(region, strict, fixed.readsExactPoint(), nestedRadius())
            : new FloatSpace(region, fixed.check(), strict, nestedRadius().doubleValue());
    this.patterns = patterns.apply(region);
    start = this::firstPoint;
    declare();
  }

  private PreparedProblem(PreparedProblem whole, Space space, Optional<FeasiblePoint> start) {
    fixed = whole.fixed;
    scales = whole.scales;
    region = whole.region;
    patterns = whole.patterns;
    this.space = space;
    this.start = () -> start;
  }

  /**
   * Takes the region as written and as it is searched, and whether the objective sees rationals.
   */
  public static PreparedProblem of(
      Region written,
      NonEmptyRegion nonEmpty,
      boolean readsExactPoint,
      Options options,
      Reporter reporter) {
    return of(written, nonEmpty, Set.of(), readsExactPoint, options, reporter);
  }

  /** Does the same where some variables are on a logarithmic scale. */
  public static PreparedProblem of(
      Region written,
      NonEmptyRegion nonEmpty,
      Set<Integer> logarithmic,
      boolean readsExactPoint,
      Options options,
      Reporter reporter) {
    LazyClassifier classifier = new LazyClassifier(nonEmpty.found(), options.arithmetic());
    double[] start = Point.of(List.of(nonEmpty.start())).toArray();
    Map<Side, Boolean> known = new HashMap<>();
    Redundancy.Judge redundant =
        new Redundancy.Judge(
            side ->
                known.computeIfAbsent(
                    side, unused -> isRedundant(side, classifier.get(), start, reporter)),
            options.arithmetic() == Arithmetic.FLOAT && !reporter.isTraced());
    return new PreparedProblem(
        new Fixed(
            written,
            nonEmpty,
            redundant,
            new FeasibilityCheck(written),
            readsExactPoint,
            options,
            reporter),
        Scales.guess(written, nonEmpty.start(), logarithmic),
        region -> new Patterns(region, options, reporter));
  }

  public PreparedProblem rescaled(Scales other) {
    return new PreparedProblem(fixed, other, patterns::forRegion);
  }

  /** The same with a space that holds only some of its points, and a start among those. */
  public PreparedProblem within(Space part, Optional<FeasiblePoint> start) {
    return new PreparedProblem(this, part, start);
  }

  /** The same, for options that differ in their step sizes. */
  PreparedProblem with(Options steps) {
    return steps.equals(fixed.options())
        ? this
        : new PreparedProblem(
            new Fixed(
                fixed.written(),
                fixed.nonEmpty(),
                fixed.redundant(),
                fixed.check(),
                fixed.readsExactPoint(),
                steps,
                fixed.reporter()),
            scales,
            patterns::forRegion);
  }

  /** The region as the user wrote it, with its names. */
  public Region written() {
    return fixed.written();
  }

  public ReducedRegion region() {
    return region;
  }

  public Scales scales() {
    return scales;
  }

  public Space space() {
    return space;
  }

  public Patterns patterns() {
    return patterns;
  }

  /** The first step of a search. */
  public StepSize firstStep() {
    Options options = fixed.options();
    double first = Math.max(options.initialStep(), options.stepTolerance());
    return new StepSize(Rational.ofDecimal(first), options.polling().contraction());
  }

  /**
   * Where the run begins; empty if the region is too thin to hold a point that may be evaluated.
   */
  public Optional<FeasiblePoint> start() {
    return start.get();
  }

  private Optional<FeasiblePoint> firstPoint() {
    Point exact = Point.of(List.of(fixed.nonEmpty().start()));
    FeasiblePoint nearest = space.locate(isExact() ? exact : Point.of(exact.toArray()));
    return new FirstPoint(written(), region, space, firstStep()).from(nearest);
  }

  /** Tells the trace that the searches to come use these scales, unless it knows. */
  void declare() {
    if (!fixed.reporter().switchTo(region)) {
      return;
    }
    patterns.forget();
    NonEmptyRegion nonEmpty = fixed.nonEmpty();
    fixed
        .reporter()
        .trace(
            () ->
                new Trace.Setup(
                    nonEmpty.system(),
                    nonEmpty.found().sides(),
                    nonEmpty.found().proof(),
                    region.scales(),
                    firstStep().exact(),
                    firstStep().maxPower(),
                    nestedRadius(),
                    space instanceof LatticeSpace lattice
                        ? Optional.of(lattice.lattice())
                        : Optional.empty()));
  }

  private boolean isExact() {
    return fixed.options().arithmetic() == Arithmetic.EXACT;
  }

  private Rational nestedRadius() {
    return Rational.ofDecimal(fixed.options().stepTolerance()).scaleByPowerOfTwo(-NESTED_HALVINGS);
  }

  private static boolean isRedundant(
      Side side, Classifier classifier, double[] near, Reporter reporter) {
    boolean redundant = classifier.isRedundant(side, near);
    if (redundant) {
      reporter.trace(() -> new Trace.Redundant(side, classifier.proof(side)));
    }
    return redundant;
  }
}
