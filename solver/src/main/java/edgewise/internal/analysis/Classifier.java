package edgewise.internal.analysis;

import edgewise.internal.analysis.Decision.Ground;
import edgewise.internal.exact.analysis.Dependencies;
import edgewise.internal.exact.analysis.DirectProofs;
import edgewise.internal.exact.analysis.Implications;
import edgewise.internal.exact.analysis.Parallels;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Brezhneva and Dennis's classification (2003, section 3.3): the projection test, then a linear
 * program, when a side is first asked about.
 *
 * <p>The necessary inequalities are the region's facets, and of duplicates the first. So the
 * answers do not depend on the order of the questions, and all redundant sides can go at once.
 * Equalities, declared or implied, are settled together, and the last are the first to go.
 */
public final class Classifier {
  private final ImpliedEqualities.Found region;
  private final LinearSystem system;
  private final boolean trustsDoubles;
  private final Interior interior;
  private final Parallels parallels;
  private final Set<Side> implied;
  private final Facets facets;
  private final Implications implications;
  private final SlackProgram program;
  private final Map<Side, Decision> decisions = new HashMap<>();
  private final Map<Side, Proof> proofs = new HashMap<>();
  private final Map<Side, double[]> witnesses = new HashMap<>();

  /** In floating arithmetic, a side whose least slack is clearly positive goes without a proof. */
  public Classifier(ImpliedEqualities.Found region, Arithmetic arithmetic) {
    this.region = region;
    this.system = region.system();
    this.trustsDoubles = arithmetic == Arithmetic.FLOAT;
    this.interior = new Interior(region);
    this.parallels = interior.parallels();
    this.implied = Set.copyOf(region.sides());
    this.facets = new Facets(interior);
    this.implications = new Implications(system);
    this.program = new SlackProgram(system);
    for (Side side : system.sides()) {
      plainlyRedundant(side).ifPresent(ground -> settle(side, new Decision(true, ground)));
    }
  }

  /** The point should lie in the region near the side; it affects the cost, never the answer. */
  public boolean isRedundant(Side side, double[] nearby) {
    if (isOpen(side) && !isTight(side)) {
      accept(side, facets.byProjection(side, nearby), Ground.PROJECTION);
    }
    return decide(side).redundant();
  }

  public Decision decide(Side side) {
    if (isOpen(side) && isTight(side)) {
      settleEqualities();
    } else if (isOpen(side) && !isSettledWithoutProgram(side)) {
      solveProgram(side);
    }
    return Objects.requireNonNull(decisions.get(side));
  }

  /** A sum of necessary sides' slacks that is a redundant side's, less a non-negative constant. */
  public Proof proof(Side side) {
    if (!decide(side).redundant()) {
      throw new IllegalArgumentException(side + " is necessary");
    }
    Proof proof =
        Optional.ofNullable(proofs.get(side))
            .or(() -> directProof(side))
            .filter(this::citesOnlyNecessary)
            .or(() -> fromBlockers(side).filter(this::citesOnlyNecessary))
            .orElseGet(() -> fromProgram(side));
    proofs.put(side, proof);
    return proof;
  }

  /** A point that violates a necessary side, or its equality, and no other necessary side. */
  public Rational[] witness(Side side) {
    if (decide(side).redundant()) {
      throw new IllegalArgumentException(side + " is redundant");
    }
    double[] displacement = witnesses.get(side);
    if (displacement != null) {
      return interior.point(displacement);
    }
    Rational[] x = program.minimizer(side);
    return Sides.slack(system, side, x).signum() < 0 ? x : program.minimizer(Sides.opposite(side));
  }

  /**
   * The first side that says the same as this one, given the equalities, if it is an earlier one.
   */
  public Optional<Side> original(Side side) {
    return parallels.original(side);
  }

  public int dimension() {
    return interior.hull().dimension();
  }

  Interior interior() {
    return interior;
  }

  boolean isOpen(Side side) {
    return !decisions.containsKey(side);
  }

  Facets facets() {
    return facets;
  }

  /** Settles a side as necessary if there is a witness, and tells whether there is. */
  boolean accept(Side side, Optional<double[]> witness, Ground ground) {
    if (witness.isPresent()) {
      witnesses.put(side, witness.get());
      settle(side, new Decision(false, ground));
    }
    return witness.isPresent();
  }

  private boolean acceptProof(Side side, Optional<Proof> proof, Ground ground) {
    if (proof.isPresent()) {
      proofs.put(side, proof.get());
      settle(side, new Decision(true, ground));
    }
    return proof.isPresent();
  }

  private Optional<Ground> plainlyRedundant(Side side) {
    if (parallels.original(side).isPresent()) {
      return Optional.of(Ground.DUPLICATE);
    }
    if (isTight(side)) {
      return Optional.empty();
    }
    Optional<Side> strongest = parallels.strongest(side);
    return strongest.isEmpty()
        ? Optional.of(Ground.CONSTANT)
        : strongest.filter(other -> !other.equals(side)).map(other -> Ground.PARALLEL);
  }

  private boolean isTight(Side side) {
    return implied.contains(side) || Sides.isOfEquality(system, side);
  }

  private boolean isSettledWithoutProgram(Side side) {
    return acceptProof(side, DirectProofs.fromBounds(system, side), Ground.BOUNDS)
        || accept(side, facets.byNearestPoints(side), Ground.NEAREST_POINT)
        || acceptProof(side, fromBlockers(side), Ground.NEAREST_POINT);
  }

  private void solveProgram(Side side) {
    Optional<double[]> least = program.estimate(side);
    if (least.filter(x -> program.isClearlyLoose(side, x)).isPresent()) {
      settle(side, new Decision(trustsDoubles || isImplied(side), Ground.LINEAR_PROGRAM));
    } else if (!accept(side, least.flatMap(x -> facets.towards(side, x)), Ground.LINEAR_PROGRAM)) {
      settle(side, new Decision(isImplied(side), Ground.LINEAR_PROGRAM));
    }
  }

  private Optional<Proof> fromBlockers(Side side) {
    return facets
        .blockers(side)
        .map(blockers -> Stream.concat(blockers.stream(), equalities().stream()).toList())
        .flatMap(causes -> implications.prove(side, causes));
  }

  /** Deciding a cited side takes it out of the program if it is redundant, so this ends. */
  private Proof fromProgram(Side side) {
    Proof proof;
    do {
      proof = program.prove(side).orElseThrow();
    } while (!citesOnlyNecessary(proof));
    return proof;
  }

  private boolean citesOnlyNecessary(Proof proof) {
    return proof.sides().stream().filter(cited -> decide(cited).redundant()).toList().isEmpty();
  }

  /** One side of each declared equality and then the implied ones, less those known redundant. */
  private List<Side> equalities() {
    Stream<Side> declared =
        system.sides().stream().filter(side -> !side.upper() && Sides.isOfEquality(system, side));
    return Stream.concat(declared, region.sides().stream())
        .filter(side -> isOpen(side) || !decide(side).redundant())
        .toList();
  }

  private boolean isImplied(Side side) {
    Optional<Proof> proof = program.prove(side);
    proof.ifPresent(found -> proofs.put(side, found));
    return proof.isPresent();
  }

  /** Tries the implied equalities and then the declared ones, each from the last to the first. */
  private void settleEqualities() {
    List<Side> members = new ArrayList<>(equalities());
    boolean independent = members.size() == system.variables() - dimension();
    Set<Side> dependent = independent ? Set.of() : Dependencies.dependent(system, members);
    Collections.reverse(members);
    for (Side member : members) {
      List<Side> sides = Sides.withPartner(system, member);
      Decision decision =
          dependent.contains(member)
              ? new Decision(sides.stream().allMatch(this::isImplied), Ground.LINEAR_PROGRAM)
              : new Decision(false, Ground.INDEPENDENCE);
      sides.forEach(side -> settle(side, decision));
    }
  }

  private Optional<Proof> directProof(Side side) {
    return parallels
        .strongest(side)
        .or(() -> parallels.original(side))
        .flatMap(other -> DirectProofs.fromParallel(system, side, other));
  }

  private void settle(Side side, Decision decision) {
    decisions.put(side, decision);
    if (decision.redundant()) {
      program.remove(side);
    }
  }
}
