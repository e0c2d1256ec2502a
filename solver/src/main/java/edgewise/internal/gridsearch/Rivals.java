package edgewise.internal.gridsearch;

import edgewise.internal.grid.GridRegion;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.tuning.GridTuning;
import edgewise.problem.Point;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Gives other settings of some grid variables a search of their own. A switch changes what is best
 * for the other variables, so one trial can misjudge it. This is the extended poll of
 * mixed-variable pattern search, for the few settings whose best trials came nearest.
 */
final class Rivals {
  private final Explorer explorer;
  private final UnaryOperator<Centre> finish;

  /** The variables that a rival holds: the switches, or all grid variables. */
  private final Set<Set<Integer>> settings = new LinkedHashSet<>();

  private final Set<Setting> searched = new HashSet<>();

  private record Setting(Set<Integer> held, List<Double> values) {
    static Setting of(Set<Integer> held, Point point) {
      return new Setting(held, held.stream().map(point::get).toList());
    }
  }

  /** Takes the search that brings the continuous variables at a point to their optimum. */
  Rivals(Explorer explorer, UnaryOperator<Centre> finish) {
    this.explorer = explorer;
    this.finish = finish;
    GridRegion region = explorer.space().region();
    Set<Integer> switches = new TreeSet<>();
    for (int i = 0; i < region.grid().size(); i++) {
      if (region.range(i).doubleMax() - region.range(i).doubleMin() == 1) {
        switches.add(region.grid().position(i));
      }
    }
    Stream.of(switches, region.grid().grid().steps().keySet())
        .filter(held -> !held.isEmpty() && held.size() < explorer.frame().variables())
        .forEach(settings::add);
  }

  /** Returns a better point than the incumbent, or else that. */
  Centre challenge(Centre incumbent) {
    if (settings.isEmpty() || explorer.frame().counts().length == 0) {
      return incumbent;
    }
    GridModel model = explorer.modeller().at(incumbent);
    ToDoubleFunction<Evaluation> lag =
        rival -> explorer.modeller().rise(incumbent.evaluation(), rival) + model.penalty(rival);
    for (Set<Integer> held : settings) {
      for (Evaluation rival : nearest(incumbent, held, lag)) {
        if (!explorer.isStopped() && searched.add(Setting.of(held, rival.point()))) {
          Centre end =
              new Descent(
                      explorer,
                      explorer.centre(rival),
                      1,
                      held,
                      Optional.of(incumbent.evaluation()))
                  .run();
          boolean needsFinish =
              !explorer.prefers(end, incumbent) && lag.applyAsDouble(end.evaluation()) < 0;
          end = needsFinish ? finish.apply(end) : end;
          if (explorer.prefers(end, incumbent)) {
            return end;
          }
        }
      }
    }
    return incumbent;
  }

  /** The best evaluation of each of the other settings that lag least. */
  private List<Evaluation> nearest(
      Centre incumbent, Set<Integer> held, ToDoubleFunction<Evaluation> lag) {
    Set<Setting> seen = new HashSet<>(Set.of(Setting.of(held, incumbent.point())));
    return explorer.visits().valued().stream()
        .map(Visits.Visit::evaluation)
        .sorted(Comparator.comparingDouble(lag))
        .filter(rival -> seen.add(Setting.of(held, rival.point())))
        .limit(Math.max(GridTuning.RIVALS, held.size()))
        .toList();
  }
}
