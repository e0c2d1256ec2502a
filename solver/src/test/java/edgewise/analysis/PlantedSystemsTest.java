package edgewise.analysis;

import static edgewise.analysis.Evidence.checked;
import static edgewise.analysis.Evidence.names;
import static edgewise.analysis.Evidence.redundant;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Each system has facets that touch a paraboloid, and rows planted among them. */
class PlantedSystemsTest {
  private static final int VARIABLES = 8;
  private static final int FACETS = 30;
  private static final Rational TINY = Rational.parse("1e-30");

  @Property(tries = 8, seed = "1")
  void sumsOfFacetsAreTheRedundantSetEvenWhenTheyTouch(@ForAll long seed) {
    Random random = new Random(seed);
    List<Constraint> rows = facets(random);
    List<String> planted = new ArrayList<>();
    for (int i = 0; i < 18; i++) {
      Rational room = List.of(Rational.ZERO, TINY, Rational.ONE).get(i % 3);
      rows.add(sum("planted" + i, rows.subList(i, i + 2 + i % 4), Rational.ONE, room));
      planted.add("planted" + i);
    }

    Feasible analysis = (Feasible) checked(region(rows, random));

    assertThat(redundant(analysis)).containsExactlyInAnyOrderElementsOf(planted);
  }

  @Property(tries = 8, seed = "2")
  void aRowThatCutsOffATinyCornerIsNecessary(@ForAll long seed) {
    Random random = new Random(seed);
    List<Constraint> rows = withCorner(random);
    rows.add(sum("shave", rows.subList(0, 4), Rational.ONE, TINY.negate()));

    assertThat(redundant((Feasible) checked(region(rows, random)))).doesNotContain("shave");
  }

  @Property(tries = 8, seed = "3")
  void rowsThatSumToZeroAreTheImpliedEqualities(@ForAll long seed) {
    Feasible analysis = (Feasible) checked(closed(new Random(seed), Rational.ZERO));

    assertThat(names(analysis.impliedEqualities()))
        .containsExactlyInAnyOrder("corner0", "corner1", "corner2", "corner3", "lid");
    assertThat(analysis.dimension()).isEqualTo(VARIABLES - 4);
  }

  @Property(tries = 8, seed = "4")
  void aTinyWidthIsNoEquality(@ForAll long seed) {
    Feasible analysis = (Feasible) checked(closed(new Random(seed), TINY));

    assertThat(analysis.impliedEqualities()).isEmpty();
    assertThat(analysis.dimension()).isEqualTo(VARIABLES);
  }

  @Property(tries = 8, seed = "5")
  void aTinyGapIsAConflict(@ForAll long seed) {
    Conflict conflict = (Conflict) checked(closed(new Random(seed), TINY.negate()));

    assertThat(names(conflict.members()))
        .containsExactlyInAnyOrder("corner0", "corner1", "corner2", "corner3", "lid");
    assertThat(conflict.smallestChange().size()).isEqualTo(TINY);
  }

  /** A corner, and a lid over it that leaves some room. */
  private static Region closed(Random random, Rational room) {
    List<Constraint> rows = withCorner(random);
    rows.add(sum("lid", rows.subList(0, 4), Rational.ONE.negate(), room));
    return region(rows, random);
  }

  /** Four rows that meet at (0, ..., 0, 1), which is inside the facets that follow them. */
  private static List<Constraint> withCorner(Random random) {
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < 4; i++) {
      Map<Integer, Rational> normal = new HashMap<>();
      IntStream.range(0, VARIABLES)
          .forEach(j -> normal.put(j, Rational.of(random.nextInt(1999) - 999, 1000)));
      rows.add(new Constraint("corner" + i, normal, new Interval(null, normal.get(VARIABLES - 1))));
    }
    rows.addAll(facets(random));
    return rows;
  }

  /** The tangent planes 2 p.x - height <= |p|^2 at distinct points p. */
  private static List<Constraint> facets(Random random) {
    List<Constraint> rows = new ArrayList<>();
    for (int i = 0; i < FACETS; i++) {
      Map<Integer, Rational> normal = new HashMap<>(Map.of(VARIABLES - 1, Rational.of(-1)));
      Rational squares = Rational.ZERO;
      for (int j = 0; j < VARIABLES - 1; j++) {
        Rational p = Rational.of(random.nextInt(199) - 99, 100);
        normal.put(j, p.add(p));
        squares = squares.add(p.pow(2));
      }
      rows.add(new Constraint("facet" + i, normal, new Interval(null, squares)));
    }
    return rows;
  }

  private static Constraint sum(String name, List<Constraint> rows, Rational sign, Rational room) {
    Map<Integer, Rational> normal = new HashMap<>();
    Rational max = room;
    for (Constraint row : rows) {
      row.coefficients()
          .forEach((j, value) -> normal.merge(j, sign.multiply(value), Rational::add));
      max = max.add(sign.multiply(row.bounds().max()));
    }
    return new Constraint(name, normal, new Interval(null, max));
  }

  private static Region region(List<Constraint> rows, Random random) {
    Region.Builder region = Region.builder();
    IntStream.range(0, VARIABLES).forEach(j -> region.variable("x" + j));
    Collections.shuffle(rows, random);
    rows.forEach(region::constraint);
    return region.build();
  }
}
