package edgewise.internal.model;

import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.model.Kernel.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The matrix G of a {@link Kernel}'s covariances between some points. The most likely function with
 * values y at them is the sum of their covariances with the weights that solve Gw = y. G is
 * positive definite for any number of points, and its Cholesky factor L is updated stably in
 * O(k^2).
 */
final class Gram {

  // The diagonal is raised by this share, which is about the factor's rounding error. A point whose
  // Schur complement is still far below it would make the factor unreliable.
  private static final double JITTER = 1e-13;
  private static final double DEPENDENT = 0.3 * JITTER;

  private final Kernel kernel;
  private final List<Site> sites = new ArrayList<>();
  private final UpdatedCholesky gram = new UpdatedCholesky();
  private double[] inverseDiagonal = new double[0];

  /**
   * How a new point relates to the set.
   *
   * @param offset the new point
   * @param site the same, as the kernel sees it
   * @param forward its column of G, solved with L
   * @param lagrange the value there of each point's Lagrange function
   * @param novelty its Schur complement in G, which is the variance of its value given the others;
   *     0 if rounding has destroyed that
   */
  record Candidate(
      double[] offset, Site site, double[] forward, double[] lagrange, double novelty) {}

  Gram(Kernel kernel) {
    this.kernel = kernel;
  }

  Kernel kernel() {
    return kernel;
  }

  int size() {
    return sites.size();
  }

  Candidate examine(double[] offset) {
    return examine(offset, kernel.site(offset));
  }

  /** Examines a candidate again, after the set has changed. */
  Candidate examine(Candidate outdated) {
    return examine(outdated.offset(), outdated.site());
  }

  /** The factor by which det G changes if a candidate replaces point i: Powell's sigma. */
  double gain(Candidate candidate, int i) {
    double lagrange = candidate.lagrange()[i];
    return candidate.novelty() * Math.max(inverseDiagonal[i], 0) + lagrange * lagrange;
  }

  /** Adds a candidate, which must have been examined since the last change and have novelty. */
  void add(Candidate candidate) {
    inverseDiagonal = Arrays.copyOf(inverseDiagonal, size() + 1);
    for (int i = 0; i < size(); i++) {
      inverseDiagonal[i] += candidate.lagrange()[i] * candidate.lagrange()[i] / candidate.novelty();
    }
    inverseDiagonal[size()] = 1 / candidate.novelty();
    gram.append(candidate.forward(), candidate.novelty());
    sites.add(candidate.site());
  }

  void remove(int position) {
    double[] column = weights(Vectors.unit(size(), position));
    double[] rest = new double[size() - 1];
    for (int i = 0; i < rest.length; i++) {
      int old = i < position ? i : i + 1;
      rest[i] = inverseDiagonal[old] - column[old] * column[old] / column[position];
    }
    inverseDiagonal = rest;
    gram.remove(position);
    sites.remove(position);
  }

  /** The weights of the most likely function with these values. */
  double[] weights(double[] values) {
    return gram.solve(values);
  }

  /** The derivatives at point i of the most likely function with these values. */
  Derivatives derivatives(double[] values, int i) {
    return kernel.differentiate(sites, weights(values), sites.get(i));
  }

  /** The standard deviation of the curvature along a unit direction at the base, given values. */
  double curvatureDeviation(double[] direction) {
    Site site = kernel.site(Vectors.times(kernel.scale(), direction));
    double[] known =
        gram.forward(
            sites.stream().mapToDouble(s -> kernel.quadraticCovariance(s, site)).toArray());
    double variance = kernel.quadraticCovariance(site, site) - Vectors.dot(known, known);
    return 2 * Math.sqrt(Math.max(0, variance)) / kernel.scale() / kernel.scale();
  }

  /** A kernel under which these values at the points are more likely. */
  Kernel likelier(double[] values) {
    Evidence evidence = new Evidence(gram.inverse(), weights(values));
    double[] parts = new double[Term.ALL.size()];
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j <= i; j++) {
        kernel.covariance(sites.get(i), sites.get(j), parts);
        evidence.add(i, j, parts);
      }
    }
    return kernel.times(evidence::factor);
  }

  private Candidate examine(double[] offset, Site site) {
    double[] column = new double[size()];
    double[] parts = new double[Term.ALL.size()];
    Arrays.setAll(column, i -> kernel.covariance(sites.get(i), site, parts));
    double[] forward = gram.forward(column);
    double diagonal = kernel.covariance(site, site, parts) + kernel.noise();
    double novelty = (1 + JITTER) * diagonal - Vectors.dot(forward, forward);
    return new Candidate(
        offset,
        site,
        forward,
        gram.backward(forward),
        novelty > DEPENDENT * diagonal ? novelty : 0);
  }
}
