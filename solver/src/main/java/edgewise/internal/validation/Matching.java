package edgewise.internal.validation;

import edgewise.internal.cone.NearestDirection;
import edgewise.internal.floating.vector.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** Pairs each exact ray, or each exact point, with the claimed one that stands for it. */
public final class Matching {
  public static final int NONE = -1;

  /**
   * A claimed generator, modulo the exact lines.
   *
   * @param row its position among the claimed rows
   * @param place where it is compared
   * @param weight turns a distance there into an angle at the generator as it was given
   */
  public record Claim(int row, double[] place, double weight) {}

  /**
   * An exact generator's partner.
   *
   * @param row the partner's position among the claimed rows, or {@link #NONE}
   * @param angle how far off the partner is
   * @param shared whether the partner is closer still to another exact generator
   */
  public record Pair(int row, double angle, boolean shared) {}

  private Matching() {}

  public static List<Pair> ofRays(List<double[]> exact, List<Claim> claims, double tolerance) {
    // A ray that leans far along the lines has few digits left across them, and so a small weight.
    // That excuses it from precision, but must not let it stand in for a second ray.
    List<Pair> pairs = pair(exact, claims, tolerance, NearestDirection::angle);
    List<Claim> strict = claims.stream().map(c -> new Claim(c.row(), c.place(), 1)).toList();
    return share(pairs, exact, strict, NearestDirection::angle);
  }

  public static List<Pair> ofPoints(List<double[]> exact, List<Claim> claims, double tolerance) {
    // Nor may a point that lies far along the lines stand in for a second point.
    List<Pair> pairs = pair(exact, claims, tolerance, Vectors::distance);
    List<Claim> strict =
        claims.stream()
            .map(c -> new Claim(c.row(), c.place(), 1 / Math.max(Vectors.norm(c.place()), 1)))
            .toList();
    return share(pairs, exact, strict, Vectors::distance);
  }

  /** Gives each claim to its nearest exact generator, which keeps the best one within tolerance. */
  private static List<Pair> pair(
      List<double[]> exact,
      List<Claim> claims,
      double tolerance,
      ToDoubleBiFunction<double[], double[]> distance) {
    Pair[] pairs = new Pair[exact.size()];
    Arrays.fill(pairs, new Pair(NONE, Math.PI / 2, false));
    if (!exact.isEmpty()) {
      NearestDirection search = new NearestDirection(exact, exact.get(0).length);
      for (Claim claim : claims) {
        int k = search.nearest(claim.place());
        double angle = claim.weight() * distance.applyAsDouble(claim.place(), exact.get(k));
        if (angle <= tolerance && angle < pairs[k].angle()) {
          pairs[k] = new Pair(claim.row(), angle, false);
        }
      }
    }
    return List.of(pairs);
  }

  /** Gives each exact generator that is still alone the nearest claim, however far that is. */
  private static List<Pair> share(
      List<Pair> pairs,
      List<double[]> exact,
      List<Claim> claims,
      ToDoubleBiFunction<double[], double[]> distance) {
    if (claims.isEmpty() || pairs.stream().allMatch(pair -> pair.row() != NONE)) {
      return pairs;
    }
    List<double[]> places = claims.stream().map(Claim::place).toList();
    NearestDirection search = new NearestDirection(places, places.get(0).length);
    List<Pair> all = new ArrayList<>(pairs);
    for (int k = 0; k < all.size(); k++) {
      if (all.get(k).row() == NONE) {
        Claim claim = claims.get(search.nearest(exact.get(k)));
        double angle = claim.weight() * distance.applyAsDouble(claim.place(), exact.get(k));
        all.set(k, new Pair(claim.row(), Math.min(angle, Math.PI), true));
      }
    }
    return all;
  }
}
