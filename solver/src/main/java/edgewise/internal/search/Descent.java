package edgewise.internal.search;

import static edgewise.internal.tuning.VerdictTuning.CRAWLING_POLLS;
import static edgewise.internal.tuning.VerdictTuning.DEVIATIONS_LEFT;
import static edgewise.internal.tuning.VerdictTuning.MOST_ROUNDS;
import static edgewise.internal.tuning.VerdictTuning.NEGLIGIBLE_NOISE;
import static edgewise.internal.tuning.VerdictTuning.NEGLIGIBLE_SLOPE;
import static edgewise.internal.tuning.VerdictTuning.OUTGROWN;
import static edgewise.internal.tuning.VerdictTuning.SETTLED_GAIN;
import static edgewise.internal.tuning.VerdictTuning.SLOPE_CLARITY;
import static edgewise.internal.tuning.VerdictTuning.SUSPECT_ERROR;

import edgewise.internal.evidence.FinalPoll;
import edgewise.internal.evidence.PollEvidence;
import edgewise.internal.evidence.Resolution;
import edgewise.internal.iteration.EvaluatedPoint;
import edgewise.internal.iteration.Iteration;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.region.Scales;
import edgewise.internal.remedy.BundleSearch;
import edgewise.internal.remedy.NewtonStep;
import edgewise.internal.search.Ending.Cause;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import java.util.Optional;

/**
 * One local search as a whole. It runs a {@link DirectSearch}, examines where that halts, and
 * applies the remedy that the values call for, until they show a local optimum or nothing helps.
 */
final class Descent {
  private final Progress progress;
  private final Rescaling rescaling;
  private final Options options;
  private Phase phase = Phase.MODEL_LEADS;
  private Optional<Bundled> bundled = Optional.empty();

  /** What follows an examination. */
  private sealed interface Next {}

  private enum Again implements Next {
    /** A whole search from the best point. */
    SEARCH,
    /** Polls at the last step size around the best point. */
    POLL
  }

  private record End(Cause cause) implements Next {}

  /** A local optimum, once a poll has failed at the best point without a gain that matters. */
  private record Optimum(Cause cause, Optional<Result.Optimality> optimality) implements Next {}

  /** What the bundle method found, where, in which scales, and whether it got anywhere. */
  private record Bundled(
      BundleSearch.Finding finding, Evaluation at, Scales scales, boolean gained) {
    boolean isProof() {
      return finding == BundleSearch.Finding.STATIONARY || finding == BundleSearch.Finding.AT_KINK;
    }

    /** Whether a model would get no further from there. */
    boolean isRough() {
      return finding != BundleSearch.Finding.STATIONARY;
    }
  }

  Descent(SearchContext context, EvaluatedPoint start) {
    progress = new Progress(context, start);
    rescaling = new Rescaling(progress);
    options = context.options();
  }

  Ending run() {
    Halt halt = progress.search(rescaling.prepare(), phase);
    for (int round = 1; round < MOST_ROUNDS; round++) {
      Next next = examine(halt);
      if (isVerdict(next) && rescaling.shrinkIfDwarfing()) {
        next = Again.SEARCH;
      }
      if (next instanceof End end) {
        return progress.ending(end.cause(), halt, multipliersOfModel(halt, end));
      }
      if (next instanceof Optimum optimum) {
        Evaluation judged = progress.best();
        halt = halt.isFailedPollAt(judged) ? halt : progress.confirm();
        if (halt.isFailedPollAt(progress.best()) && isNear(judged)) {
          return progress.ending(optimum.cause(), halt, optimum.optimality());
        }
      } else {
        halt = next == Again.POLL ? progress.poll() : progress.search(progress.best(), phase);
      }
    }
    return progress.ending(Cause.ROUGH, halt, Optional.empty());
  }

  private static boolean isVerdict(Next next) {
    return next instanceof Optimum
        || next.equals(new End(Cause.ROUGH))
        || next.equals(new End(Cause.AT_WALL));
  }

  private Next examine(Halt halt) {
    return switch (halt.cause()) {
      case STOPPED -> new End(Cause.STOPPED);
      case OVERTAKEN -> new End(Cause.OVERTAKEN);
      case DIVERGED -> new End(Cause.DIVERGED);
      case OUTGROWN -> {
        rescaling.follow(halt.best().point());
        yield Again.SEARCH;
      }
      case NOISE -> finishInNoise();
      case CRAWLING -> progress.measureNoise() ? afterNoise() : followKinks();
      case MOVING ->
          bundled.filter(this::stillHolds).filter(Bundled::isRough).isPresent()
              ? followKinks()
              : Again.SEARCH;
      case POLL_FAILED -> judge(halt.finalPoll().orElseThrow());
    };
  }

  private Next judge(FinalPoll last) {
    Iteration poll = last.iteration();
    Evaluation centre = poll.centre().evaluation();
    Resolution resolution = progress.context().resolutionAt(centre);
    if (progress.gainFrom(centre) > enough(resolution)) {
      return Again.SEARCH;
    }
    if (mayBeRounded(poll, resolution) && progress.measureNoise()) {
      return afterNoise();
    }
    if (poll.isFlat() && progress.gain() == 0) {
      return rescaling.probeIfDue() ? Again.SEARCH : new End(Cause.FLAT);
    }
    if (resolution.isCoarse()) {
      return finishInNoise();
    }
    // Noise that was found after the step had passed it leaves this poll without meaning.
    boolean tooShort = poll.size() < progress.context().toleranceAt(centre) / SUSPECT_ERROR;
    return tooShort ? Again.POLL : weigh(last, resolution);
  }

  /** Reads the poll's own values, which the noise is too fine to spoil. */
  private Next weigh(FinalPoll last, Resolution resolution) {
    EvaluatedPoint centre = last.iteration().centre();
    PollEvidence evidence = new PollEvidence(progress.context().driver(), last, resolution);
    PollEvidence.Finding finding = evidence.examine();
    if (evidence.mayBeNoise(finding) && progress.measureNoise()) {
      return afterNoise();
    }
    if (rescaling.shrink(last.iteration(), evidence.unexplained(finding), resolution)) {
      return Again.SEARCH;
    }
    // Values that all tie can hide any change below the least that the objective has shown.
    double hidden =
        last.iteration().isFlat()
            ? progress.context().variation().leastChange(centre.evaluation())
            : 0;
    return switch (finding) {
      case NO_VALUES -> new End(Cause.FAILURES);
      case ROUGH, WALL -> followKinks();
      case DESCENT, STATIONARY ->
          rescaling.probeIfDue() || progress.gainFrom(centre.evaluation()) > enough(resolution)
              ? Again.SEARCH
              : new Optimum(
                  Cause.CONVERGED,
                  progress
                      .multipliersAt(centre.location())
                      .ifSupported(evidence.gradient(), evidence.perturbedGradients(hidden)));
    };
  }

  /** Equal values are the rounding of doubles if any two values at hand are nearly as close. */
  private boolean mayBeRounded(Iteration poll, Resolution resolution) {
    double fine =
        Math.max(SLOPE_CLARITY * resolution.noise(), NEGLIGIBLE_NOISE * resolution.variation());
    return poll.trials().stream().anyMatch(trial -> trial.change() == 0)
        && progress.context().variation().leastChange(poll.centre().evaluation()) > fine;
  }

  private Next afterNoise() {
    return progress.resolution().isCoarse() ? finishInNoise() : Again.POLL;
  }

  /** Takes the Newton step of a wide stencil, and the multipliers at that step's end. */
  private Next finishInNoise() {
    Evaluation centre = progress.best();
    Resolution resolution = progress.resolution();
    Optional<NewtonStep> newton =
        NewtonStep.of(progress.context().driver(), progress.open(), resolution);
    if (newton.filter(NewtonStep::isInterior).isEmpty()
        && progress.gainFrom(centre) > enough(resolution)) {
      return Again.SEARCH;
    }
    if (newton.isEmpty()) {
      // One line can miss most of the noise by chance.
      return progress.measureNoise() ? finishInNoise() : followKinks();
    }
    if (DEVIATIONS_LEFT * resolution.noise() > resolution.variation()) {
      return new End(Cause.TOO_NOISY);
    }
    NewtonStep step = newton.get();
    return new Optimum(
        Cause.CONVERGED_TO_NOISE,
        progress.multipliersAt(step.end()).ifSupported(step.gradient(), step.perturbedGradients()));
  }

  /**
   * Runs the bundle method, and looks again where it ends. Its finding is the verdict if the search
   * comes back to it, but where it got nowhere, polls at every step size get a turn first.
   */
  private Next followKinks() {
    Optional<Bundled> last = bundled.filter(this::stillHolds);
    if (last.isEmpty()) {
      Resolution resolution = progress.resolution();
      BundleSearch search =
          new BundleSearch(
              progress.context().driver(), resolution, progress.open(), enough(resolution));
      Evaluation from = progress.best();
      BundleSearch.Finding finding = search.run();
      boolean gained = progress.gainFrom(from) > NEGLIGIBLE_SLOPE * resolution.variation();
      bundled = Optional.of(new Bundled(finding, progress.best(), scales(), gained));
      return Again.POLL;
    }
    if (last.get().isProof()) {
      return new Optimum(
          last.get().isRough() ? Cause.CONVERGED_AT_KINK : Cause.CONVERGED, Optional.empty());
    }
    if (last.get().finding() == BundleSearch.Finding.AT_WALL) {
      return new End(Cause.AT_WALL);
    }
    boolean pollsHadTheirTurn = phase == Phase.POLL_LEADS || options.search() == Search.NONE;
    phase = Phase.POLL_LEADS;
    return pollsHadTheirTurn || last.get().gained() ? new End(Cause.ROUGH) : Again.SEARCH;
  }

  /** A proof is about its own point. Where nothing was proved, only real progress is news. */
  private boolean stillHolds(Bundled found) {
    boolean isSlight =
        progress.gainFrom(found.at()) <= NEGLIGIBLE_SLOPE * progress.resolution().variation();
    return found.scales().equals(scales())
        && (isNear(found.at()) || (!found.isProof() && isSlight));
  }

  private Scales scales() {
    return progress.context().problem().scales();
  }

  /**
   * Whether the best point gains no more on an earlier one than a few steps of the user's tolerance
   * can. The longer steps that noise calls for can gain far more than the noise.
   */
  private boolean isNear(Evaluation earlier) {
    Resolution resolution = progress.resolution();
    double fewSteps = CRAWLING_POLLS * resolution.variation() * options.stepTolerance();
    double settled = Math.max(enough(resolution), SETTLED_GAIN * resolution.variation());
    return progress.gainFrom(earlier) <= Math.max(settled, fewSteps);
  }

  /** The gain that is not worth another search. */
  private double enough(Resolution resolution) {
    return Math.max(resolution.negligibleGain(), options.valueTolerance() / 2);
  }

  private Optional<Result.Optimality> multipliersOfModel(Halt halt, End end) {
    return halt.gradient()
        .filter(gradient -> end.cause() == Cause.STOPPED)
        .map(gradient -> progress.multipliersAt(halt.best().location()).of(gradient));
  }
}
