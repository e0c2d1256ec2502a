package edgewise.internal.validation;

import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.cone.ExactCones;
import edgewise.internal.exact.cone.Generators;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.OverBudgetException;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Decides exactly whether claimed rays and lines generate a cone. Being near its generators is not
 * enough: two rays that are almost opposite span a half-plane, which the least error turns or
 * flattens to a line.
 */
public final class Spanning {
  private static final int MOST_FACETS = 200;

  /**
   * A direction of the cone that the claimed generators do not reach.
   *
   * @param angle how far they stay from it
   */
  public record Gap(SparseRow direction, double angle) {}

  private final int length;
  private final List<SparseRow> rays;
  private final List<SparseRow> lines;
  private final ExactHull claimed;
  private final BitSet needed;

  /**
   * @param rays the claimed ones
   * @param lines the claimed ones
   * @param needed the positions of the rays known to be needed; this class adds those it uses
   */
  public Spanning(int length, List<SparseRow> rays, List<SparseRow> lines, BitSet needed) {
    this.length = length;
    this.rays = rays;
    this.lines = lines;
    this.needed = needed;
    claimed = new ExactHull(length, rays, lines);
  }

  /** The angle between a direction and the claimed cone. Within a limit, its rays are needed. */
  public double reach(SparseRow direction, double limit) {
    ExactHull.Nearest nearest = claimed.nearest(direction);
    double angle = StrictMath.atan2(nearest.sine(), nearest.cosine());
    if (angle <= limit) {
      needed.or(nearest.used());
    }
    return angle;
  }

  /** A direction of a cone that is farther than an angle from the claimed one, if there is any. */
  public Optional<Gap> gap(ExactHull cone, double limit) {
    int known;
    do {
      known = needed.cardinality();
      for (SparseRow normal : outwardNormals()) {
        ExactHull.Nearest beyond = cone.nearest(normal);
        double angle = beyond.cosine() > limit ? reach(beyond.direction(), limit) : 0;
        if (angle > limit) {
          return Optional.of(new Gap(beyond.direction(), angle));
        }
      }
    } while (needed.cardinality() > known);
    return Optional.empty();
  }

  /**
   * The normals of the equations and facets of what the needed generators span. If the facets are
   * too many, the axes stand in for them.
   */
  private List<SparseRow> outwardNormals() {
    List<SparseRow> inward = needed.stream().mapToObj(rays::get).map(SparseRow::negate).toList();
    try {
      Generators<SparseRow> polar = generators(new Cone(length, lines, inward));
      return Stream.concat(bothWays(polar.lines().stream()), polar.rays().stream()).toList();
    } catch (OverBudgetException e) {
      List<SparseRow> all = Stream.concat(lines.stream(), inward.stream()).toList();
      Stream<SparseRow> equations = generators(new Cone(length, all, List.of())).lines().stream();
      Stream<SparseRow> axes = IntStream.range(0, length).mapToObj(SparseRow::unit);
      return bothWays(Stream.concat(equations, axes)).toList();
    }
  }

  private static Generators<SparseRow> generators(Cone cone) {
    return ExactCones.solve(cone, Budget.ofRays(MOST_FACETS)).map(v -> v.toRow(BigInteger.ONE));
  }

  private static Stream<SparseRow> bothWays(Stream<SparseRow> lines) {
    return lines.flatMap(line -> Stream.of(line, line.negate()));
  }
}
