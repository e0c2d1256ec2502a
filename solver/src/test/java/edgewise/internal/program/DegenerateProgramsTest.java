package edgewise.internal.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.internal.exact.activeset.ExactSolver;
import edgewise.internal.exact.activeset.IntegerRows;
import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.activeset.SmoothSolver;
import edgewise.internal.program.RandomPrograms.Curvature;
import edgewise.internal.shared.activeset.Guess;
import edgewise.internal.shared.activeset.Instance;
import edgewise.internal.shared.activeset.Termination;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** One contract for both kernels, on highly degenerate programs. */
class DegenerateProgramsTest {
  @Property(tries = 600, seed = "1")
  void bothKernelsAgreeAndTheEvidenceHolds(
      @ForAll long seed, @ForAll Curvature curvature, @ForAll boolean soft) {
    Instance program = new RandomPrograms(seed, 1, 9).program(curvature, soft);
    WarmProgram warm = new WarmProgram(program);
    Termination floating = warm.estimate();
    Verdict proved = warm.prove();
    Verdict exact = exactAlone(program);

    Evidence.check(program, proved);
    Evidence.check(program, exact);
    assertThat(floating).isNotEqualTo(Termination.DOUBTFUL);
    if (curvature != Curvature.INDEFINITE) {
      assertThat(floating).isEqualTo(termination(proved));
      assertSameAnswer(proved, exact);
    }
    if (curvature == Curvature.NONE && !soft && proved instanceof Verdict.Optimal optimal) {
      Rational[] x =
          Arrays.stream(warm.point()).mapToObj(Rational::ofBinary).toArray(Rational[]::new);
      assertThat(program.cost().dot(x).doubleValue())
          .isCloseTo(optimal.objective().doubleValue(), within(1e-8));
    }
  }

  @Property(tries = 60, seed = "2")
  void largerProgramsNeedNoRepairOfTheirVerdict(
      @ForAll long seed, @ForAll Curvature curvature, @ForAll boolean soft) {
    Instance program = new RandomPrograms(seed, 20, 40).program(curvature, soft);
    WarmProgram warm = new WarmProgram(program);
    Termination floating = warm.estimate();
    Verdict proved = warm.prove();

    Evidence.check(program, proved);
    assertThat(floating).isEqualTo(termination(proved));
  }

  @Property(tries = 100, seed = "3")
  void warmStartsGiveTheAnswersOfColdOnes(@ForAll long seed, @ForAll boolean quadratic) {
    RandomPrograms programs = new RandomPrograms(seed, 2, 8);
    WarmProgram warm =
        new WarmProgram(
            programs.program(quadratic ? Curvature.SEMIDEFINITE : Curvature.NONE, false));
    Random random = new Random(seed);
    for (int change = 0; change < 8; change++) {
      int constraint = random.nextInt(warm.instance().system().constraints());
      warm.setCost(SparseRow.of(programs.vector()));
      warm.setBounds(constraint, programs.around(Rational.of(random.nextInt(-2, 3))));
      Verdict proved = warm.prove();

      Evidence.check(warm.instance(), proved);
      assertThat(warm.estimate()).isEqualTo(termination(proved));
      assertSameAnswer(proved, new WarmProgram(warm.instance()).prove());
    }
  }

  @Property(tries = 200, seed = "4")
  void floatingProjectionIsTheExactOneRounded(@ForAll long seed) {
    RandomPrograms programs = new RandomPrograms(seed, 1, 12);
    LinearSystem system = programs.system(15, false);
    Rational[] point = programs.vector();
    Rational[] exact = Projection.nearest(system, point, Arithmetic.EXACT).orElseThrow();
    Rational[] floating = Projection.nearest(system, point, Arithmetic.FLOAT).orElseThrow();

    assertThat(system.contains(exact)).isTrue();
    for (int j = 0; j < point.length; j++) {
      assertThat(system.bounds().get(j).contains(floating[j])).isTrue();
      assertThat(floating[j].doubleValue()).isCloseTo(exact[j].doubleValue(), within(1e-10));
    }
  }

  @Property(tries = 300, seed = "5")
  void aQuadraticKnownOnlyByItsGradientHasTheSameOptimum(@ForAll long seed) {
    Instance program = new RandomPrograms(seed, 1, 25).program(Curvature.SEMIDEFINITE, false);
    LinearSystem system = program.system();
    if (new WarmProgram(program).prove() instanceof Verdict.Optimal optimal) {
      Rational[] origin = SparseRow.of().toDense(system.variables());
      double[] start =
          Arrays.stream(Projection.nearest(system, origin, Arithmetic.FLOAT).orElseThrow())
              .mapToDouble(Rational::doubleValue)
              .toArray();
      SmoothSolver.Result result =
          SmoothSolver.minimize(system, (x, g) -> evaluate(program, x, g), start, 1e-8, 300);

      double expected = optimal.objective().doubleValue();
      assertThat(result.residual()).isLessThanOrEqualTo(1e-8);
      assertThat(result.value()).isCloseTo(expected, within(1e-8 * (1 + Math.abs(expected))));
    }
  }

  private static double evaluate(Instance program, double[] x, double[] gradient) {
    assertThat(Residuals.rowsHold(program.system(), x, 1e-9, 1)).isTrue();
    Rational[] point = Arrays.stream(x).mapToObj(Rational::ofBinary).toArray(Rational[]::new);
    Rational[] exact = Evidence.gradient(program, point);
    Arrays.setAll(gradient, j -> exact[j].doubleValue());
    return Residuals.objective(program, x);
  }

  private static Verdict exactAlone(Instance program) {
    return ExactSolver.solve(program, new IntegerRows(program.system()), Guess.none(program));
  }

  private static void assertSameAnswer(Verdict first, Verdict second) {
    assertThat(termination(first)).isEqualTo(termination(second));
    if (first instanceof Verdict.Optimal a && second instanceof Verdict.Optimal b) {
      assertThat(a.objective()).isEqualTo(b.objective());
    }
  }

  private static Termination termination(Verdict verdict) {
    if (verdict instanceof Verdict.Optimal) {
      return Termination.OPTIMAL;
    }
    return verdict instanceof Verdict.Infeasible ? Termination.INFEASIBLE : Termination.UNBOUNDED;
  }
}
