package edgewise.internal.outputs;

import static edgewise.internal.tuning.OutputTuning.HARD_MARGIN;
import static edgewise.internal.tuning.OutputTuning.NOISY_RADIUS;
import static edgewise.internal.tuning.OutputTuning.VERDICT_RADIUS;

import edgewise.internal.composite.Composition;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Scales;
import edgewise.internal.search.Divergence;
import edgewise.internal.search.Ending;
import edgewise.internal.search.SearchContext;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.run.Options;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * One local search with models. The trust-region method leads, and a poll of the augmented
 * Lagrangian judges where it settles. What smooth models cannot follow, such as a kink inside the
 * black box or a wall of failures, is left to the {@link LagrangianSearch}.
 */
final class GuidedSearch {
  // A gain below this share of the variation, or this many deviations of the noise, is none.
  private static final double NEGLIGIBLE_SHARE = 1e-12;
  private static final double DEVIATIONS = 4;
  // So many pauses in a row without a gain leave the point to the direct search.
  private static final int PATIENCE = 3;
  // The Lagrangian's weights, as a multiple of the objective's slope or of the penalty's price.
  private static final double STIFFNESS = 10;
  // The direct search takes over with this share of the first step.
  private static final double HANDOVER_STEP = 0.01;

  private final SearchContext context;
  private final ConstrainedMerit goal;
  private final Evaluation start;
  private final Iterate iterate;
  private final TrustSearch trust;
  private final int historyBefore;
  private Optional<Evaluation> noiseMeasuredAt = Optional.empty();
  private double noise;
  private double radius;
  private double[] multipliers;

  GuidedSearch(SearchContext context, ConstrainedMerit goal, Evaluation start) {
    this.context = context;
    this.goal = goal;
    this.start = start;
    historyBefore = context.evaluator().history().all().size();
    iterate = new Iterate(context, new Composition(context.evaluator().formulas()), start);
    trust = new TrustSearch(iterate, new Divergence(context.problem().region(), start.point()));
    radius = context.options().initialStep();
    multipliers = new double[goal.constraints().size()];
  }

  /** Takes whether an earlier search found noise, which is then measured first. */
  Finish run(boolean isNoisy) {
    if (isNoisy) {
      measureNoise(iterate.propose(radius));
    }
    Ending ending = search();
    Evaluation end = ending.best().evaluation();
    // Polls have left a start that showed the models nothing, so those get another chance.
    if (isAtStart()
        && ending.isOwn()
        && context.problem().scales().distance(start.point(), end.point()) > VERDICT_RADIUS) {
      return new GuidedSearch(context, goal, end).run(noise > 0);
    }
    return new Finish(
        ending,
        iterate.context(),
        iterate.models().frame(iterate.evaluation()).lengths(),
        noise,
        multipliers);
  }

  private Ending search() {

    Optional<Ending> ending = Optional.empty();
    Evaluation before = start;
    for (int round = 0, idle = 0; ending.isEmpty(); round++) {
      TrustSearch.Pause pause = trust.run(radius);
      if (pause == TrustSearch.Pause.INTERRUPTED) {
        return interrupted();
      }
      LocalSlopes.setTolerances(iterate.context(), goal, iterate.evaluation());
      if (pause == TrustSearch.Pause.SETTLED
          && iterate.penalty().violation(iterate.evaluation().constraints()) < NOISY_RADIUS) {
        trust.restore(goal);
      }
      Proposal proposal = iterate.propose(Math.max(trust.radius(), NOISY_RADIUS));
      multipliers = proposal.step().multipliers();
      idle = gainFrom(before) > negligibleGain(proposal) ? 0 : idle + 1;
      before = iterate.evaluation();
      ending =
          idle > PATIENCE || round > VerdictTuning.MOST_ROUNDS
              ? Optional.of(handOver(proposal))
              : examine(pause, proposal, idle);
    }
    return ending.get();
  }

  /** Returns the ending, or empty if the trust-region method should go on. */
  private Optional<Ending> examine(TrustSearch.Pause pause, Proposal proposal, int idle) {
    radius = trust.radius();
    if (pause == TrustSearch.Pause.SUSPECT) {
      measureNoise(proposal);
      return Optional.empty();
    }
    if (proposal.followsWall()) {
      return Optional.of(handOver(proposal));
    }
    LagrangianPoll poll = new LagrangianPoll(iterate, proposal, lagrangian(proposal));
    if (trust.interruption().isPresent()) {
      return Optional.of(interrupted());
    }
    LagrangianPoll.Finding finding = poll.finding();
    boolean isDoubtful =
        finding == LagrangianPoll.Finding.ROUGH
            || finding == LagrangianPoll.Finding.TIED
            || idle > 1
            || noise > 0;
    if (isDoubtful && measureNoise(proposal)) {
      return Optional.empty();
    }
    if (finding == LagrangianPoll.Finding.ROUGH
        || (finding == LagrangianPoll.Finding.TIED && isAtStart() && noise == 0)) {
      return Optional.of(handOver(proposal));
    }
    Proposal informed = iterate.propose(VERDICT_RADIUS * context.options().initialStep());
    boolean promises =
        !trust.isSettled(informed)
            && informed.step().gain() > negligibleGain(informed, poll.resolution());
    boolean isHopeless =
        !goal.isSatisfied(iterate.evaluation())
            && informed.step().relaxed()
            && informed.step().gain() <= iterate.hopelessGain(informed);
    if (isHopeless) {
      return conclude(informed, poll);
    }
    // Any multipliers that make the point stationary will do.
    boolean fails = poll.fails(lagrangian(informed)) || poll.fails(lagrangian(proposal));
    if (!fails || (promises && idle == 0)) {
      radius = Math.max(Math.min(2 * informed.length(), informed.radius()), 100 * poll.step());
      return Optional.empty();
    }
    return conclude(informed, poll);
  }

  /** Ends at the centre, unless some other point that this search has seen is clearly better. */
  private Optional<Ending> conclude(Proposal informed, LagrangianPoll poll) {
    Evaluation centre = iterate.evaluation();
    Optional<Evaluation> rival =
        bestSoFar().filter(best -> goal.isSatisfied(best) && goal.prefers(best, centre));
    if (rival.isPresent()
        && (!goal.isSatisfied(centre)
            || -goal.change(centre, rival.get()) > allowance(informed, poll))) {
      iterate.penalty().insistOn(rival.get(), centre);
      iterate.moveTo(rival.get());
      radius = VERDICT_RADIUS * context.options().initialStep();
      return Optional.empty();
    }
    if (!goal.isSatisfied(centre)) {
      return Optional.of(
          informed.step().relaxed() || noise > 0
              ? ending(Ending.Cause.UNSETTLED)
              : handOver(informed));
    }

    Resolution resolution = poll.resolution();
    if (VerdictTuning.DEVIATIONS_LEFT * resolution.noise() > resolution.variation()
        && resolution.isCoarse()) {
      return Optional.of(ending(Ending.Cause.TOO_NOISY));
    }
    // Rounding that was too coarse to measure leaves a model with slopes of 0.
    boolean showsSlopes = noise > 0 || poll.finding() != LagrangianPoll.Finding.TIED;
    context.noise().learn(informed.noise(iterate.models().noise()), centre);
    return Optional.of(
        new Ending(
            resolution.isCoarse() ? Ending.Cause.CONVERGED_TO_NOISE : Ending.Cause.CONVERGED,
            context.locate(centre),
            poll.step(),
            Optional.of(poll.kind()),
            ModelMultipliers.of(iterate, informed, goal, poll.resolution())
                .filter(any -> showsSlopes)));
  }

  /**
   * By how much a point can be better than the optimum, through the constraints' tolerances and the
   * noise.
   */
  private double allowance(Proposal informed, LagrangianPoll poll) {
    double[] multipliers = informed.step().multipliers();
    double[] slopes = iterate.penalty().slopes();
    return 10 * negligibleGain(informed, poll.resolution())
        + poll.resolution().variation() * poll.step() * VerdictTuning.NEGLIGIBLE_SLOPE
        + IntStream.range(0, multipliers.length)
            .mapToDouble(
                j ->
                    2
                        * Math.abs(multipliers[j])
                        * Math.max(goal.tolerance(j), HARD_MARGIN * slopes[j]))
            .sum();
  }

  /**
   * Measures the noise unless that was done near here, and tells whether the models must learn
   * anew.
   */
  private boolean measureNoise(Proposal proposal) {
    if (isNoiseKnownAt(iterate.evaluation())) {
      return false;
    }
    noiseMeasuredAt = Optional.of(iterate.evaluation());
    double share = OutputNoise.measure(iterate, proposal);
    radius = Math.max(radius, 4 * new Resolution(share, 1).stencilWidth());
    boolean isNews = share > 0 || noise > 0;
    noise = share;
    return isNews;
  }

  private boolean isNoiseKnownAt(Evaluation evaluation) {
    Scales scales = iterate.context().problem().scales();
    return noiseMeasuredAt
        .filter(at -> scales.distance(at.point(), evaluation.point()) < VERDICT_RADIUS)
        .isPresent();
  }

  private Ending handOver(Proposal proposal) {
    Options options = context.options();
    LagrangianSearch search =
        new LagrangianSearch(iterate.context(), goal, lagrangian(proposal), iterate.evaluation());
    Ending ending = search.run((isAtStart() ? 1 : HANDOVER_STEP) * options.initialStep(), 0);
    multipliers = search.multipliers();
    noise = isNoiseKnownAt(ending.best().evaluation()) ? noise : search.noise();
    if (ending.cause() == Ending.Cause.FLAT && !isAtStart()) {
      return new Ending(
          Ending.Cause.CONVERGED,
          ending.best(),
          ending.step(),
          ending.finalPoll(),
          ending.optimality());
    }
    return ending;
  }

  private AugmentedLagrangian lagrangian(Proposal proposal) {
    Composition composition = iterate.composition();

    return new AugmentedLagrangian(
        composition.sign(),
        composition.constraints(),
        proposal.step().multipliers(),
        iterate.penalty().slopes(),
        STIFFNESS
            * (proposal.step().relaxed()
                ? Math.max(iterate.penalty().price(), iterate.variation(proposal))
                : iterate.variation(proposal)),
        HARD_MARGIN);
  }

  private Ending interrupted() {
    return ending(trust.interruption().orElseThrow());
  }

  private Ending ending(Ending.Cause cause) {
    return new Ending(
        cause,
        context.locate(bestSoFar().orElse(start)),
        trust.radius(),
        Optional.empty(),
        Optional.empty());
  }

  /** The best evaluation of this search, by the study's own ranking. */
  private Optional<Evaluation> bestSoFar() {
    return goal.best(
        Stream.concat(
            Stream.of(start, iterate.evaluation()),
            context.evaluator().history().all().stream().skip(historyBefore)));
  }

  private boolean isAtStart() {
    return iterate.centre().point().equals(start.point());
  }

  private double gainFrom(Evaluation before) {
    return -iterate.penalty().change(before, iterate.evaluation());
  }

  private double negligibleGain(Proposal proposal) {
    return negligibleGain(proposal, new Resolution(0, iterate.variation(proposal)));
  }

  private double negligibleGain(Proposal proposal, Resolution resolution) {
    return Math.max(
        Math.max(NEGLIGIBLE_SHARE * resolution.variation(), DEVIATIONS * iterate.noise(proposal)),
        context.options().valueTolerance());
  }
}
