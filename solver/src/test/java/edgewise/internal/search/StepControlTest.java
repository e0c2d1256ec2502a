package edgewise.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.iteration.TrialList;
import edgewise.internal.iteration.TrialStep;
import edgewise.internal.space.StepSize;
import edgewise.number.Rational;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.testing.Workbench;
import java.util.List;
import org.junit.jupiter.api.Test;

class StepControlTest {
  private final Workbench bench =
      new Workbench(
          Problem.builder().variable("x").start(0).minimize(x -> -Math.abs(x[0])).build());
  private final StepControl control =
      new StepControl(Options.builder().build(), new StepSize(Rational.ONE, Rational.of(1, 2)));

  @Test
  void theStepGrowsOnlyAfterTwoWholeSuccessesTheSameWay() {
    for (double step : new double[] {1, -1, -0.25}) {
      control.afterSuccess(success(step), true);
      assertThat(control.size()).isOne();
    }
    control.afterSuccess(success(-1), true);
    assertThat(control.size()).isEqualTo(2);
    control.afterSuccess(success(-2), false);
    assertThat(control.size()).isEqualTo(2);
  }

  @Test
  void theStepContractsByWholePowersAndAtLeastOnce() {
    control.contractTo(control.size());
    assertThat(control.step().exact()).isEqualTo(Rational.of(1, 2));
    control.contractTo(0.01);
    assertThat(control.step().exact()).isEqualTo(Rational.of(1, 128));
    assertThat(control.isFinal()).isFalse();
    control.contractTo(control.leastNext());
    assertThat(control.isFinal()).isTrue();
  }

  @Test
  void theDecreaseAskedForFollowsTheSlopesAndVanishesAtTheLastStep() {
    control.observe(List.of(success(1)));
    control.contractTo(0.25);
    assertThat(control.decrease()).isEqualTo(1e-4 / 16);
    control.contractTo(control.leastNext());
    assertThat(control.decrease()).isZero();
  }

  private TrialStep success(double step) {
    return bench
        .run(1, it -> TrialList.ofSteps(it, List.of(new double[] {step})))
        .best()
        .orElseThrow();
  }
}
