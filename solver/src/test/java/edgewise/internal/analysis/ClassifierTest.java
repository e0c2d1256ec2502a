package edgewise.internal.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.analysis.RandomRegions;
import edgewise.internal.analysis.Decision.Ground;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.problem.Region;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ClassifierTest {
  @Test
  void theProjectionSettlesANearbyFacetAndTheAnswerIsRemembered() {
    LinearSystem triangle =
        Regions.system(
            Region.builder()
                .variable("x", 0, 2)
                .variable("y", 0, 2)
                .constraint("sum", new double[] {1, 1}, Double.NEGATIVE_INFINITY, 1)
                .build());
    Classifier classifier =
        new Classifier(
            (ImpliedEqualities.Found) ImpliedEqualities.find(triangle), Arithmetic.EXACT);
    Side sum = new Side(2, true);

    assertThat(classifier.isRedundant(sum, new double[] {0.5, 0.4})).isFalse();
    assertThat(classifier.isRedundant(sum, new double[] {1, 0})).isFalse();
    assertThat(classifier.isRedundant(new Side(0, true), new double[] {1, 0})).isTrue();

    assertThat(classifier.decide(sum).ground()).isEqualTo(Ground.PROJECTION);
    assertThat(classifier.isOpen(new Side(1, false))).isTrue();
  }

  @Property(tries = 200, seed = "6")
  void theAnswersDependOnNeitherTheOrderNorTheArithmetic(@ForAll long seed) {
    Random random = new Random(seed);
    LinearSystem system = Regions.system(RandomRegions.degenerate(random));
    ImpliedEqualities.Answer answer = ImpliedEqualities.find(system);
    Assume.that(answer instanceof ImpliedEqualities.Found);
    ImpliedEqualities.Found region = (ImpliedEqualities.Found) answer;
    double[] point = Arrays.stream(region.interior()).mapToDouble(Rational::doubleValue).toArray();
    Classifier ordered = new Classifier(region, Arithmetic.EXACT);
    Classifier shuffled = new Classifier(region, Arithmetic.FLOAT);
    List<Side> sides = new ArrayList<>(system.sides());
    Collections.shuffle(sides, random);

    assertThat(sides.stream().filter(side -> shuffled.isRedundant(side, point)).toList())
        .containsExactlyInAnyOrderElementsOf(
            system.sides().stream().filter(side -> ordered.decide(side).redundant()).toList());
  }
}
