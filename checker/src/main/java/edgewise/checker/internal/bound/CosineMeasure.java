package edgewise.checker.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The cosine measure of a cone's generators (Kolda, Lewis and Torczon 2006): the largest number k
 * such that each unit vector of the cone is a sum of unit generators whose weights are not negative
 * and total at most 1 / k. This estimates it from below, in doubles. The estimate is exact for
 * independent rays that are orthogonal to the lines, if those are orthogonal or have one return.
 */
public final class CosineMeasure {
  private CosineMeasure() {}

  /** Takes unit vectors. The returns are the lines' negations, or one negative combination. */
  public static double of(List<double[]> lines, List<double[]> returns, List<double[]> rays) {
    Span span = new Span();
    if (!lines.stream().allMatch(span::add)) {
      return 0;
    }
    List<double[]> duals = span.duals();
    double level;
    double detour = 0;
    if (returns.size() == 1) {
      List<double[]> facets = facets(duals, span.weights(returns.get(0)));
      level = facets.stream().mapToDouble(Span::norm).max().orElse(0);
      for (double[] ray : rays) {
        detour =
            Math.max(detour, facets.stream().mapToDouble(f -> -Span.dot(f, ray)).max().orElse(0));
      }
    } else {
      level = Math.sqrt(duals.stream().mapToDouble(dual -> products(duals, dual)).sum());
      detour = rays.stream().mapToDouble(ray -> products(duals, ray)).max().orElse(0);
    }
    double pointed =
        rays.isEmpty()
            ? 0
            : (1 + detour) / distanceToHull(rays.stream().map(span::remainder).toList());
    double measure = 1 / Math.hypot(level, pointed);
    return Double.isNaN(measure) ? 0 : Math.min(measure, 1);
  }

  private static double products(List<double[]> duals, double[] vector) {
    return duals.stream().mapToDouble(dual -> Math.abs(Span.dot(dual, vector))).sum();
  }

  /** The normals f of the facets f &middot; u = 1 of the simplex of the lines and their return. */
  private static List<double[]> facets(List<double[]> duals, double[] back) {
    double[] sum = new double[duals.isEmpty() ? 0 : duals.get(0).length];
    duals.forEach(dual -> Span.addTo(sum, 1, dual));
    List<double[]> facets = new ArrayList<>(List.of(sum));
    double total = 1 - Arrays.stream(back).sum();
    for (int i = 0; i < back.length; i++) {
      double[] facet = sum.clone();
      Span.addTo(facet, total / back[i], duals.get(i));
      facets.add(facet);
    }
    return facets;
  }

  /** The least norm in a convex hull is where the cone over it comes nearest to the last axis. */
  private static double distanceToHull(List<double[]> points) {
    int length = points.get(0).length;
    double[] axis = new double[length + 1];
    axis[length] = 1;
    List<double[]> lifted = points.stream().map(point -> Arrays.copyOf(point, length + 1)).toList();
    lifted.forEach(point -> point[length] = 1);
    double[] weights = NearestCombination.weights(lifted, axis);
    double[] nearest = new double[length];
    for (int i = 0; i < weights.length; i++) {
      Span.addTo(nearest, weights[i], points.get(i));
    }
    return Span.norm(nearest) / Arrays.stream(weights).sum();
  }
}
