package edgewise.program;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Sense;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ProgramSolverTest {
  @Test
  void aWarmStartNeedsFewerIterationsForTheSameAnswer() {
    Interval tighter = Interval.of(NEGATIVE_INFINITY, 0.98);
    ProgramSolver warm = new ProgramSolver(packing());
    warm.solve(Arithmetic.FLOAT);
    warm.setConstraintBounds("row1", tighter);
    ProgramSolver cold = new ProgramSolver(packing()).setConstraintBounds("row1", tighter);

    assertThat(exactValue(warm)).isEqualTo(exactValue(cold));
    assertThat(warm.iterations()).isLessThan(cold.iterations() / 3);
  }

  @Test
  void followsChangesOfObjectiveAndBounds() {
    ProgramSolver solver = new ProgramSolver(triangle().maximize(1, 2).build());
    assertThat(exactValue(solver)).isEqualTo(Rational.of(14, 3));

    solver.setVariableBounds("x", Interval.of(0, 2));
    assertThat(exactValue(solver)).isEqualTo(Rational.of(4));

    solver.setObjective(
        Sense.MINIMIZE,
        QuadraticFunction.of(new double[] {-1, 0}, new double[][] {{1, 0}, {0, 1}}));
    assertThat(exactValue(solver)).isEqualTo(Rational.of(-1, 2));

    solver.setVariableBounds("y", Interval.of(2, 4));
    assertThat(solver.solve(Arithmetic.FLOAT)).isInstanceOf(Solution.Infeasible.class);
  }

  @Test
  void aMultiplierIsTheRateAtWhichAMaximumRises() {
    Solution.Optimal optimal =
        (Solution.Optimal) triangle().maximize(1, 2).build().solve(Arithmetic.EXACT);

    assertThat(optimal.exact().orElseThrow().multipliers())
        .containsExactly(Rational.of(1, 3), Rational.ZERO, Rational.of(2, 3));
  }

  @Test
  void anIndefiniteProgramEndsAtAKktPointAndSaysSo() {
    Program saddle =
        triangle().minimize(new double[] {-1, -1}, new double[][] {{-1, 0}, {0, 1}}).build();
    Solution.Optimal optimal = (Solution.Optimal) saddle.solve(Arithmetic.EXACT);

    assertThat(optimal.global()).isFalse();
    assertThat(optimal.exact().orElseThrow().x())
        .containsExactly(Rational.of(4), Rational.of(1, 3));
  }

  @Test
  void maximizesAConcaveQuadratic() {
    // 13 - (x - 3)^2 - (y - 2)^2 is greatest at the projection of (3, 2) onto x + 3y = 5.
    Program dome =
        triangle().maximize(new double[] {6, 4}, new double[][] {{-2, 0}, {0, -2}}).build();
    Solution.Optimal optimal = (Solution.Optimal) dome.solve(Arithmetic.EXACT);

    assertThat(optimal.global()).isTrue();
    assertThat(optimal.objective()).isEqualTo(11.4);
    assertThat(optimal.exact().orElseThrow().x())
        .containsExactly(Rational.of(13, 5), Rational.of(4, 5));
  }

  @Test
  void aHeavyObjectiveBuysViolationsOfSoftRows() {
    Program program = triangle().maximize(1, 2).build();
    Solution.Optimal light = (Solution.Optimal) program.withSoftRows(Rational.of(1, 2)).solve();
    Solution.Optimal heavy = (Solution.Optimal) program.withSoftRows(Rational.of(2)).solve();

    assertThat(light.rowValues()).containsExactly(5.0);
    assertThat(heavy.x()).containsExactly(4.0, 4.0);
    assertThat(heavy.objective()).isEqualTo(11 - 2 * 12);
  }

  @Test
  void anUnboundedProgramHasARay() {
    Program program = triangle().variable("z", 0, POSITIVE_INFINITY).maximize(0, 0, 1).build();

    assertThat(((Solution.Unbounded) program.solve()).ray())
        .extracting(Rational::signum)
        .containsExactly(0, 0, 1);
  }

  @Test
  void refusesAnUnknownName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new ProgramSolver(packing()).setVariableBounds("corn", Interval.ALL))
        .withMessage("no variable is named corn");
  }

  private static Program.Builder triangle() {
    return Program.builder()
        .variable("x", 0, 4)
        .variable("y", 0, 4)
        .constraint("sum", new double[] {1, 3}, 0, 5);
  }

  private static Program packing() {
    int size = 60;
    Random random = new Random(1);
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    double[][] rows = new double[size][];
    Arrays.setAll(rows, i -> random.ints(size, 0, 10).asDoubleStream().toArray());
    return Program.builder()
        .variables(new double[size], ones)
        .constraints(new double[size], rows, ones)
        .maximize(ones)
        .build();
  }

  private static Rational exactValue(ProgramSolver solver) {
    return ((Solution.Optimal) solver.solve(Arithmetic.EXACT)).exact().orElseThrow().objective();
  }
}
