package edgewise.internal.cone;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.ExactCones;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.run.Polling;
import java.math.BigInteger;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Cones whose entries lie around 2^31 and 2^63, where machine integers overflow. */
class LargeEntriesTest {
  @Property(seed = "31", tries = 250)
  void entriesAroundTheEndOfAnIntMatchBruteForce(@ForAll Random random) {
    assertExact(around(31, random));
  }

  @Property(seed = "63", tries = 250)
  void entriesAroundTheEndOfALongMatchBruteForce(@ForAll Random random) {
    assertExact(around(63, random));
  }

  /** Rows that doubles cannot tell apart must end in a doubt or a failed check. */
  @Property(seed = "53", tries = 200)
  void aCheckedAnswerHasTheExactCounts(@ForAll Random random) {
    Cone cone = around(random.nextBoolean() ? 31 : 63, random);
    ConeSolver solver =
        new ConeSolver(Arithmetic.CHECKED, Polling.Generators.DOUBLE_DESCRIPTION, 500);
    Generators<double[]> found = solver.solve(cone).orElseThrow().unit();
    assertThat(found.lines()).hasSize(BruteForce.lines(cone));
    assertThat(found.rays()).hasSameSizeAs(BruteForce.rays(cone));
  }

  private static Cone around(int exponent, Random random) {
    Rational power = Rational.ONE.scaleByPowerOfTwo(exponent - random.nextInt(2));
    return TestCones.random(
        random,
        () ->
            power
                .multiply(Rational.of(random.nextInt(3) - 1))
                .add(Rational.of(random.nextInt(3) - 1)));
  }

  private static void assertExact(Cone cone) {
    Generators<Rational[]> found =
        ExactCones.solve(cone, Budget.ofRays(500))
            .map(vector -> vector.toRow(BigInteger.ONE).toDense(cone.dimension()));
    assertThat(found.lines())
        .hasSize(BruteForce.lines(cone))
        .allMatch(line -> tight(cone, line) == (1 << cone.inequalities().size()) - 1);
    assertThat(found.rays().stream().map(ray -> tight(cone, ray)))
        .containsExactlyInAnyOrderElementsOf(BruteForce.rays(cone));
  }

  /** The bits of the inequalities that are tight on a vector, which must be in the cone. */
  private static int tight(Cone cone, Rational[] vector) {
    assertThat(cone.equalities()).allMatch(row -> row.dot(vector).isZero());
    int bits = 0;
    for (int i = 0; i < cone.inequalities().size(); i++) {
      int sign = cone.inequalities().get(i).dot(vector).signum();
      assertThat(sign).isNotNegative();
      bits |= (1 - sign) << i;
    }
    return bits;
  }
}
