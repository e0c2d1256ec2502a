package edgewise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Problem;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import edgewise.run.Status;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The parameters of Algorithm 8.1 of Lewis, Shepherd and Torczon (2007). */
class GeneratingSetRulesTest {
  private final List<Event.Iterated> iterations = new ArrayList<>();

  @Test
  void byDefaultAThinWedgeIsFollowedToItsTip() {
    Problem wedge =
        Problem.builder()
            .variable("x", 0, 1)
            .variable("y", 0, 1)
            .constraint("a", new double[] {1.0001, -1}, 0, Double.POSITIVE_INFINITY)
            .constraint("b", new double[] {-1, 1.0001}, 0, Double.POSITIVE_INFINITY)
            .minimize(x -> x[0] + x[1])
            .build();

    Result result = Edgewise.solve(wedge, polls().build());

    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.objective()).isCloseTo(0, within(1e-9));
    assertThat(result.evaluations()).isLessThan(300);
  }

  @Test
  void theCapKeepsFartherFacesOutOfTheWorkingSet() {
    assertThat(firstPoll(polls().maxWorkingRadius(0.2)).workingSet()).isZero();
    assertThat(firstPoll(polls().maxWorkingRadius(0.3)).workingSet()).isEqualTo(1);
  }

  @Test
  void outwardNormalsCanBeLeftOut() {
    assertThat(firstPoll(polls().maxWorkingRadius(1)).directions()).isEqualTo(2);
    assertThat(firstPoll(polls().maxWorkingRadius(1).outwardNormals(false)).directions())
        .isEqualTo(1);
  }

  @Test
  void withoutExpansionTheStepNeverGrows() {
    assertThat(steps(polls())).startsWith(1.0, 1.0, 2.0, 4.0);
    assertThat(steps(polls().expansion(false))).startsWith(1.0, 1.0, 1.0, 1.0);
  }

  @Test
  void aPollFailsUntilItGainsTheConstantTimesTheSquaredStep() {
    assertThat(steps(polls().expansion(false).decreaseConstant(3)))
        .startsWith(1.0, 0.5, 0.25, 0.25, 0.25);
  }

  @Test
  void aSlightGainInOneDirectionDoesNotKeepAStepThatIsTooLongForTheRest() {
    Problem trough =
        Problem.builder()
            .variable("x")
            .variable("y")
            .variable("z")
            .minimize(
                x ->
                    100 * (Math.pow(x[0] - 0.1, 2) + Math.pow(x[1] - 0.1, 2))
                        + 2 * Math.exp(-x[2] / 100))
            .build();

    Result result = Edgewise.solve(trough, polls().expansion(false).maxEvaluations(60).build());

    assertThat(result.x().get(0)).isCloseTo(0.1, within(0.03));
  }

  @Test
  void refusesValuesOutOfRange() {
    assertThatThrownBy(() -> polls().maxWorkingRadius(Double.NaN))
        .hasMessage("max-working-radius must be positive");
    assertThatThrownBy(() -> polls().decreaseConstant(0))
        .hasMessage("decrease-constant must be positive and finite");
  }

  private Event.Iterated firstPoll(Options.Builder options) {
    steps(options);
    return iterations.get(0);
  }

  /** The steps of a run down the slope -1, from a start 0.25 away from a bound. */
  private List<Double> steps(Options.Builder options) {
    iterations.clear();
    Problem ray =
        Problem.builder()
            .variable("x", 0, Double.POSITIVE_INFINITY)
            .start(0.25)
            .minimize(x -> -x[0])
            .build();
    options.maxEvaluations(30).listener(this::record);
    Edgewise.solve(ray, options.build());
    return iterations.stream().map(Event.Iterated::step).toList();
  }

  private void record(Event event) {
    if (event instanceof Event.Iterated iterated) {
      iterations.add(iterated);
    }
  }

  private static Options.Builder polls() {
    return Options.builder().search(Search.NONE);
  }
}
