package edgewise.internal.exact.analysis;

import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.RationalVector;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.internal.exact.sparse.IntegerRow;
import edgewise.internal.exact.sparse.SingularSystem;
import edgewise.number.Rational;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Confirms a guess at the sides that imply another, at the cost of one exact linear solve. */
public final class Implications {
  private final LinearSystem system;
  private final Map<Side, Column> columns = new HashMap<>();

  /** A slack times a factor that makes its normal integral. */
  private record Column(IntegerRow normal, Rational constant, Rational factor) {}

  public Implications(LinearSystem system) {
    this.system = system;
  }

  /** Proves a side from some others; an equality among them may lend either of its sides. */
  public Optional<Proof> prove(Side side, List<Side> causes) {
    int size = Math.max(system.variables(), causes.size());
    List<IntegerRow> matrix =
        IntegerRow.transpose(causes.stream().map(cause -> column(cause).normal).toList(), size);
    RationalVector constants =
        RationalVector.of(causes.stream().map(c -> column(c).constant).toArray(Rational[]::new));
    return SingularSystem.solve(matrix, RationalVector.of(Sides.normal(system, side).toDense(size)))
        .map(y -> RationalVector.of(causes.size(), y::numerator, y.denominator()))
        .filter(y -> y.dot(constants).compareTo(Sides.constant(system, side)) <= 0)
        .flatMap(y -> proof(causes, y));
  }

  private Optional<Proof> proof(List<Side> causes, RationalVector y) {
    Map<Side, Rational> weights = new HashMap<>();
    for (int k = 0; k < causes.size(); k++) {
      Side cause = causes.get(k);
      if (y.signum(k) < 0 && !Sides.isOfEquality(system, cause)) {
        return Optional.empty();
      }
      weights.put(
          y.signum(k) < 0 ? Sides.opposite(cause) : cause,
          y.get(k).abs().multiply(column(cause).factor));
    }
    return Optional.of(new Proof(weights));
  }

  private Column column(Side side) {
    return columns.computeIfAbsent(
        side,
        key -> {
          SparseRow normal = Sides.normal(system, key);
          BigInteger factor = IntegerRow.denominator(List.of(normal));
          Rational constant = Sides.constant(system, key).multiply(Rational.of(factor));
          return new Column(IntegerRow.of(normal, factor), constant, Rational.of(factor));
        });
  }
}
