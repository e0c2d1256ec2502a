package edgewise.polyhedra;

import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.validation.ConicHull;
import edgewise.internal.validation.FloatCoordinates;
import edgewise.internal.validation.Matching;
import edgewise.internal.validation.Matching.Claim;
import edgewise.internal.validation.Matching.Pair;
import edgewise.internal.validation.PreciseAngle;
import edgewise.internal.validation.Quality;
import edgewise.number.Rational;
import edgewise.polyhedra.Validation.Kappa;
import edgewise.polyhedra.Validation.Kind;
import edgewise.polyhedra.Validation.Missing;
import edgewise.polyhedra.Validation.Outside;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** One validation: sorts the claimed rows into points, rays and lines, and matches each kind. */
final class Comparison {
  /** A polyhedron with its exact generators. */
  record Truth(
      HPolyhedron polyhedron,
      List<SparseRow> points,
      List<SparseRow> rays,
      List<SparseRow> lines,
      FloatCoordinates floats) {
    double[] acrossLines(SparseRow generator) {
      return Vectors.withLength(1, floats.across(floats.direction(generator)));
    }

    List<Rational> coordinates(SparseRow generator) {
      return List.of(generator.toDense(floats.length())).subList(1, floats.length());
    }
  }

  /** An angle in doubles, and the way to measure it again. */
  private record Gap(double angle, ToDoubleFunction<PreciseAngle> precisely) {}

  /** How many of the largest angles are measured again with many digits. */
  private static final int REMEASURED = 8;

  /** Above this, doubles give an angle to more digits than anyone reads. */
  private static final double PLAIN_ANGLE = 1e-6;

  private final Truth truth;
  private final FloatCoordinates floats;
  private final VPolyhedron claimed;
  private final double tolerance;

  /** The claimed rows, and after them the origin if it goes without saying. */
  private final List<SparseRow> rows;

  private final List<double[]> directions = new ArrayList<>();
  private final BitSet needed = new BitSet();
  private final List<Missing> missing = new ArrayList<>();
  private final List<Gap> gaps = new ArrayList<>();
  private int indistinct;

  Comparison(Truth truth, VPolyhedron claimed, double tolerance) {
    this.truth = truth;
    this.floats = truth.floats();
    this.claimed = claimed;
    this.tolerance = tolerance;
    rows = new ArrayList<>(claimed.sparseRows());
    boolean atOrigin = !rows.isEmpty() || truth.polyhedron().isHomogeneous();
    if (claimed.isHomogeneous() && atOrigin) {
      rows.add(SparseRow.unit(0));
    }
    rows.forEach(row -> directions.add(floats.direction(row)));
  }

  Validation validation() {
    matchPoints();
    List<double[]> rays = matchRays();
    ConicHull inLines = matchLines();
    List<Outside> outside = outside();
    Optional<Kappa> kappa = Optional.empty();
    if (outside.isEmpty() && truth.rays().size() + truth.lines().size() > 0) {
      Quality quality = new Quality(floats.length(), floats.lines(), rays);
      double least = missing.isEmpty() ? quality.lowerBound(inLines) : 0;
      if (least < Coverage.combinedTolerance(tolerance)) {
        decideExactly();
      }
      if (missing.isEmpty() && truth.polyhedron().isHomogeneous()) {
        kappa = Optional.of(kappa(quality, least));
      }
    }
    BitSet accounted = (BitSet) needed.clone();
    outside.forEach(fault -> accounted.set(fault.generator()));
    List<Integer> superfluous =
        IntStream.range(0, claimed.sparseRows().size())
            .filter(i -> !accounted.get(i))
            .boxed()
            .toList();
    return new Validation(tolerance, outside, missing, superfluous, indistinct, worst(), kappa);
  }

  private List<Outside> outside() {
    Containment containment = new Containment(truth, tolerance);
    List<Outside> outside = new ArrayList<>();
    for (int i = 0; i < claimed.sparseRows().size(); i++) {
      Optional<Outside> fault = containment.byRows(i, directions.get(i), isLine(i));
      if (fault.isEmpty() && truth.points().isEmpty()) {
        fault = Optional.of(new Outside(i, OptionalInt.empty(), 1));
      } else if (fault.isEmpty() && !needed.get(i)) {
        fault = containment.byDistance(i, rows.get(i), isLine(i));
      }
      fault.ifPresent(outside::add);
    }
    return outside;
  }

  /** Pairing by angle is not the last word if it failed, or if the cone is nearly flat. */
  private void decideExactly() {
    Coverage coverage = new Coverage(truth, claimed, needed, tolerance);
    missing.retainAll(Set.copyOf(coverage.confirm(missing)));
    if (missing.isEmpty()) {
      coverage.gap().ifPresent(missing::add);
    }
  }

  private void matchPoints() {
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (Polyhedron.hasLead(rows.get(i)) && Double.isFinite(size(i))) {
        claims.add(new Claim(i, floats.across(floats.position(rows.get(i))), 1 / size(i)));
      }
    }
    List<double[]> exact =
        truth.points().stream().map(floats::position).map(floats::across).toList();
    List<Pair> pairs = Matching.ofPoints(exact, claims, tolerance);
    for (int k = 0; k < pairs.size(); k++) {
      SparseRow point = truth.points().get(k);
      int i = pairs.get(k).row();
      note(
          Kind.POINT,
          point,
          pairs.get(k),
          p -> p.between(point, rows.get(i), floats.unscaled(size(i))));
    }
  }

  /** Returns the claimed directions that stand for the exact rays. */
  private List<double[]> matchRays() {
    Set<SparseRow> known = Set.copyOf(truth.rays());
    List<Claim> claims = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      double[] across = floats.across(directions.get(i));
      // Any other row this near the lines may be one of them, with rounding error.
      double least = known.contains(rows.get(i)) ? 0 : tolerance;
      if (!Polyhedron.hasLead(rows.get(i)) && Vectors.norm(across) > least) {
        claims.add(new Claim(i, Vectors.withLength(1, across), Vectors.norm(across)));
      }
    }
    List<double[]> exact = truth.rays().stream().map(truth::acrossLines).toList();
    List<Pair> pairs = Matching.ofRays(exact, claims, tolerance);
    List<double[]> partners = new ArrayList<>();
    for (int k = 0; k < pairs.size(); k++) {
      SparseRow ray = truth.rays().get(k);
      int i = pairs.get(k).row();
      if (note(Kind.RAY, ray, pairs.get(k), p -> p.fromSpanWith(ray, rows.get(i)))) {
        partners.add(directions.get(i));
      }
    }
    return partners;
  }

  /** Returns what the claimed generators within the exact lines generate. */
  private ConicHull matchLines() {
    List<double[]> within = new ArrayList<>();
    UpdatedQr span = new UpdatedQr();
    List<Integer> linesFirst = new ArrayList<>(claimed.linearity());
    for (int i = 0; i < rows.size(); i++) {
      if (!isLine(i)) {
        linesFirst.add(i);
      }
    }
    for (int i : linesFirst) {
      SparseRow row = rows.get(i);
      double angle = Vectors.norm(floats.across(directions.get(i)));
      if (row.size() > 0 && !Polyhedron.hasLead(row) && angle <= tolerance && !needed.get(i)) {
        double[] along = floats.along(directions.get(i));
        needed.set(i, Vectors.norm(span.split(along).remainder()) > tolerance);
        within.add(along);
        if (isLine(i)) {
          span.appendIfIndependent(along, tolerance);
          within.add(Vectors.times(-1, along));
        }
        gaps.add(new Gap(angle, p -> p.fromSpan(row)));
      }
    }
    ConicHull hull = new ConicHull(within);
    for (SparseRow line : truth.lines()) {
      requireWithin(hull, line);
      requireWithin(hull, line.negate());
    }
    return hull;
  }

  private void requireWithin(ConicHull hull, SparseRow line) {
    // Weights beyond 1 / tolerance reach the line through rounding error alone.
    double angle =
        hull.nearest(floats.along(floats.direction(line)))
            .filter(nearest -> nearest.weight() * tolerance <= 1)
            .map(nearest -> StrictMath.asin(Math.min(nearest.distance(), 1)))
            .orElse(Math.PI / 2);
    if (angle > tolerance) {
      missing.add(new Missing(Kind.LINE, truth.coordinates(line), angle));
    }
  }

  /** Records how an exact generator fared, and tells whether it has a partner. */
  private boolean note(
      Kind kind, SparseRow exact, Pair pair, ToDoubleFunction<PreciseAngle> precisely) {
    if (pair.angle() > tolerance) {
      missing.add(new Missing(kind, truth.coordinates(exact), pair.angle()));
      return false;
    }
    needed.set(pair.row());
    indistinct += pair.shared() ? 1 : 0;
    gaps.add(new Gap(pair.angle(), precisely));
    return true;
  }

  private double worst() {
    gaps.sort(Comparator.comparingDouble(Gap::angle).reversed());
    double worst = missing.stream().mapToDouble(Missing::angle).max().orElse(0);
    worst = Math.max(worst, gaps.isEmpty() ? 0 : gaps.get(0).angle());
    if (worst > PLAIN_ANGLE || !missing.isEmpty()) {
      return worst;
    }
    PreciseAngle precise = new PreciseAngle(truth.lines(), floats.length());
    return gaps.stream()
        .limit(REMEASURED)
        .mapToDouble(gap -> gap.precisely().applyAsDouble(precise))
        .max()
        .orElse(0);
  }

  private Kappa kappa(Quality quality, double lower) {
    List<double[]> generators = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      if (!Polyhedron.hasLead(rows.get(i))) {
        generators.add(directions.get(i));
        if (isLine(i)) {
          generators.add(Vectors.times(-1, directions.get(i)));
        }
      }
    }
    double upper = quality.upperBound(generators);
    return new Kappa(Math.min(lower, upper), upper);
  }

  private boolean isLine(int row) {
    return claimed.linearity().contains(row);
  }

  /** What a claimed point's error is relative to. */
  private double size(int row) {
    return Math.max(Vectors.norm(floats.position(rows.get(row))), 1);
  }
}
