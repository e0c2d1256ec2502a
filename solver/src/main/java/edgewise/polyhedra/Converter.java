package edgewise.polyhedra;

import edgewise.internal.cone.GeneratorAgreement;
import edgewise.internal.cone.UnitGenerators;
import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.ExactCones;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.cone.DoubtException;
import edgewise.internal.floating.cone.FloatCones;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.Enumeration;
import edgewise.internal.shared.doubledescription.OverBudgetException;
import edgewise.internal.shared.doubledescription.OverBudgetException.Resource;
import edgewise.polyhedra.Conversion.Status;
import edgewise.problem.Arithmetic;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Runs one conversion in the chosen arithmetic. */
final class Converter {
  /** Past this many rays, the floating core waits for the exact one to find hidden equalities. */
  private static final int RAYS_BEFORE_PRESOLVE = 2000;

  /** The floating core holds about this many square matrices of the cone's dimension. */
  private static final int DENSE_MATRICES = 6;

  /** An entry below this share of its row is near what the floating core takes for rounding. */
  private static final double FAINT = 1e-11;

  private final Arithmetic arithmetic;
  private final Homogenization homogenization;
  private final Cone cone;
  private final Allowance allowance;
  private final Budget budget;

  Converter(Polyhedron question, ConversionOptions options) {
    arithmetic = options.arithmetic();
    homogenization = new Homogenization(question);
    cone = homogenization.cone();
    allowance = new Allowance(options);
    budget = allowance.budget();
  }

  Conversion convert() {
    try {
      return arithmetic == Arithmetic.EXACT
          ? done(Status.EXACT, exact(solve()), OptionalDouble.empty(), "found exactly")
          : convertFloating();
    } catch (OverBudgetException over) {
      return allowance.spent(over.resource());
    } catch (OutOfMemoryError full) {
      // The budget counts rays alone, and the caller may hold most of the heap. All is freed now.
      return allowance.outOfHeap();
    }
  }

  private Conversion convertFloating() {
    Generators<double[]> proposal;
    Polyhedron rounded;
    try {
      proposal = propose();
      rounded = homogenization.answer(proposal, new FloatDirections());
    } catch (DoubtException doubt) {
      String message = "found exactly, because in floating point " + doubt.getMessage();
      return done(Status.REPLACED, exact(solve()), OptionalDouble.empty(), message);
    }
    return arithmetic == Arithmetic.FLOAT
        ? done(Status.FLOATING, rounded, OptionalDouble.empty(), "found in floating point")
        : check(proposal, rounded);
  }

  private Conversion check(Generators<double[]> proposal, Polyhedron rounded) {
    Generators<IntegerVector> truth = solve();
    GeneratorAgreement check =
        GeneratorAgreement.of(proposal, UnitGenerators.of(truth, cone.dimension()));
    OptionalDouble angle = OptionalDouble.of(check.worstAngle());
    Polyhedron exact = exact(truth);
    return check.agrees() && shape(rounded).equals(shape(exact))
        ? done(Status.CONFIRMED, rounded, angle, "found in floating point and confirmed exactly")
        : done(Status.REPLACED, exact, angle, "found exactly; the floating answer was wrong");
  }

  /** The counts of rows and of points: a far point and a ray differ by next to no angle. */
  private static List<Long> shape(Polyhedron answer) {
    List<SparseRow> rows = answer.sparseRows();
    long points =
        answer instanceof VPolyhedron ? rows.stream().filter(Polyhedron::hasLead).count() : 0;
    return List.of((long) rows.size(), points);
  }

  private static boolean hasFaintEntry(SparseRow row) {
    DoubleSummaryStatistics sizes =
        IntStream.range(0, row.size())
            .mapToDouble(k -> Math.abs(row.value(k).doubleValue()))
            .summaryStatistics();
    return sizes.getMin() < FAINT * sizes.getMax();
  }

  private Generators<double[]> propose() {
    if (Stream.concat(cone.equalities().stream(), cone.inequalities().stream())
        .anyMatch(Converter::hasFaintEntry)) {
      throw new DoubtException("a row has an entry too small beside its others to tell from zero");
    }
    budget.check(0, (long) DENSE_MATRICES * Double.BYTES * cone.dimension() * cone.dimension());
    Cone arranged = ExactCones.arranged(cone);
    try {
      return floating(arranged, budget.cappedAt(RAYS_BEFORE_PRESOLVE));
    } catch (OverBudgetException over) {
      if (over.resource() != Resource.RAYS) {
        throw over;
      }
      return floating(ExactCones.presolved(arranged, budget), budget);
    }
  }

  private static Generators<double[]> floating(Cone cone, Budget budget) {
    return FloatCones.in(cone.dimension())
        .within(cone.equalities())
        .generators(cone.inequalities(), Enumeration.DOUBLE_DESCRIPTION, budget);
  }

  private Generators<IntegerVector> solve() {
    return ExactCones.solve(cone, budget);
  }

  private Polyhedron exact(Generators<IntegerVector> generators) {
    return homogenization.answer(generators, new ExactDirections(cone.dimension()));
  }

  private static Conversion done(
      Status status, Polyhedron answer, OptionalDouble worstAngle, String message) {
    return new Conversion(status, Optional.of(answer), worstAngle, message);
  }
}
