package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jscience.mathematics.number.LargeInteger;

/** Judges an exact run's trial steps against the declared lattice and the cones of their poll. */
final class Patterns {
  private final Region region;
  private final Rules rules;
  private final Cones cones;
  private final Ledger ledger;
  private final int subdivision;
  private final List<Integer> freeColumns;
  private final List<Direction> basis;
  private final Vector inverseScales;

  /** The patterns so far are integral when multiplied by 2 to this power. */
  private int shift;

  Patterns(Region region, Rules rules, Cones cones, Records records, Ledger ledger) {
    this.region = region;
    this.rules = rules;
    this.cones = cones;
    this.ledger = ledger;
    Entry entry = records.take("lattice");
    entry.word("scaling", "power-of-two");
    subdivision = entry.index("subdivision", Limits.SUBDIVISION + 1);
    freeColumns = entry.indices("free_columns", region.variables());
    List<Vector> vectors = records.vectors("basis", region.variables());
    if (vectors.size() != freeColumns.size()) {
      throw entry.refuse("the basis must have one vector for each free column");
    }
    ledger.require(
        Claim.INTEGRAL_PATTERNS,
        isBasis(vectors),
        "the declared vectors are no integral basis of the equalities' null space");
    basis = vectors.stream().map(vector -> Direction.of(vector, rules.scales())).toList();
    shift = subdivision + basis.stream().mapToInt(Direction::shift).max().orElse(0);
    Map<Integer, Fraction> inverses = new HashMap<>();
    rules
        .scales()
        .support()
        .forEach(j -> inverses.put(j, Fraction.ONE.over(rules.scales().get(j)).reduced()));
    inverseScales = Vector.of(inverses);
  }

  /**
   * Vector i alone is not zero in free column i, so a step's coefficients can be read off there.
   */
  private boolean isBasis(List<Vector> vectors) {
    Set<Integer> free = Set.copyOf(freeColumns);
    boolean fits = vectors.size() == cones.dimension() && free.size() == vectors.size();
    for (int i = 0; fits && i < vectors.size(); i++) {
      Vector vector = vectors.get(i);
      fits =
          vector.isWhole()
              && Generators.isOrthogonal(vector, cones.equalities())
              && vector
                  .support()
                  .boxed()
                  .filter(free::contains)
                  .toList()
                  .equals(List.of(freeColumns.get(i)));
    }
    return fits;
  }

  /** Judges each trial step, and returns whether every feasible poll point was among them. */
  boolean check(Iteration iteration) {
    Fraction perStep = Fraction.ONE.over(iteration.step());
    Map<Integer, List<Vector>> tried = new HashMap<>();
    Map<Integer, List<Vector>> core = core(iteration.cones());
    for (Trial trial : iteration.trials()) {
      Vector column = trial.x().minus(iteration.centre().x()).times(perStep);
      add(tried, column);
      ledger.require(
          Claim.INTEGRAL_PATTERNS,
          contains(core, column) || isWholeCombination(column),
          "a trial step is neither a poll direction nor a whole combination of the basis");
      checkLength(column);
    }
    return core.values().stream()
        .flatMap(List::stream)
        .filter(column -> column.size() > 0 && !contains(tried, column))
        .allMatch(
            column ->
                region.violated(iteration.centre().x().plus(column.times(iteration.step())))
                    != null);
  }

  /**
   * Returns the first of some steps at which the trials of an unfinished iteration are patterns.
   */
  Optional<Fraction> stepOf(Vector centre, List<Trial> trials, Stream<Fraction> steps) {
    Map<Integer, List<Vector>> core = core(cones.all());
    return steps
        .filter(
            step ->
                trials.stream()
                    .map(trial -> trial.x().minus(centre).times(Fraction.ONE.over(step)))
                    .allMatch(
                        c -> isWithinReach(c) && (contains(core, c) || isWholeCombination(c))))
        .findFirst();
  }

  private Map<Integer, List<Vector>> core(List<Cones.Cone> polled) {
    Map<Integer, List<Vector>> core = new HashMap<>();
    for (Cones.Cone cone : polled) {
      for (Direction direction : cone.directions()) {
        shift = Math.max(shift, direction.shift());
        add(core, direction.inX());
      }
    }
    return core;
  }

  private boolean isWholeCombination(Vector column) {
    Vector fine = column.times(Fraction.powerOfTwo(subdivision));
    for (int i = 0; i < basis.size(); i++) {
      Fraction unit = basis.get(i).inX().get(freeColumns.get(i));
      if (unit.signum() == 0 || !fine.get(freeColumns.get(i)).over(unit).isWhole()) {
        return false;
      }
    }
    return Generators.isOrthogonal(column.times(inverseScales), cones.equalities());
  }

  private void checkLength(Vector column) {
    Fraction reach = rules.reach();
    if (reach != null) {
      ledger.require(
          Claim.BOUNDED_PATTERNS,
          isWithinReach(column),
          "a trial step is as long as %s steps, or longer",
          reach);
    }
  }

  private boolean isWithinReach(Vector column) {
    Fraction reach = rules.reach();
    if (reach == null) {
      return true;
    }
    Vector scaled = column.times(inverseScales);
    return scaled.dot(scaled).compareTo(reach.power(2)) < 0;
  }

  /**
   * Theorem 5.1, for steps so far between the powers {@code least} and {@code most} of the factor.
   */
  void checkIterate(Vector x, Vector origin, Fraction first, int least, int most) {
    Vector z =
        x.minus(origin).times(inverseScales).times(Fraction.ONE.over(mesh(first, least, most)));
    ledger.require(Claim.LATTICE, z.isWhole(), "the next iterate is off the lattice");
  }

  Verification.Lattice lattice(Vector origin, Fraction first, int least, int most) {
    Fraction factor = rules.contraction();
    String factors =
        first
            + power(factor.q(), -most)
            + power(factor.p(), least)
            + power(LargeInteger.valueOf(2), -shift);
    return new Verification.Lattice(
        region.coordinates(origin),
        region.coordinates(rules.scales()),
        mesh(first, least, most).toString(),
        factors);
  }

  private static String power(LargeInteger base, long exponent) {
    return exponent == 0 || base.equals(LargeInteger.ONE) ? "" : " * " + base + "^" + exponent;
  }

  private Fraction mesh(Fraction first, int least, int most) {
    Fraction alpha = new Fraction(rules.contraction().p(), LargeInteger.ONE);
    Fraction beta = new Fraction(rules.contraction().q(), LargeInteger.ONE);
    if ((long) (most - least) * beta.p().bitLength() > 2L * Limits.BITS) {
      throw new Limits.Exceeded("the mesh has more than " + Limits.TEXT + " digits");
    }
    return first
        .times(beta.power(-most))
        .times(alpha.power(least))
        .times(Fraction.powerOfTwo(-shift));
  }

  private static void add(Map<Integer, List<Vector>> set, Vector vector) {
    set.computeIfAbsent(vector.signs(), key -> new ArrayList<>()).add(vector);
  }

  private static boolean contains(Map<Integer, List<Vector>> set, Vector vector) {
    return set.getOrDefault(vector.signs(), List.of()).stream().anyMatch(vector::isEqualTo);
  }
}
