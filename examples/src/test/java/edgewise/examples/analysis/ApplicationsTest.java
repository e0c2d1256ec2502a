package edgewise.examples.analysis;

import static edgewise.examples.analysis.QuadraticBoundedness.LID;
import static edgewise.examples.analysis.QuadraticBoundedness.OBJECTIVE;
import static edgewise.examples.analysis.QuadraticBoundedness.TROUGH;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.analysis.Conflict;
import edgewise.analysis.Inequality;
import edgewise.number.Rational;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ApplicationsTest {
  @Test
  void aCostThatFallsAlongThePyramidHasADescentDirection() {
    double[] cost = {3, 0, -1};

    List<Double> direction = DescentDirection.descent(cost).orElseThrow();

    assertThat(dot(cost, direction)).isNegative();
    assertThat(List.of(DescentDirection.ACTIVE)).allMatch(row -> dot(row, direction) <= 0);
    assertThat(DescentDirection.optimality(cost)).isEmpty();
  }

  @Test
  void anOptimalApexHasMultipliersInstead() {
    double[] cost = {1, 0, -3};

    Conflict proof = DescentDirection.optimality(cost).orElseThrow();

    assertThat(DescentDirection.descent(cost)).isEmpty();
    assertThat(proof.members())
        .extracting(Inequality::name)
        .containsExactly("side1", "side2", "cost");
    assertThat(proof.weights().values().stream().map(weight -> weight.divide(proof.gap())))
        .containsExactly(Rational.ONE, Rational.of(2), Rational.ONE);
  }

  @Test
  void theQuadraticFallsWithoutLimitAlongTheTroughUntilItHasALid() {
    List<Double> line = QuadraticBoundedness.halfLine(OBJECTIVE, List.of(TROUGH)).orElseThrow();

    assertThat(line.get(0)).isCloseTo(0, within(1e-15));
    assertThat(line.get(1)).isPositive().isCloseTo(line.get(2), within(1e-15));
    assertThat(QuadraticBoundedness.halfLine(OBJECTIVE, List.of(TROUGH, LID))).isEmpty();
  }

  @Test
  void aProfitableDirectionDescendsAndLeavesEveryTouchingConstraint() {
    List<Double> direction =
        ProfitableDirection.find(ProfitableDirection.GRADIENT, ProfitableDirection.TOUCHING)
            .orElseThrow();

    assertThat(dot(ProfitableDirection.GRADIENT, direction)).isNegative();
    assertThat(List.of(ProfitableDirection.TOUCHING)).allMatch(row -> dot(row, direction) < 0);
  }

  private static double dot(double[] row, List<Double> x) {
    return IntStream.range(0, row.length).mapToDouble(j -> row[j] * x.get(j)).sum();
  }
}
