package edgewise.internal.plane;

import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.region.Regions;
import edgewise.number.Rational;
import edgewise.problem.Region;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A region of dimension 2, in the coordinates (u, v) of the first two variables that fix the rest.
 */
public final class Plane {
  /** A corner of a polygon, with the name of the edge that leaves it; empty for the window's. */
  public record Corner(Rational u, Rational v, String edge) {}

  private final int[] variables;
  private final List<HalfPlane> sides = new ArrayList<>();

  private Plane(Region region, ImpliedEqualities.Found found, Elimination equalities) {
    variables = equalities.freeColumns();
    List<BigInteger[]> basis = equalities.nullSpace();
    Rational[] alongU = unitStep(basis.get(0), variables[0]);
    Rational[] alongV = unitStep(basis.get(1), variables[1]);
    Rational[] inside = found.interior();
    for (Side side : found.system().sides()) {
      SparseRow normal = found.system().normal(side.constraint());
      Rational sign = Rational.of(side.upper() ? -1 : 1);
      Rational a = normal.dot(alongU).multiply(sign);
      Rational b = normal.dot(alongV).multiply(sign);
      Rational slack = normal.dot(inside).subtract(found.system().bound(side)).multiply(sign);
      Rational c =
          slack
              .subtract(a.multiply(inside[variables[0]]))
              .subtract(b.multiply(inside[variables[1]]));
      if (!a.isZero() || !b.isZero()) {
        sides.add(new HalfPlane(Regions.name(region, side), a, b, c));
      }
    }
  }

  /** Returns the plane of a region, if its exact dimension is 2. */
  public static Optional<Plane> of(Region region) {
    if (!(ImpliedEqualities.find(Regions.system(region))
        instanceof ImpliedEqualities.Found found)) {
      return Optional.empty();
    }
    LinearSystem system = found.tightened();
    int n = system.variables();
    List<SparseRow> rows =
        IntStream.range(0, system.constraints())
            .filter(k -> system.bounds().get(k).isPoint())
            .mapToObj(system::normal)
            .toList();
    Elimination equalities =
        Elimination.of(n, rows, IntStream.range(0, n).map(j -> n - 1 - j).toArray());
    return n - equalities.rank() == 2
        ? Optional.of(new Plane(region, found, equalities))
        : Optional.empty();
  }

  /** Returns the position in x of u, for axis 0, or of v. */
  public int variable(int axis) {
    return variables[axis];
  }

  /** Returns the part of the region within a window, by Sutherland and Hodgman's clipping. */
  public List<Corner> outline(double left, double right, double bottom, double top) {
    List<Corner> polygon =
        List.of(corner(left, bottom), corner(right, bottom), corner(right, top), corner(left, top));
    for (HalfPlane side : sides) {
      polygon = side.clip(polygon);
    }
    return polygon;
  }

  private static Corner corner(double u, double v) {
    return new Corner(Rational.ofDecimal(u), Rational.ofDecimal(v), "");
  }

  private static Rational[] unitStep(BigInteger[] direction, int variable) {
    return Arrays.stream(direction)
        .map(d -> Rational.of(d, direction[variable]))
        .toArray(Rational[]::new);
  }

  /** The points with a u + b v + c &ge; 0. */
  private record HalfPlane(String name, Rational a, Rational b, Rational c) {
    List<Corner> clip(List<Corner> polygon) {
      List<Corner> kept = new ArrayList<>();
      for (int k = 0; k < polygon.size(); k++) {
        Corner from = polygon.get(k);
        Corner to = polygon.get((k + 1) % polygon.size());
        Rational here = slack(from);
        Rational there = slack(to);
        boolean becomesEdge = there.signum() < 0 || (there.isZero() && from.edge().isEmpty());
        if (here.signum() >= 0) {
          kept.add(here.isZero() && becomesEdge ? new Corner(from.u(), from.v(), name) : from);
        }
        if (here.signum() * there.signum() < 0) {
          Rational share = here.divide(here.subtract(there));
          kept.add(
              new Corner(
                  between(from.u(), to.u(), share),
                  between(from.v(), to.v(), share),
                  becomesEdge ? name : from.edge()));
        }
      }
      return kept;
    }

    private Rational slack(Corner corner) {
      return a.multiply(corner.u()).add(b.multiply(corner.v())).add(c);
    }

    private static Rational between(Rational from, Rational to, Rational share) {
      return from.add(to.subtract(from).multiply(share));
    }
  }
}
