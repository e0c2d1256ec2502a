package edgewise.internal.analysis;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.program.WarmProgram;
import edgewise.number.Interval;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells whether a region that has a point is bounded. It is when the normals span the whole space
 * and the total slack has a maximum.
 */
public final class Boundedness {
  private Boundedness() {}

  /** The exact answer. */
  public sealed interface Answer {}

  /**
   * The region is bounded.
   *
   * @param proof a sum that is constant, of sides whose normals span the whole space
   * @param byBounds true if the variables' bounds show it without a program
   */
  public record Bounded(Proof proof, boolean byBounds) implements Answer {}

  /**
   * The region is unbounded.
   *
   * @param ray a direction that never leaves the region
   */
  public record Unbounded(Rational[] ray) implements Answer {}

  public static Answer of(LinearSystem system) {
    List<Side> sides = system.sides();
    List<Side> bounds = sides.stream().filter(s -> s.constraint() < system.variables()).toList();
    if (bounds.size() == 2 * system.variables()) {
      return new Bounded(Proof.sumOf(bounds), true);
    }
    Proof total = Proof.sumOf(sides);
    WarmProgram program = new WarmProgram(system);
    program.setCost(total.normal(system).negate());
    Verdict verdict = program.prove();
    if (verdict instanceof Verdict.Unbounded unbounded) {
      return new Unbounded(unbounded.ray().toArray());
    }
    Elimination normals = Elimination.of(system.variables(), boundingNormals(system));
    if (normals.rank() < system.variables()) {
      BigInteger[] line = normals.nullVector(normals.freeColumns()[0]).toDense(system.variables());
      return new Unbounded(Arrays.stream(line).map(Rational::of).toArray(Rational[]::new));
    }
    return new Bounded(
        total.plus(Proof.ofMultipliers(Verdicts.optimum(verdict).multipliers())), false);
  }

  private static List<SparseRow> boundingNormals(LinearSystem system) {
    return IntStream.range(0, system.constraints())
        .filter(k -> !system.bounds().get(k).equals(Interval.ALL))
        .mapToObj(system::normal)
        .toList();
  }
}
