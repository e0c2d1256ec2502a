package edgewise.internal.poll;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.trace.Reporter;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.testing.Workbench;
import java.util.List;
import org.junit.jupiter.api.Test;

class PatternsTest {
  @Test
  void aPatternThatWasDroppedReturnsWithItsNumberAndDirections() {
    Problem square =
        Problem.builder().variable("x", 0, 1).variable("y", 0, 1).minimize(x -> x[0]).build();
    Options options = Options.builder().build();
    Workbench bench = new Workbench(square);
    Patterns patterns =
        new Patterns(
            bench.context().problem().region(), options, new Reporter(List.of(), bench), 0);

    Pattern first = patterns.of(List.of(0)).orElseThrow();
    assertThat(patterns.of(List.of(0))).containsSame(first);
    Pattern other = patterns.of(List.of(0, 2)).orElseThrow();
    Pattern again = patterns.of(List.of(0)).orElseThrow();

    assertThat(again).isNotSameAs(first).usingRecursiveComparison().isEqualTo(first);
    assertThat(other.number()).isNotEqualTo(first.number());
    assertThat(patterns.crossCheck().cones()).isEqualTo(2);
  }
}
