package edgewise.cli.solve;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.Words;
import edgewise.cli.common.WorkLine;
import edgewise.io.internal.Hints;
import edgewise.problem.Outcome;
import edgewise.run.Event;
import edgewise.run.Listener;
import edgewise.run.Options;
import java.time.Duration;
import java.util.Locale;

/**
 * Shows a run on stderr. A terminal gets one line that is rewritten; a log gets a line after two
 * seconds and then ever more rarely; and --verbose gets a line for each iteration.
 */
final class Progress implements Listener {
  private static final Duration REDRAW = Duration.ofMillis(100);
  private static final Duration FIRST_LINE = Duration.ofSeconds(2);
  private static final Duration LONGEST_SILENCE = Duration.ofMinutes(10);
  private static final int DIGITS = 8;

  private final Terminal terminal;
  private final Options options;
  private final WorkLine work;
  private int budget;
  private int evaluations;
  private double best = Double.NaN;
  private double latestMiss;
  private double bestMiss;
  private double step;
  private boolean hasFailed;
  private Duration due;

  // The pace is measured between lines, since a journal replays its evaluations in no time.
  private int evaluationsShown;
  private Duration timeShown = Duration.ZERO;
  private double secondsEach;

  Progress(Terminal terminal, Options options) {
    this.terminal = terminal;
    this.options = options;
    work = new WorkLine(terminal);
    step = options.initialStep();
    due = terminal.isLive() ? REDRAW : FIRST_LINE;
  }

  @Override
  public void on(Event event) {
    if (event instanceof Event.Started started) {
      budget = started.maxEvaluations();

      terminal.detail(
          "searching "
              + Words.count(started.dimension(), "dimension")
              + " with up to "
              + Words.count(budget, "evaluation"));
    } else if (event instanceof Event.Assessed assessed) {
      latestMiss = assessed.assessment().isSatisfied() ? 0 : assessed.assessment().violation();
    } else if (event instanceof Event.Evaluated evaluation) {
      evaluated(evaluation);
    } else if (event instanceof Event.Iterated iteration) {
      step = iteration.step();
      if (terminal.isVerbose()) {
        terminal.detail(describe(iteration));
      }
    } else if (event instanceof Event.Working working) {
      work.show(working.task());
      // Preparing says nothing of the pace.
      timeShown = evaluations == 0 ? working.elapsed() : timeShown;
    } else if (event instanceof Event.Finished) {
      terminal.status("");
    }
  }

  private void evaluated(Event.Evaluated evaluation) {
    evaluations++;
    if (evaluation.outcome() instanceof Outcome.Value value && evaluation.best()) {
      best = value.value();
      bestMiss = latestMiss;
    } else if (evaluation.outcome() instanceof Outcome.Failure failure) {
      failed(evaluation.number(), failure);
    }
    Duration now = evaluation.elapsed();
    if (now.compareTo(due) >= 0 && !terminal.isVerbose()) {
      measurePace(now);
      terminal.status(line(now));
      due = now.plus(terminal.isLive() ? REDRAW : min(now, LONGEST_SILENCE));
    }
  }

  private void failed(int number, Outcome.Failure failure) {
    String message = "evaluation " + number + " failed: " + Hints.printable(failure.cause());
    if (hasFailed) {
      terminal.detail(message);
    } else {
      terminal.warn(message);
    }
    hasFailed = true;
  }

  private void measurePace(Duration now) {
    double latest = now.minus(timeShown).toNanos() / 1e9 / (evaluations - evaluationsShown);
    secondsEach = evaluationsShown == 0 ? latest : (secondsEach * 3 + latest) / 4;
    evaluationsShown = evaluations;
    timeShown = now;
  }

  private String line(Duration now) {
    Duration left = Duration.ofSeconds((long) (secondsEach * (budget - evaluations)));
    Duration allowed = options.maxTime().map(limit -> limit.minus(now)).orElse(left);
    return "%s/%s evaluations  best %s  step %s  at most %s left"
        .formatted(
            evaluations, budget, bestSoFar(), Words.number(step, 2), time(min(left, allowed)));
  }

  private String describe(Event.Iterated iteration) {
    String kind = iteration.directions() == 0 ? "search" : "poll of " + iteration.directions();
    return String.format(
        Locale.ROOT,
        "iteration %-5d evaluations %-6d best %-15s step %-8s working set %-3d %s%s, %s",
        iteration.number(),
        iteration.evaluations(),
        bestSoFar(),
        Words.number(step, 2),
        iteration.workingSet(),
        iteration.degenerate() ? "degenerate " : "",
        kind,
        iteration.success() ? "moved" : "stayed");
  }

  private String bestSoFar() {
    String miss = bestMiss > 0 ? " (violation " + Words.number(bestMiss, 2) + ")" : "";
    return Double.isNaN(best) ? "none" : Words.number(best, DIGITS) + miss;
  }

  private static String time(Duration time) {
    if (time.toDays() > 1) {
      return time.toDays() + " days";
    }
    if (time.toHours() > 0) {
      return time.toHours() + " h " + time.toMinutesPart() + " min";
    }
    return time.toMinutes() > 1 ? time.toMinutes() + " min" : Math.max(time.toSeconds(), 0) + " s";
  }

  private static Duration min(Duration a, Duration b) {
    return a.compareTo(b) <= 0 ? a : b;
  }
}
