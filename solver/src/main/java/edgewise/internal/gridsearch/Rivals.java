package edgewise.internal.gridsearch;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.GridRegion;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.tuning.GridTuning;
import edgewise.problem.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;

/**
 * Gives other settings of some grid variables a search of their own. A switch changes what is best
 * for the other variables, so one trial can misjudge it. This is the extended poll of
 * mixed-variable pattern search, for the settings whose best trials came nearest. A setting is that
 * of the switches, which have two values, or that of all grid variables if there are continuous
 * ones.
 */
final class Rivals {
  private final Explorer explorer;
  private final Frame frame;
  private final UnaryOperator<Centre> finish;
  private final Set<Integer> switches = new TreeSet<>();
  private final Set<Setting> searched = new HashSet<>();
  private final Set<Setting> followed = new HashSet<>();

  /** The model is linear in such variables, so only their own search can place them. */
  private final boolean hasLogarithms;

  private record Setting(Set<Integer> held, List<Double> values) {
    static Setting of(Set<Integer> held, Point point) {
      return new Setting(held, held.stream().map(point::get).toList());
    }
  }

  /** Takes the search that brings the continuous variables at a point to their optimum. */
  Rivals(Explorer explorer, UnaryOperator<Centre> finish) {
    this.explorer = explorer;
    this.finish = finish;
    frame = explorer.frame();
    GridRegion region = frame.region();
    Set<Integer> logarithmic = explorer.context().evaluator().formulas().study().logarithmic();
    hasLogarithms = Arrays.stream(region.grid().continuous()).anyMatch(logarithmic::contains);
    for (int i = 0; i < region.grid().size(); i++) {
      if (region.range(i).doubleMax() - region.range(i).doubleMin() == 1) {
        switches.add(region.grid().position(i));
      }
    }
  }

  /** Returns a better point than the incumbent, if it finds one. */
  Centre challenge(Centre incumbent) {
    Centre best = incumbent;
    if (frame.counts().length == 0) {
      return best;
    }
    if (!switches.isEmpty() && switches.size() < frame.variables()) {
      int count = GridTuning.RIVALS_PER_SWITCH * switches.size();
      best = explorer.centre(explorer.poll(incumbent, flips(incumbent, count)).next());
      best = explorer.prefers(best, incumbent) ? best : challenge(incumbent, switches, count);
    }
    Set<Integer> all = frame.region().grid().grid().steps().keySet();
    boolean goesOn = explorer.space().isMixed() && !explorer.prefers(best, incumbent);
    return goesOn ? challenge(incumbent, all, Math.max(GridTuning.RIVALS, all.size())) : best;
  }

  /** The model's best point for each of its best settings that flip a switch or exchange two. */
  private List<Candidate> flips(Centre incumbent, int count) {
    Box room = frame.withinBounds(Box.everywhere(frame.variables()), incumbent.point());
    Box held = frame.box(GridTuning.FAR, 1).holding(switches);
    IntToDoubleFunction flip = j -> room.min()[j] + room.max()[j];
    List<Box> boxes = new ArrayList<>();
    switches.forEach(j -> boxes.add(held.fixing(j, flip.applyAsDouble(j))));
    for (int on : switches) {
      for (int off : switches) {
        if (flip.applyAsDouble(on) < 0
            && flip.applyAsDouble(off) > 0
            && boxes.size() < GridTuning.FLIPS) {
          boxes.add(held.fixing(on, flip.applyAsDouble(on)).fixing(off, flip.applyAsDouble(off)));
        }
      }
    }
    GridModel model = explorer.modeller().at(incumbent);
    return model
        .ranked(
            boxes.stream()
                .flatMap(box -> model.best(box, GridTuning.FAR, 1, any -> true).stream().limit(1)))
        .stream()
        .limit(count)
        .filter(candidate -> explorer.visits().isNew(incumbent, candidate, 1))
        .toList();
  }

  private Centre challenge(Centre incumbent, Set<Integer> held, int count) {
    GridModel model = explorer.modeller().at(incumbent);
    ToDoubleFunction<Evaluation> lag =
        rival ->
            explorer.modeller().rise(incumbent.evaluation(), rival)
                + GridTuning.PENALTY * model.penalty(rival);
    Set<Evaluation> rivals = new LinkedHashSet<>(nearest(incumbent, held, count, lag));
    if (model.isConstrained()) {
      // One trial seldom meets a constraint that binds, so the next settings are searched in any
      // case.
      rivals.addAll(
          nearest(incumbent, held, 2 * held.size(), rival -> distance(incumbent, held, rival)));
    }
    for (Evaluation rival : rivals) {
      if (!explorer.isStopped() && searched.add(Setting.of(held, rival.point()))) {
        Centre end =
            new GridDescent(
                    explorer, explorer.centre(rival), 1, held, Optional.of(incumbent.evaluation()))
                .run();
        // A descent stops near a nonlinear constraint, and reaching it may gain either way.
        Evaluation found = end.evaluation();
        boolean needsFinish =
            model.isConstrained()
                && explorer.modeller().rise(incumbent.evaluation(), found)
                    < model.penalty(found) + GridTuning.CONTINUOUS_RADIUS * model.slope();
        end = needsFinish || hasLogarithms ? finish.apply(end) : end;
        if (explorer.prefers(end, incumbent)) {
          return end;
        }
      }
    }
    // The model may have given up a rival on the word of far points, so the runner-up is not.
    for (Evaluation runnerUp : nearest(incumbent, held, 1, lag)) {
      if (!explorer.isStopped() && followed.add(Setting.of(held, runnerUp.point()))) {
        Centre end =
            new GridDescent(explorer, explorer.centre(runnerUp), 0, held, Optional.empty()).run();
        if (explorer.prefers(end, incumbent)) {
          return end;
        }
      }
    }
    // A descent stops short of its optimum, which can decide a close race.
    return nearest(incumbent, held, 1, lag).stream()
        .filter(runnerUp -> lag.applyAsDouble(runnerUp) < GridTuning.CLOSE_RACE * model.bend())
        .map(runnerUp -> finish.apply(explorer.centre(runnerUp)))
        .findFirst()
        .orElse(incumbent);
  }

  /** The steps that the held variables differ by, plus a fraction that grows with the distance. */
  private double distance(Centre incumbent, Set<Integer> held, Evaluation rival) {
    double[] change = frame.change(incumbent.point(), rival.point());
    return held.stream().mapToDouble(j -> Math.abs(change[j]) / frame.spacing(j)).sum()
        + 1
        - 1 / (1 + Vectors.norm(change));
  }

  /** For a number of other settings that lag least, the evaluation that does. */
  private List<Evaluation> nearest(
      Centre incumbent, Set<Integer> held, int count, ToDoubleFunction<Evaluation> lag) {
    Set<Setting> seen = new HashSet<>(Set.of(Setting.of(held, incumbent.point())));
    return explorer.visits().valued().stream()
        .map(Visits.Visit::evaluation)
        .sorted(Comparator.comparingDouble(lag))
        .filter(rival -> seen.add(Setting.of(held, rival.point())))
        .limit(count)
        .toList();
  }
}
