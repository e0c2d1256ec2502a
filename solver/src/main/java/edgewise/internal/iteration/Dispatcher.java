package edgewise.internal.iteration;

import edgewise.internal.evaluation.Call;
import edgewise.internal.evaluation.Evaluator;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.space.FeasiblePoint;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Evaluates the rounds of an asynchronous run, so that no worker waits for another. A free worker
 * gets the round's next point, else the strategy's spare point, else a random one at the round's
 * distance. A round ends as soon as its strategy is satisfied, and what is then under way becomes
 * an extra trial of whichever iteration is open when it finishes.
 */
final class Dispatcher {
  // One evaluation that hangs must not make the other workers spend the budget on random points.
  private static final long RANDOM_POINTS_PER_WORKER = 4;

  // A shorter one can gain only by rounding, and each such gain would put off the verdict.
  private static final double SHORTEST_RANDOM_STEP = 1e-6;

  // On a grid the near points are soon all known, so each known one lengthens the later draws.
  private static final double WIDENING = 1.2;

  private final Evaluator evaluator;
  private final Map<Call, FeasiblePoint> underWay = new LinkedHashMap<>();

  Dispatcher(Evaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Evaluates a search's start, and some points near it meanwhile. */
  Optional<Evaluation> start(FeasiblePoint start, Iterator<FeasiblePoint> nearby) {
    forget();
    Call call = evaluator.begin(start.point());
    long allowed = RANDOM_POINTS_PER_WORKER * evaluator.workers();
    while (!call.isFinished()) {
      while (isFree() && allowed-- > 0 && nearby.hasNext()) {
        begin(nearby.next());
      }
      if (!evaluator.finishNext()) {
        break;
      }
    }
    return call.evaluation();
  }

  /** Keeps what is under way from the next search, which it would pull away from its start. */
  void forget() {
    underWay.clear();
  }

  /** Returns the trials of those points of a round that finished before it ended, in its order. */
  List<TrialStep> round(Iteration iteration, Strategy strategy, List<FeasiblePoint> points) {
    Round round = new Round(iteration, strategy, points);
    round.collect();
    while (!round.isOver()) {
      round.fillWorkers();
      if (!round.isOver() && !evaluator.finishNext()) {
        break;
      }
      round.collect();
    }
    return round.trials();
  }

  private boolean isFree() {
    return evaluator.hasFreeWorker() && evaluator.stop().isEmpty();
  }

  private Call begin(FeasiblePoint point) {
    Call call = evaluator.begin(point.point());
    underWay.putIfAbsent(call, point);
    return call;
  }

  private final class Round {
    private final Iteration iteration;
    private final Strategy strategy;
    private final List<FeasiblePoint> points;
    private final List<Call> calls = new ArrayList<>();
    private int randomPoints;
    private double reach = 1;

    Round(Iteration iteration, Strategy strategy, List<FeasiblePoint> points) {
      this.iteration = iteration;
      this.strategy = strategy;
      this.points = points;
    }

    boolean isOver() {
      boolean mayEnd = calls.size() == points.size() || !strategy.beginsWholeRounds();
      return isComplete() || (mayEnd && strategy.isSatisfied(iteration));
    }

    void fillWorkers() {
      while (isFree() && calls.size() < points.size()) {
        calls.add(begin(points.get(calls.size())));
      }
      collect();
      while (isFree() && !isOver()) {
        Optional<FeasiblePoint> spare = strategy.spare(iteration).or(this::randomPoint);
        if (spare.isEmpty()) {
          return;
        }
        // A point that is known already would never free its worker.
        if (begin(spare.get()).isFinished()) {
          randomPoints++;
          reach *= WIDENING;
          collect();
          if (!mayDraw()) {
            return;
          }
        }
      }
    }

    void collect() {
      underWay.forEach(
          (call, end) -> call.evaluation().ifPresent(found -> iteration.addExtra(end, found)));
      underWay.keySet().removeIf(Call::isFinished);
    }

    List<TrialStep> trials() {
      List<TrialStep> trials = new ArrayList<>();
      for (int i = 0; i < calls.size(); i++) {
        FeasiblePoint end = points.get(i);
        calls.get(i).evaluation().ifPresent(found -> trials.add(iteration.add(end, found)));
      }
      return trials;
    }

    private boolean isComplete() {
      return calls.size() == points.size() && calls.stream().allMatch(Call::isFinished);
    }

    private boolean mayDraw() {
      return randomPoints < RANDOM_POINTS_PER_WORKER * evaluator.workers();
    }

    private Optional<FeasiblePoint> randomPoint() {
      if (!mayDraw()) {
        return Optional.empty();
      }
      FeasiblePoint model = points.get(randomPoints++ % points.size());
      double length = Vectors.norm(iteration.stepTo(model));
      return length < SHORTEST_RANDOM_STEP
          ? Optional.empty()
          : iteration.randomPoint(reach * length);
    }
  }
}
