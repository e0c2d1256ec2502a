package edgewise.internal.program;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.activeset.Instance;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Answers that tolerances in other units would let pass. */
class ResidualsTest {
  private static final Interval FROM_ZERO = new Interval(Rational.ZERO, null);

  @Test
  void aSoftRowHoldsOnlyAgainstAPullOfAtMostOne() {
    LinearSystem system = new LinearSystem(1, List.of(row(1)), List.of(Interval.ALL, FROM_ZERO));
    double[] origin = {0};

    assertThat(
            Residuals.areSmall(
                new Instance(system, row(0.5), List.of(), true), origin, new double[] {0, 0.5}))
        .isTrue();
    assertThat(
            Residuals.areSmall(
                new Instance(system, row(2), List.of(), true), origin, new double[] {0, 2}))
        .isFalse();
  }

  /** The row is violated by 1, and the free y would mend that at no cost. */
  @Test
  void aViolationIsACostHoweverLargeTheOthersAre() {
    LinearSystem system =
        new LinearSystem(
            2,
            List.of(row(0, 1)),
            List.of(FROM_ZERO, Interval.ALL, new Interval(Rational.ONE, null)));
    Instance program = new Instance(system, row(1e15, 0), List.of(), true);

    assertThat(Residuals.areSmall(program, new double[2], new double[] {1e15, 0, 1})).isFalse();
  }

  private static SparseRow row(double... entries) {
    return SparseRow.of(
        Arrays.stream(entries).mapToObj(Rational::ofDecimal).toArray(Rational[]::new));
  }
}
