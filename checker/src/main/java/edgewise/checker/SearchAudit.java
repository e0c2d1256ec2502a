package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Follows one search from its start: the iterate, the step, and what each poll has shown. */
final class SearchAudit {
  // A run tests its decrease and its last step in doubles, which may be off by this share.
  private static final Fraction ROUNDING = Fraction.powerOfTwo(-50);

  private static final String ADAPTIVE =
      "the poll was adaptive: its cone had too many rays to follow them all";

  private final Rules rules;
  private final Cones cones;
  private final @Nullable Patterns patterns;
  private final Ledger ledger;
  private final Vector origin;
  private final Fraction firstStep;
  private Fraction tolerance;
  private Trial centre;
  private @Nullable Iteration previous;

  /** The step is the first one times this power of the contraction factor. */
  private int power;

  private int leastPower;
  private int greatestPower;

  /** Whether the last iteration is a failed poll that looked wherever it could. */
  private boolean settled;

  private @Nullable Iteration lastPoll;
  private int idleRounds;

  SearchAudit(Trial start, Fraction firstStep, Setup setup, Ledger ledger) {
    rules = setup.rules();
    cones = setup.cones();
    patterns = setup.patterns();
    this.firstStep = firstStep;
    this.ledger = ledger;
    tolerance = rules.tolerance();
    origin = start.x();
    centre = start;
  }

  /** Takes another tolerance than the rules'. */
  void endAt(Fraction step) {
    tolerance = step;
  }

  /** The last poll that had a trial. */
  Optional<Iteration> lastPoll() {
    return Optional.ofNullable(lastPoll);
  }

  String lastStep() {
    return RoundedCone.brief((previous == null ? firstStep : previous.step()).approximate());
  }

  Trial centre() {
    return centre;
  }

  /** Whether the search ends in a failed poll around a point, at a step within the tolerance. */
  boolean convergedAt(Trial point) {
    Fraction last = tolerance.times(Fraction.ONE.plus(ROUNDING));
    return previous != null
        && settled
        && previous.centre().x().isEqualTo(point.x())
        && (cones.dimension() == 0 || previous.step().compareTo(last) <= 0);
  }

  /** Judges an iteration, after which the iterate is x. */
  void judge(Iteration iteration, Vector x) {
    checkStep(iteration.step());
    Trial next =
        x.isEqualTo(centre.x())
            ? centre
            : iteration.trials().stream()
                .filter(trial -> trial.x().isEqualTo(x))
                .findFirst()
                .orElse(new Trial(x, null));
    checkDecrease(iteration, next);
    if (patterns == null && iteration.poll() == Iteration.Poll.ADAPTIVE) {
      ledger.skip(Claim.COMPLETE_GENERATORS, ADAPTIVE);
    }
    boolean whole = false;
    if (patterns != null) {
      whole = patterns.check(iteration);
      checkPoll(iteration, next, whole);
      if (!x.isEqualTo(centre.x())) {
        patterns.checkIterate(x, origin, firstStep, leastPower, greatestPower);
      }
    }
    settled = iteration.isFailedPoll() && hasLooked(iteration, whole);
    countRound(iteration);
    centre = next;
    previous = iteration;
  }

  /** Successes at one step size are finitely many, so polls recur unless search steps can idle. */
  private void countRound(Iteration iteration) {
    boolean polled = iteration.poll() != Iteration.Poll.NONE;
    lastPoll = polled && !iteration.trials().isEmpty() ? iteration : lastPoll;
    idleRounds = polled || iteration.success() ? 0 : idleRounds + 1;
    rules
        .idleRounds()
        .ifPresent(
            most ->
                ledger.require(
                    Claim.RECURRING_POLLS,
                    idleRounds <= most,
                    "more than %d rounds of search steps fail in a row",
                    most));
  }

  /** A failed poll without a trial shows nothing, unless it had nowhere to go. */
  private boolean hasLooked(Iteration poll, boolean whole) {
    if (cones.dimension() == 0
        || poll.trials().stream().anyMatch(trial -> !trial.x().isEqualTo(centre.x()))) {
      return true;
    }
    boolean confined =
        poll.poll() == Iteration.Poll.GENERATORS
            && !poll.cones().isEmpty()
            && poll.cones().stream()
                .allMatch(
                    cone ->
                        (whole || cone.isPoint()) && cones.isNear(cone, centre.x(), poll.step()));
    ledger.require(
        Claim.CONTRACTIONS,
        confined || rules.strict() || !cones.hasRoom(centre.x(), poll.step()),
        "a poll failed without a trial, though a whole step is feasible");
    return confined;
  }

  /** Figure 3.5. A round of search steps that fails is the first part of the next iteration. */
  private void checkStep(Fraction step) {
    if (previous == null) {
      ledger.require(
          Claim.STEP_UPDATES, step.isEqualTo(firstStep), "the first step is not the declared one");
      return;
    }
    OptionalInt change = rules.power(step.over(previous.step()));
    ledger.require(
        Claim.STEP_UPDATES,
        change.isPresent(),
        "the step changed by no allowed power of %s",
        rules.contraction());
    int shrinks = previous.step().compareTo(step);
    ledger.require(
        Claim.CONTRACTIONS,
        shrinks <= 0 || previous.isFailedPoll(),
        "the step shrank without a failed poll");
    ledger.require(
        Claim.STEP_UPDATES,
        shrinks > 0 || !previous.isFailedPoll(),
        "the step did not shrink after a failed poll");
    ledger.require(
        Claim.STEP_UPDATES, shrinks >= 0 || previous.success(), "the step grew without a success");
    power += change.orElse(0);
    leastPower = Math.min(leastPower, power);
    greatestPower = Math.max(greatestPower, power);
  }

  private void checkDecrease(Iteration iteration, Trial next) {
    boolean stays = next.x().isEqualTo(centre.x());
    ledger.require(
        Claim.DECREASE,
        stays || next.beats(centre),
        "the next iterate is not a trial point with a better value");
    Fraction decrease = rules.nested() ? Fraction.ZERO : iteration.decrease();
    Fraction value = centre.value();
    Fraction doubt =
        value == null || decrease.signum() == 0
            ? Fraction.ZERO
            : value.abs().plus(decrease).times(ROUNDING);
    if (iteration.success()) {
      ledger.require(
          Claim.DECREASE,
          !stays && next.beats(centre, decrease.minus(doubt)),
          "a success improves by less than the decrease asked for");
    } else if (iteration.isFailedPoll()) {
      boolean failed =
          iteration.trials().stream().noneMatch(trial -> trial.beats(centre, decrease.plus(doubt)));
      ledger.require(
          Claim.CONTRACTIONS, failed, "a poll counts as failed, though a trial point improves");
    } else if (rules.nested()) {
      ledger.require(Claim.DECREASE, stays, "the iterate moved without a success");
    }
  }

  /** A poll must be whole if it fails, and under Hypothesis 5 whenever the iterate moves. */
  private void checkPoll(Iteration iteration, Trial next, boolean allTried) {
    boolean strong = rules.reach() != null && iteration.success();
    if (!strong && !iteration.isFailedPoll()) {
      return;
    }
    Claim claim = strong ? Claim.COMPLETE_POLLING : Claim.CONTRACTIONS;
    if (iteration.poll() == Iteration.Poll.ADAPTIVE) {
      ledger.skip(claim, ADAPTIVE);
      ledger.skip(Claim.NESTED_CONES, ADAPTIVE);
      return;
    }
    if (rules.strict() && !allTried) {
      ledger.skip(claim, "a poll point was left out, as strict feasibility may require");
    }
    ledger.require(
        claim,
        !iteration.cones().isEmpty() && (allTried || rules.strict()),
        "a feasible poll point was not tried");
    ledger.require(
        strong ? claim : Claim.NESTED_CONES,
        !rules.nested() || cones.areNested(iteration.cones(), centre.x()),
        "the poll lacks the cone for some radius up to %s",
        rules.nestedRadius());
    boolean best = !strong || iteration.trials().stream().noneMatch(trial -> trial.beats(next));
    ledger.require(claim, best, "a trial point is better than the next iterate");
  }

  /** Takes the trials of an iteration that the run's end cut short. */
  void finish(List<Trial> unfinished) {
    settled &= unfinished.isEmpty();
    if (patterns == null) {
      return;
    }
    if (!unfinished.isEmpty()) {
      Optional<Fraction> step = patterns.stepOf(centre.x(), unfinished, nextSteps());
      step.ifPresent(this::checkStep);
      ledger.require(
          Claim.INTEGRAL_PATTERNS,
          step.isPresent(),
          "the trials after the last iteration fit no step that could come next");
    }
    ledger.add(patterns.lattice(origin, firstStep, leastPower, greatestPower));
  }

  /** The steps that the update rules allow after the last iteration, the nearest first. */
  private Stream<Fraction> nextSteps() {
    if (previous == null) {
      return Stream.of(firstStep);
    }
    Fraction step = previous.step();
    int most = Math.min(rules.maxPower(), Limits.POWERS);
    IntStream powers =
        previous.isFailedPoll()
            ? IntStream.rangeClosed(1, most)
            : IntStream.rangeClosed(0, previous.success() ? most : 0).map(k -> -k);
    return powers.mapToObj(k -> step.times(rules.contraction().power(k)));
  }
}
