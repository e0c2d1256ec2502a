package edgewise.polyhedra;

import static edgewise.polyhedra.Shapes.generators;
import static edgewise.polyhedra.Shapes.inequalities;
import static edgewise.polyhedra.Shapes.rows;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import edgewise.polyhedra.Validation.Missing;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * The validator on cones whose rows are nearly dependent, against a judge that tries all subsets.
 */
class FlatConesTest {
  private static final double TOLERANCE = GeneratorValidator.DEFAULT_TOLERANCE;

  /** Almost the half-space x &ge; 0, with the rays (0, 1, 0) and (1e-12, -1, 0). */
  private static final GeneratorValidator FLAT =
      GeneratorValidator.of(inequalities("0 1 0 0; 0 1 1e-12 0"));

  @Test
  void generatorsOfTheBoundaryAloneMissTheInside() {
    Validation validation = FLAT.validate(generators("0 0 0 1; 0 0 1 0; 0 0 -1 0", 0));

    assertThat(validation.missing()).extracting(Missing::vector).isEqualTo(rows("1 0 0"));
    assertThat(validation.worstAngle()).isEqualTo(Math.PI / 2);
  }

  @Test
  void aTinyErrorThatTurnsTheConeOverIsFound() {
    assertThat(FLAT.validate(generators("0 0 0 1; 0 0 1 0; 0 -1e-12 -1 0", 0)).missing())
        .hasSize(1);
  }

  @Test
  void anInnerRayIsSuperfluousOnlyIfTheOthersReachIt() {
    Validation spare = FLAT.validate(generators("0 0 0 1; 0 0 1 0; 0 1e-12 -1 0; 0 1 0 0", 0));
    Validation used = FLAT.validate(generators("0 0 0 1; 0 0 1 0; 0 1 0 0", 0, 1));

    assertThat(spare.verified() && used.verified()).isTrue();
    assertThat(spare.superfluous()).containsExactly(3);
    assertThat(used.superfluous()).isEmpty();
  }

  @Test
  void namesARowThatIsARoundedSumOfOthers() {
    GeneratorValidator rounded =
        GeneratorValidator.of(inequalities("0 1 0 1; 0 0 1 1; 0 0.1 0.2 0.30000000000000004"));
    Validation validation = rounded.validate(generators("0 1 0 0; 0 0 1 0; 0 1 1 -1; 0 -1 -1 1"));

    assertThat(validation.verified()).isTrue();
    assertThat(rounded.nearlyDependentRows(validation)).containsExactly(2);
  }

  @Test
  void agreesWithABruteForceJudge() {
    Random random = new Random(1);
    int[] verdicts = new int[2];
    for (int run = 0; run < 80; run++) {
      int n = run % 10 == 0 ? 4 : 2 + random.nextInt(2);
      List<Rational[]> rows = new ArrayList<>();
      for (int i = 1 + random.nextInt(n); i > 0; i--) {
        rows.add(whole(random, n));
      }
      Rational[] dependent =
          plus(rows.get(0), Rational.of(random.nextInt(4) - 2), rows.get(rows.size() - 1));
      Rational error = Rational.parse("1e-" + (11 + random.nextInt(15)));
      HPolyhedron cone = cone(rows, plus(dependent, error, whole(random, n)));
      List<Rational[]> exact = directions(cone);
      List<Rational[]> claimed = claim(random, exact, directions(cone(rows, dependent)));
      Optional<Boolean> judged = judge(exact, claimed, random, n);
      if (judged.isPresent()) {
        VPolyhedron.Builder builder = VPolyhedron.builder(n).ray(new double[n]);
        claimed.forEach(ray -> builder.row(withZeroLead(ray)));
        assertThat(GeneratorValidator.of(cone).validate(builder.build()).verified())
            .as("run %d", run)
            .isEqualTo(judged.get());
        verdicts[judged.get() ? 1 : 0]++;
      }
    }
    assertThat(Arrays.stream(verdicts)).allMatch(count -> count > 15);
  }

  /** The exact generators, rounded ones, those of the unperturbed cone, or a mixture. */
  private static List<Rational[]> claim(
      Random random, List<Rational[]> exact, List<Rational[]> near) {
    List<Rational[]> claimed = new ArrayList<>();
    int kind = random.nextInt(4);
    MathContext digits = new MathContext(kind == 0 ? 200 : 10 + random.nextInt(8));
    for (Rational[] ray : kind == 2 ? List.<Rational[]>of() : exact) {
      claimed.add(
          Arrays.stream(ray)
              .map(entry -> Rational.of(new BigDecimal(entry.numerator(), digits)))
              .toArray(Rational[]::new));
    }
    if (kind >= 2) {
      claimed.addAll(near);
    }
    if (!claimed.isEmpty() && random.nextInt(4) == 0) {
      claimed.remove(random.nextInt(claimed.size()));
    }
    return claimed;
  }

  /** Empty if the cones differ by an amount near a threshold. */
  private static Optional<Boolean> judge(
      List<Rational[]> exact, List<Rational[]> claimed, Random random, int n) {
    double single = 0;
    for (Rational[] ray : claimed) {
      single = Math.max(single, sine(ray, exact));
    }
    for (Rational[] ray : exact) {
      single = Math.max(single, sine(ray, claimed));
    }
    double combined = 0;
    for (int probe = 0; probe < 12 && single < TOLERANCE; probe++) {
      Rational[] target = whole(random, n);
      Rational[] inside = plus(target, Rational.ONE.negate(), rest(target, exact));
      combined = Math.max(combined, sine(inside, claimed));
    }
    double excess = Math.max(single / TOLERANCE, combined / Math.sqrt(TOLERANCE));
    return excess > 0.01 && excess < 100 ? Optional.empty() : Optional.of(excess < 1);
  }

  private static double sine(Rational[] target, List<Rational[]> rays) {
    Rational[] rest = rest(target, rays);
    Rational whole = dot(target, target);
    return whole.isZero() ? 0 : Math.sqrt(dot(rest, rest).divide(whole).doubleValue());
  }

  /** The shortest remainder of a target after a non-negative combination of rays. */
  private static Rational[] rest(Rational[] target, List<Rational[]> rays) {
    Rational[] best = target;
    for (int subset = 1; subset < 1 << rays.size() && !dot(best, best).isZero(); subset++) {
      if (Integer.bitCount(subset) <= target.length) {
        List<Rational[]> chosen =
            BitSet.valueOf(new long[] {subset}).stream().mapToObj(rays::get).toList();
        Rational[] rest = leastSquares(target, chosen).orElse(target);
        best = dot(rest, rest).compareTo(dot(best, best)) < 0 ? rest : best;
      }
    }
    return best;
  }

  /** The residual, if the rays are independent and no weight is negative. */
  private static Optional<Rational[]> leastSquares(Rational[] target, List<Rational[]> rays) {
    int k = rays.size();
    Rational[][] normal = new Rational[k][k + 1];
    for (int i = 0; i < k; i++) {
      Rational[] ray = rays.get(i);
      Arrays.setAll(normal[i], j -> dot(ray, j < k ? rays.get(j) : target));
    }
    for (int p = 0; p < k; p++) {
      if (normal[p][p].isZero()) {
        return Optional.empty();
      }
      for (int i = 0; i < k; i++) {
        normal[i] =
            i == p
                ? normal[i]
                : plus(normal[i], normal[i][p].divide(normal[p][p]).negate(), normal[p]);
      }
    }
    Rational[] rest = target;
    for (int i = 0; i < k; i++) {
      if (normal[i][k].signum() < 0) {
        return Optional.empty();
      }
      rest = plus(rest, normal[i][k].divide(normal[i][i]).negate(), rays.get(i));
    }
    return Optional.of(rest);
  }

  private static HPolyhedron cone(List<Rational[]> rows, Rational[] last) {
    HPolyhedron.Builder builder = HPolyhedron.builder(last.length);
    rows.forEach(row -> builder.row(withZeroLead(row)));
    return builder.row(withZeroLead(last)).build();
  }

  private static List<Rational[]> directions(HPolyhedron cone) {
    VPolyhedron generators = cone.toGenerators();
    List<Rational[]> all = new ArrayList<>();
    generators.rays().forEach(ray -> all.add(ray.toArray(Rational[]::new)));
    for (List<Rational> line : generators.lines()) {
      all.add(line.toArray(Rational[]::new));
      all.add(line.stream().map(Rational::negate).toArray(Rational[]::new));
    }
    return all;
  }

  private static List<Rational> withZeroLead(Rational[] vector) {
    return Stream.concat(Stream.of(Rational.ZERO), Stream.of(vector)).toList();
  }

  private static Rational[] whole(Random random, int n) {
    return random.ints(n, -4, 5).mapToObj(Rational::of).toArray(Rational[]::new);
  }

  private static Rational[] plus(Rational[] a, Rational factor, Rational[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(j -> a[j].add(factor.multiply(b[j])))
        .toArray(Rational[]::new);
  }

  private static Rational dot(Rational[] a, Rational[] b) {
    return SparseRow.of(a).dot(b);
  }
}
