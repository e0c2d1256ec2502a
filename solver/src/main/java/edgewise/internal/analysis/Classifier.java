package edgewise.internal.analysis;

import edgewise.internal.analysis.Decision.Ground;
import edgewise.internal.exact.analysis.Dependencies;
import edgewise.internal.exact.analysis.DirectProofs;
import edgewise.internal.exact.analysis.Parallels;
import edgewise.internal.exact.analysis.Proof;
import edgewise.internal.exact.analysis.Sides;
import edgewise.internal.exact.linear.LinearSystem;
import edgewise.internal.exact.linear.Side;
import edgewise.internal.floating.sampling.Chord;
import edgewise.internal.floating.vector.Vectors;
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
  /** A nearby point moves this share of the way to the interior, which takes it off every face. */
  private static final double INWARD = 0x1p-7;

  private final ImpliedEqualities.Found region;
  private final LinearSystem system;
  private final boolean trustsDoubles;
  private final Interior interior;
  private final Parallels parallels;
  private final Set<Side> implied;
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
    this.program = new SlackProgram(system);
    for (Side side : system.sides()) {
      plainlyRedundant(side).ifPresent(ground -> settle(side, new Decision(true, ground)));
    }
  }

  /** The point should lie in the region near the side; it affects the cost, never the answer. */
  public boolean isRedundant(Side side, double[] nearby) {
    if (isOpen(side) && !isTight(side) && !projects(side, nearby) && !isImpliedByBounds(side)) {
      solveProgram(side);
    }
    return decide(side).redundant();
  }

  public Decision decide(Side side) {
    if (isOpen(side) && isTight(side)) {
      settleEqualities();
    } else if (isOpen(side) && !isImpliedByBounds(side)) {
      solveProgram(side);
    }
    return Objects.requireNonNull(decisions.get(side));
  }

  /** A sum of necessary sides' slacks that is a redundant side's, less a non-negative constant. */
  public Proof proof(Side side) {
    if (!decide(side).redundant()) {
      throw new IllegalArgumentException(side + " is necessary");
    }
    Optional<Proof> proof = Optional.ofNullable(proofs.get(side)).or(() -> directProof(side));
    // Deciding a cited side takes it out of the program if it is redundant, so this ends.
    while (proof.isEmpty() || proof.get().sides().stream().anyMatch(s -> decide(s).redundant())) {
      proof = Optional.of(program.prove(side).orElseThrow());
    }
    proofs.put(side, proof.get());
    return proof.get();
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

  /** Settles a row of the interior as necessary, if a displacement proves it so. */
  boolean offer(int row, double[] displacement, Ground ground) {
    boolean proves = interior.violatesOnly(row, displacement);
    if (proves) {
      witnesses.put(interior.sides().get(row), displacement);
      settle(interior.sides().get(row), new Decision(false, ground));
    }
    return proves;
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

  private boolean isImpliedByBounds(Side side) {
    Optional<Proof> proof = DirectProofs.fromBounds(system, side);
    if (proof.isPresent()) {
      proofs.put(side, proof.get());
      settle(side, new Decision(true, Ground.BOUNDS));
    }
    return proof.isPresent();
  }

  /** Proposition 3.17: the projection onto the side's hyperplane lies inside all the others. */
  private boolean projects(Side side, double[] nearby) {
    double[] from = Vectors.times(1 - INWARD, interior.displacement(nearby));
    return leavesThrough(side, from, interior.body().normal(row(side)), Ground.PROJECTION);
  }

  private void solveProgram(Side side) {
    Optional<double[]> least = program.estimate(side);
    boolean clearlyLoose = least.filter(x -> program.isClearlyLoose(side, x)).isPresent();
    if (clearlyLoose && trustsDoubles) {
      settle(side, new Decision(true, Ground.LINEAR_PROGRAM));
    } else if (clearlyLoose || least.isEmpty() || !liesBeyond(side, least.get())) {
      settle(side, new Decision(isImplied(side), Ground.LINEAR_PROGRAM));
    }
  }

  /** A program's vertex lies on other faces, but the ray to it from the interior meets none. */
  private boolean liesBeyond(Side side, double[] vertex) {
    double[] direction = interior.displacement(vertex);
    return leavesThrough(side, new double[direction.length], direction, Ground.LINEAR_PROGRAM);
  }

  private boolean leavesThrough(Side side, double[] from, double[] direction, Ground ground) {
    Chord.Exit exit = interior.body().exit(from, direction);
    return exit.row() == row(side)
        && exit.isThroughOneRow()
        && offer(exit.row(), Vectors.plus(from, exit.stepBeyond(), direction), ground);
  }

  private boolean isImplied(Side side) {
    Optional<Proof> proof = program.prove(side);
    proof.ifPresent(found -> proofs.put(side, found));
    return proof.isPresent();
  }

  /** Tries the implied equalities and then the declared ones, each from the last to the first. */
  private void settleEqualities() {
    Stream<Side> declared =
        system.sides().stream().filter(side -> !side.upper() && Sides.isOfEquality(system, side));
    List<Side> members =
        new ArrayList<>(
            Stream.concat(declared, region.sides().stream()).filter(this::isOpen).toList());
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

  private int row(Side side) {
    return Collections.binarySearch(interior.sides(), side, Sides.ORDER);
  }

  private void settle(Side side, Decision decision) {
    decisions.put(side, decision);
    if (decision.redundant()) {
      program.remove(side);
    }
  }
}
