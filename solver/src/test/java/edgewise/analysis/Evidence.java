package edgewise.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Region;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Checks every claim of an analysis by plain arithmetic on the region as it was given. */
final class Evidence {
  private final Region region;
  private final int n;

  private Evidence(Region region) {
    this.region = region;
    this.n = region.variables().size();
  }

  static Analysis checked(Region region) {
    Analysis analysis = Analyzer.analyze(region);
    if (analysis instanceof Feasible feasible) {
      new Evidence(region).check(feasible);
    } else {
      new Evidence(region).check((Conflict) analysis);
    }
    return analysis;
  }

  static List<String> names(Collection<Inequality> inequalities) {
    return inequalities.stream().map(Inequality::name).distinct().toList();
  }

  static List<String> redundant(Feasible analysis) {
    return names(analysis.redundant().stream().map(Classification::inequality).toList());
  }

  private void check(Conflict conflict) {
    assertThat(conflict.gap().signum()).isPositive();
    assertThat(constantSum(conflict.weights())).isEqualTo(conflict.gap().negate());
    for (Inequality member : conflict.members()) {
      assertThat(violated(conflict.members(), conflict.pointWithout(member))).containsOnly(member);
    }
  }

  private void check(Feasible analysis) {
    List<Inequality> all = analysis.findings().stream().map(Classification::inequality).toList();
    List<Inequality> tight =
        all.stream().filter(i -> value(i, analysis.point(), Rational.ONE).isZero()).toList();
    assertThat(violated(all, analysis.point())).isEmpty();
    assertThat(tight.stream().filter(i -> !bounds(i).isPoint()).toList())
        .isEqualTo(analysis.impliedEqualities());
    assertThat(constantSum(analysis.equalityProof())).isEqualTo(Rational.ZERO);
    assertThat(analysis.equalityProof().keySet().containsAll(analysis.impliedEqualities()))
        .isTrue();
    assertThat(analysis.dimension()).isEqualTo(n - rank(tight));
    checkExtent(analysis.extent(), all);
    checkFindings(analysis);
  }

  private void checkExtent(Extent extent, List<Inequality> all) {
    if (extent instanceof Extent.Bounded bounded) {
      constantSum(bounded.weights());
      assertThat(rank(bounded.weights().keySet())).isEqualTo(n);
    } else {
      List<Rational> ray = ((Extent.Unbounded) extent).ray();
      assertThat(ray).anyMatch(entry -> !entry.isZero());
      assertThat(all).allMatch(i -> value(i, ray, Rational.ZERO).signum() >= 0);
    }
  }

  private void checkFindings(Feasible analysis) {
    List<Inequality> kept =
        analysis.findings().stream()
            .filter(finding -> finding instanceof Classification.Necessary)
            .map(Classification::inequality)
            .toList();
    for (Inequality necessary : kept) {
      assertThat(violated(kept, analysis.witness(necessary)))
          .singleElement()
          .matches(i -> i.equals(necessary) || isPartner(i, necessary));
    }
    for (Classification.Redundant finding : analysis.redundant()) {
      Rational[] sum = sum(finding.impliedBy());
      Rational[] slack = slack(finding.inequality());
      assertThat(kept.containsAll(finding.impliedBy().keySet())).isTrue();
      assertThat(Arrays.copyOf(sum, n)).isEqualTo(Arrays.copyOf(slack, n));
      assertThat(sum[n]).isLessThanOrEqualTo(slack[n]);
    }
  }

  private boolean isPartner(Inequality first, Inequality second) {
    return first.constraint() == second.constraint() && bounds(first).isPoint();
  }

  private List<Inequality> violated(List<Inequality> inequalities, List<Rational> x) {
    return inequalities.stream().filter(i -> value(i, x, Rational.ONE).signum() < 0).toList();
  }

  private Rational value(Inequality inequality, List<Rational> x, Rational last) {
    Rational[] slack = slack(inequality);
    return IntStream.range(0, n)
        .mapToObj(j -> slack[j].multiply(x.get(j)))
        .reduce(slack[n].multiply(last), Rational::add);
  }

  private int rank(Collection<Inequality> inequalities) {
    List<SparseRow> normals =
        inequalities.stream().map(i -> SparseRow.of(Arrays.copyOf(slack(i), n))).toList();
    return Elimination.of(n, normals).rank();
  }

  private Rational constantSum(Map<Inequality, Rational> weights) {
    Rational[] sum = sum(weights);
    assertThat(Arrays.asList(sum).subList(0, n)).allMatch(Rational::isZero);
    return sum[n];
  }

  private Rational[] sum(Map<Inequality, Rational> weights) {
    Rational[] sum = zeros();
    weights.forEach(
        (inequality, weight) -> {
          assertThat(weight.signum()).isPositive();
          Rational[] slack = slack(inequality);
          Arrays.setAll(sum, j -> sum[j].add(weight.multiply(slack[j])));
        });
    return sum;
  }

  /** The coefficients, and then the constant. */
  private Rational[] slack(Inequality inequality) {
    Rational[] slack = zeros();
    int k = inequality.constraint();
    (k < n ? Map.of(k, Rational.ONE) : region.constraints().get(k - n).coefficients())
        .forEach((j, value) -> slack[j] = inequality.upper() ? value.negate() : value);
    slack[n] = inequality.upper() ? bounds(inequality).max() : bounds(inequality).min().negate();
    return slack;
  }

  private Interval bounds(Inequality inequality) {
    int k = inequality.constraint();
    return k < n ? region.variables().get(k).bounds() : region.constraints().get(k - n).bounds();
  }

  private Rational[] zeros() {
    Rational[] zeros = new Rational[n + 1];
    Arrays.fill(zeros, Rational.ZERO);
    return zeros;
  }
}
