package edgewise.internal.influence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.problem.Point;
import edgewise.problem.Study;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;

class InfluenceTest {
  private static final Point CENTRE = Point.of(50, 50, 0);

  @Test
  void findsTheChangesOfACoupledQuadraticWithinTheBounds() {
    List<Influence> found =
        influences(
            cube().build(),
            40,
            x -> x,
            x -> Math.pow(x[0] - x[1], 2) + 3 * x[1] + Math.pow(x[2] - 5, 2));
    assertThat(found).allMatch(Influence::isSure);
    assertThat(found.stream().mapToDouble(Influence::change).toArray())
        .containsExactly(new double[] {1, 4, -9}, within(1e-6));
  }

  @Test
  void theOthersFollowAlongAnEquality() {
    Study study = cube().constraint("sum", new double[] {1, 1, 0}, 100, 100).build();
    Influence first =
        influences(study, 40, x -> new double[] {x[0], 100 - x[0], x[2]}, x -> 5 * x[0] + 2 * x[1])
            .get(0);
    assertThat(first.change() / first.move()).isCloseTo(3, within(1e-6));
  }

  @Test
  void variablesThatMovedTogetherAreNotToldApart() {
    assertThat(
            influences(cube().build(), 40, x -> new double[] {x[0], x[0], x[2]}, x -> x[0] + x[2]))
        .extracting(Influence::variable)
        .containsExactly(2);
  }

  @Test
  void noiseAndAFitWithNothingToSpareAreNotSure() {
    SplittableRandom noise = new SplittableRandom(2);
    assertThat(influences(cube().build(), 200, x -> x, x -> noise.nextDouble()))
        .noneMatch(Influence::isSure);
    assertThat(influences(cube().build(), 7, x -> x, x -> Math.sin(x[0] * x[1])))
        .noneMatch(Influence::isSure);
  }

  private static Study.Builder cube() {
    return Study.builder().variables(new double[3], new double[] {100, 100, 100});
  }

  private static List<Influence> influences(
      Study study, int count, UnaryOperator<double[]> place, ToDoubleFunction<double[]> f) {
    SplittableRandom random = new SplittableRandom(1);
    List<Influence.Sample> samples = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] x =
          place.apply(
              new double[] {
                random.nextDouble(47, 53), random.nextDouble(47, 53), random.nextDouble(3)
              });
      samples.add(new Influence.Sample(Point.of(x), f.applyAsDouble(x)));
    }
    return Influence.at(
        study, new Influence.Sample(CENTRE, f.applyAsDouble(CENTRE.toArray())), samples);
  }
}
