package edgewise.internal.evaluation;

import edgewise.internal.coroutine.Caller;
import edgewise.internal.tuning.SearchTuning;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import edgewise.run.Event;
import edgewise.run.Noise;
import edgewise.run.Options;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Predicate;

/** What the options allow a run to spend, and when they call it done. Its clock starts with it. */
public final class Limits {
  private final Options options;
  private final int variables;
  private final Sense sense;
  private final Predicate<Event.Evaluated> callerStops;
  private final long startNanos = System.nanoTime();

  public Limits(Study study, Options options, Caller caller) {
    this.options = options;
    variables = study.region().variables().size();
    sense = study.sense();
    // Asking the caller costs two thread switches, which the default answer is not worth.
    Predicate<Event.Evaluated> test = options.stopWhen();
    boolean isDefault = test.equals(Options.builder().build().stopWhen());
    callerStops = isDefault ? test : event -> caller.call(() -> test.test(event));
  }

  public int maxEvaluations() {
    return options.maxEvaluations().orElse(SearchTuning.BUDGET_PER_VARIABLE * (variables + 1));
  }

  public Duration elapsed() {
    return Duration.ofNanos(System.nanoTime() - startNanos);
  }

  public boolean isTimeUp() {
    return options.maxTime().filter(limit -> elapsed().compareTo(limit) >= 0).isPresent();
  }

  /** Why no further call may begin after a number of them, if none may. */
  Optional<StopCause> beforeCall(int calls) {
    if (calls >= maxEvaluations()) {
      return Optional.of(StopCause.EVALUATIONS);
    }
    return isTimeUp() ? Optional.of(StopCause.TIME) : Optional.empty();
  }

  /** Why the run ends with an evaluation, if it does. */
  Optional<StopCause> after(Event.Evaluated event, History history) {
    boolean asked = callerStops.test(event);
    if (isOnTarget(history)) {
      return Optional.of(StopCause.TARGET);
    }
    return asked ? Optional.of(StopCause.INTERRUPT) : Optional.empty();
  }

  /** One random value cannot show it, so a search for their mean judges its own estimates. */
  boolean isOnTarget(History history) {
    return options.noise() != Noise.RANDOM
        && history.bestSatisfied().filter(best -> reachesTarget(best.value().value())).isPresent();
  }

  /** Whether so many points have failed, and none succeeded, that the objective is given up. */
  boolean isHopeless(History history) {
    return history.best().isEmpty()
        && history.used()
            >= SearchTuning.FIRST_VALUE_PATIENCE
                + SearchTuning.FIRST_VALUE_PATIENCE_PER_VARIABLE * variables;
  }

  private boolean reachesTarget(double value) {
    return options.target().stream()
        .anyMatch(target -> sense == Sense.MINIMIZE ? value <= target : value >= target);
  }
}
