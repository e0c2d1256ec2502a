package edgewise.internal.evaluation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.internal.merit.Evaluation;
import edgewise.internal.merit.Formulas;
import edgewise.internal.merit.Merit;
import edgewise.internal.tuning.VerdictTuning;
import edgewise.problem.Grid;
import edgewise.problem.Outcome;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Sense;
import edgewise.problem.Study;
import edgewise.run.Cache;
import edgewise.run.Options;
import edgewise.testing.DirectCaller;
import edgewise.testing.MemoryCache;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class EvaluatorTest {
  private static final Outcome FAILURE = new Outcome.Failure("diverged");

  private final List<Integer> calls = new ArrayList<>();
  private final MemoryCache cache = new MemoryCache();
  private final Options.Builder options = Options.builder().cache(cache);
  private Function<Point, Outcome> objective = point -> Outcome.of(point.get(0));
  private Requests requests;

  @Test
  void paysForAPointOnceAndNeverForAnInfeasibleOne() {
    Evaluator evaluator = evaluator();
    assertThat(evaluate(evaluator, 2, 1, 2)).isEqualTo(values(2, 1, 2));
    assertThat(evaluate(evaluator, 1)).isEqualTo(values(1));
    assertThatThrownBy(() -> evaluate(evaluator, 3, -1)).hasMessageContaining("outside");
    assertThat(calls).containsExactly(1, 2);
  }

  @Test
  void workersNeverExceedTheBudget() {
    options.workers(3).maxEvaluations(6);
    Evaluator evaluator = evaluator();
    assertThat(evaluate(evaluator, 1, 2, 3, 4, 5, 6, 7)).isEqualTo(values(1, 2, 3, 4, 5, 6));
    assertThat(evaluator.stop()).hasValue(StopCause.EVALUATIONS);
    assertThat(calls).hasSize(6);
  }

  @Test
  void ofEqualValuesTheFirstAskedForIsTheBest() {
    options.workers(2);
    objective = point -> Outcome.of(0);
    Evaluator evaluator = evaluator();
    evaluate(evaluator, 5, 6);
    assertThat(evaluator.history().best().orElseThrow().point()).isEqualTo(Point.of(5));
  }

  @Test
  void aFurtherStartSeesAllItsOwnValuesAndABoundedNumberOfOthers() {
    int kept = VerdictTuning.VALUES_FROM_OTHER_STARTS;
    options.maxEvaluations(10 * kept);
    Evaluator evaluator = evaluator();
    History history = evaluator.history();
    evaluate(evaluator, IntStream.range(0, 3 * kept).asDoubleStream().toArray());
    history.furtherStart(
        () -> {
          evaluate(evaluator, IntStream.range(3 * kept, 5 * kept).asDoubleStream().toArray());
          assertThat(history.recent()).isEqualTo(history.all().subList(2 * kept, 5 * kept));
        });
    assertThat(history.recent()).hasSize(5 * kept);
  }

  @Test
  void anEvaluationThatAKillCutOffGetsItsNumberAgain() {
    store(1, 1, Outcome.of(1));
    store(3, 3, Outcome.of(3));
    Evaluator evaluator = evaluator();
    assertThat(evaluate(evaluator, 1, 2, 3, 4)).isEqualTo(values(1, 2, 3, 4));
    assertThat(calls).containsExactly(2, 4);
    assertThat(evaluator.calls()).isEqualTo(4);
  }

  @Test
  void nothingButFailuresEndTheRun() {
    objective = point -> FAILURE;
    Evaluator evaluator = evaluator();
    evaluate(evaluator, IntStream.range(0, 100).asDoubleStream().toArray());
    assertThat(evaluator.stop()).hasValue(StopCause.NO_VALUE);
    assertThat(evaluator.failures()).containsOnly("diverged").hasSizeLessThan(30);
  }

  @Test
  void storedFailuresAreRepeatedOnRequestAndThenStayMended() {
    store(1, 1, FAILURE);
    store(2, 2, FAILURE);
    assertThat(evaluate(evaluator(), 1)).containsExactly(FAILURE);
    for (int run = 0; run < 2; run++) {
      Evaluator evaluator = evaluator();
      evaluator.repeatFailures();
      assertThat(evaluate(evaluator, 1)).isEqualTo(values(1));
      assertThat(calls).containsExactly(3, 4);
    }
  }

  @Test
  void aSearchCatchesUpWithAnotherRunButNeverSeesItsOwnFuture() {
    store(1, 9, Outcome.of(9));
    store(2, 3, Outcome.of(3));
    store(3, -1, Outcome.of(-1));
    Evaluator evaluator = evaluator();
    evaluate(evaluator, 9);
    assertThat(evaluator.adoptPast()).isEmpty();
    evaluate(evaluator, 8);
    assertThat(evaluator.adoptPast().map(Evaluation::point)).hasValue(Point.of(3));
    assertThat(evaluator.history().best().orElseThrow().point()).isEqualTo(Point.of(3));
  }

  /** Answers all open requests, newest first, whenever the evaluator waits. */
  private final class Answering extends DirectCaller {
    @Override
    public void pause() {
      Map<Integer, Point> open = requests.takeNew();
      calls.addAll(open.keySet());
      new TreeMap<>(open)
          .descendingMap()
          .forEach(
              (number, point) -> {
                Outcome outcome = objective.apply(point);
                cache.store(new Cache.Entry(number, point, outcome));
                requests.answer(number, Outputs.of(outcome));
              });
    }
  }

  private Evaluator evaluator() {
    requests = new Requests(new Answering());
    Study study = Study.builder().variable("x", 0, 100).build();
    return new Evaluator(
        new Admission(1, false, false, Grid.NONE, point -> point.get(0) >= 0),
        new Formulas(study),
        Merit.of(Sense.MINIMIZE),
        options.build(),
        new Limits(study, options.build(), requests.caller()),
        requests,
        event -> {});
  }

  private void store(int number, double x, Outcome outcome) {
    cache.store(new Cache.Entry(number, Point.of(x), outcome));
  }

  private static List<Outcome> evaluate(Evaluator evaluator, double... xs) {
    return evaluator.evaluate(Arrays.stream(xs).mapToObj(Point::of).toList()).stream()
        .map(Evaluation::outcome)
        .toList();
  }

  private static List<Outcome> values(double... values) {
    return Arrays.stream(values).mapToObj(Outcome::of).toList();
  }
}
