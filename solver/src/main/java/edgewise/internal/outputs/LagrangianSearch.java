package edgewise.internal.outputs;

import static edgewise.internal.tuning.OutputTuning.HARD_MARGIN;

import edgewise.internal.composite.Limit;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.Ending;
import edgewise.internal.search.LocalSearch;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.OutputTuning;
import edgewise.run.Options;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The augmented Lagrangian generating set search of Kolda, Lewis and Torczon (2006). Each round
 * minimizes an augmented Lagrangian by the direct search, within the linear constraints, and then
 * updates the multipliers, the weights and the step tolerance.
 */
final class LagrangianSearch {
  private static final int MOST_ROUNDS = 60;
  // A round must shorten the distance from the constraints by this factor, or the weights grow.
  private static final double PROGRESS = 4;
  private static final double STIFFENING = 4;
  // So many rounds in a row that bring the constraints no nearer show that they cannot be met here.
  private static final int PATIENCE = 12;
  // A round's step tolerance is this share of the distance that the last one left.
  private static final double TOLERANCE_SHARE = 0.1;
  private static final double LONGEST_REFINEMENT = 100;
  // Beyond this distance from the constraints, their slopes are measured again after each round.
  private static final double FAR = 1e-3;
  // A round's first step is this many times that distance, or the last tolerance.
  private static final double FIRST_STEP = 10;
  // Rounded values can hold a search this far inside an active constraint.
  private static final double TOUCHING = 1e-4;

  private final SearchContext context;
  private final ConstrainedMerit goal;
  private AugmentedLagrangian lagrangian;
  private double noise;

  // What the next round begins with.
  private Evaluation from;
  private double step;
  private double tolerance;

  private double lastDistance = Double.POSITIVE_INFINITY;
  private int idleRounds;

  /** Takes the first Lagrangian, and the point from which it is minimized. */
  LagrangianSearch(
      SearchContext context, ConstrainedMerit goal, AugmentedLagrangian first, Evaluation start) {
    from = start;
    this.context = context;
    this.goal = goal;
    lagrangian = first;
  }

  /** How far inside the hard rules a round with this step tolerance aims. */
  static double hardMargin(double tolerance) {
    return Math.max(HARD_MARGIN, 10 * tolerance);
  }

  /** Searches with a first step, and with a first step tolerance. */
  Ending run(double firstStep, double firstTolerance) {
    int historyBefore = context.evaluator().history().all().size();
    double finest = context.options().stepTolerance();
    step = firstStep;
    tolerance = goal.constraints().isEmpty() ? finest : Math.max(finest, firstTolerance);
    Ending ending = minimize();
    for (int round = 1; round < MOST_ROUNDS && idleRounds < PATIENCE && goesOn(ending); round++) {
      Evaluation found = ending.best().evaluation();
      if (tolerance <= finest) {
        LocalSlopes.setTolerances(context, goal, found);
      }
      if (ending.cause() == Ending.Cause.DIVERGED) {
        retryFrom(from);
      } else if (!isMet(found) || tolerance > finest) {
        update(found);
      } else {
        Optional<Evaluation> rival = rival(found, historyBefore);
        if (rival.isEmpty()) {
          return priced(ending, round > 1);
        }
        retryFrom(rival.get());
      }
      ending = minimize();
    }
    Ending.Cause cause = goesOn(ending) ? Ending.Cause.UNSETTLED : ending.cause();
    return new Ending(cause, ending.best(), ending.step(), Optional.empty(), Optional.empty());
  }

  /**
   * Takes the multipliers of a round's point, and a finer tolerance. The weights grow if progress
   * is slow.
   */
  private void update(Evaluation found) {
    double distance = lagrangian.distanceAt(found);
    boolean isMet = isMet(found);
    boolean isSlow = !isMet && distance > lastDistance / PROGRESS;
    idleRounds = isMet || distance < lastDistance / 2 ? 0 : idleRounds + 1;
    lastDistance = distance;
    from = found;
    step = Math.min(context.options().initialStep(), FIRST_STEP * Math.max(distance, tolerance));
    double wanted = Math.max(TOLERANCE_SHARE * distance, tolerance / LONGEST_REFINEMENT);
    tolerance = Math.max(context.options().stepTolerance(), Math.min(tolerance / 2, wanted));
    lagrangian =
        lagrangian
            .updated(found, slopesAt(found, distance), hardMargin(tolerance))
            .stiffened(isSlow ? STIFFENING : 1);
  }

  /** The weights were too small to keep the search near a point. */
  private void retryFrom(Evaluation start) {
    from = start;
    lagrangian = lagrangian.stiffened(STIFFENING * STIFFENING);
    idleRounds++;
  }

  /**
   * A better point that the rounds have passed, and of which a verdict on another would say
   * nothing.
   */
  private Optional<Evaluation> rival(Evaluation found, int historyBefore) {
    return goal.best(context.evaluator().history().all().stream().skip(historyBefore))
        .filter(best -> goal.prefers(best, found))
        .filter(
            best ->
                context.problem().scales().distance(best.point(), found.point())
                    > OutputTuning.VERDICT_RADIUS);
  }

  /**
   * The noise that the last round measured, as a share of the Lagrangian's change over a unit step.
   */
  double noise() {
    return noise;
  }

  /** The multipliers with which the last round began. */
  double[] multipliers() {
    return lagrangian.multipliersAt(from);
  }

  /**
   * The slopes are measured again while the search is far from the constraints, and so moves far.
   */
  private double[] slopesAt(Evaluation found, double distance) {
    if (distance < FAR) {
      return lagrangian.slopes();
    }
    double[] slopes = new Survey(context, found).constraintSlopes();
    Arrays.setAll(slopes, j -> Math.max(slopes[j], lagrangian.slopes()[j] / 10));
    return slopes;
  }

  /**
   * An escape to infinity that breaks the constraints shows only that the weights are too small.
   */
  private boolean goesOn(Ending ending) {
    return switch (ending.cause()) {
      case STOPPED, OVERTAKEN, FAILURES -> false;
      case DIVERGED -> !goal.isSatisfied(ending.best().evaluation());
      default -> true;
    };
  }

  /** Whether the constraints hold, and those with a multiplier are on their limits. */
  private boolean isMet(Evaluation found) {
    double[] gaps = lagrangian.gapsAt(found);
    return goal.isSatisfied(found)
        && (lagrangian.distanceAt(found)
                <= 10 * Math.max(HARD_MARGIN, context.options().stepTolerance())
            || IntStream.range(0, gaps.length).allMatch(j -> gaps[j] <= goal.tolerance(j)));
  }

  private Ending minimize() {
    Options options =
        context.options().toBuilder().initialStep(step).stepTolerance(tolerance).build();
    SearchContext inner = context.with(lagrangian, options);
    Ending ending = LocalSearch.direct(inner).from(inner.driver().resume(from));
    Resolution resolution = inner.resolutionAt(ending.best().evaluation());
    noise = resolution.isCoarse() ? resolution.noise() / resolution.variation() : 0;
    return ending;
  }

  private Ending priced(Ending ending, boolean hasMoved) {
    Evaluation found = ending.best().evaluation();
    double[] guesses = lagrangian.multipliersAt(found);
    List<Limit> active =
        Limit.of(goal.constraints()).stream()
            .filter(
                limit -> {
                  int j = limit.constraint();
                  double near = Math.max(goal.tolerance(j), TOUCHING * lagrangian.slopes()[j]);
                  return limit.sign() * guesses[j] > 0
                      || limit.excess(found.constraints()) >= -near;
                })
            .toList();
    // A round that begins at the last one's point may find its rounded values flat.
    return new Ending(
        hasMoved && ending.cause() == Ending.Cause.FLAT ? Ending.Cause.UNSETTLED : ending.cause(),
        ending.best(),
        ending.step(),
        ending.finalPoll(),
        ending
            .optimality()
            .flatMap(
                linear ->
                    active.isEmpty()
                        ? Optional.of(linear)
                        : new MeasuredMultipliers(
                                context, goal, lagrangian.sign(), context.locate(found), active)
                            .measure()));
  }
}
