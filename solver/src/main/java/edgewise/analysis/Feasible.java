package edgewise.analysis;

import edgewise.internal.analysis.Boundedness;
import edgewise.internal.analysis.Classifier;
import edgewise.internal.analysis.Decision;
import edgewise.internal.analysis.ImpliedEqualities;
import edgewise.internal.analysis.RayTests;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import java.util.List;
import java.util.Map;

/** The exact analysis of a region that has a point. */
public final class Feasible implements Analysis {
  private final Classifier classifier;
  private final List<Rational> point;
  private final List<Inequality> impliedEqualities;
  private final Map<Inequality, Rational> equalityProof;
  private final Extent extent;
  private final List<Classification> findings;

  Feasible(Names names, ImpliedEqualities.Found region) {
    classifier = new Classifier(region, Arithmetic.EXACT);
    point = List.of(region.interior());
    impliedEqualities = names.of(region.sides());
    equalityProof = names.of(region.proof());
    extent = extent(names, Boundedness.of(region.system()));
    RayTests.run(classifier);
    findings = region.system().sides().stream().map(side -> finding(names, side)).toList();
  }

  /** Returns a point of the region at which only equalities, declared or implied, are tight. */
  public List<Rational> point() {
    return point;
  }

  /** Returns the dimension of the region's affine hull. */
  public int dimension() {
    return classifier.dimension();
  }

  /** Returns whether the region is bounded, with the evidence. */
  public Extent extent() {
    return extent;
  }

  /** Tells whether the region lies within some ball. */
  public boolean isBounded() {
    return extent instanceof Extent.Bounded;
  }

  /** Returns the inequalities that are tight on the whole region, but not declared equalities. */
  public List<Inequality> impliedEqualities() {
    return impliedEqualities;
  }

  /**
   * Returns positive weights with which the slacks of all the implied equalities, and of some sides
   * of declared ones, sum to 0 everywhere.
   */
  public Map<Inequality, Rational> equalityProof() {
    return equalityProof;
  }

  /** Returns the verdict on each inequality, in the region's order. */
  public List<Classification> findings() {
    return findings;
  }

  /**
   * Returns the inequalities that can be removed all at once, after which no other can. Of
   * duplicates, the first stays.
   */
  public List<Classification.Redundant> redundant() {
    return findings.stream()
        .filter(Classification.Redundant.class::isInstance)
        .map(Classification.Redundant.class::cast)
        .toList();
  }

  /**
   * Returns a point that violates a necessary inequality and no other necessary one. For an
   * equality it violates either side. It is computed on request, since there are many.
   *
   * @throws IllegalArgumentException if it is not one of this region's necessary inequalities
   */
  public synchronized List<Rational> witness(Inequality necessary) {
    if (findings.stream()
        .noneMatch(
            f -> f instanceof Classification.Necessary && f.inequality().equals(necessary))) {
      throw new IllegalArgumentException(necessary.name() + " is not a necessary inequality");
    }
    return List.of(classifier.witness(Names.side(necessary)));
  }

  private Classification finding(Names names, Side side) {
    Decision decision = classifier.decide(side);
    Reason reason = reason(decision.ground());
    return decision.redundant()
        ? new Classification.Redundant(
            names.of(side),
            reason,
            names.of(classifier.proof(side)),
            classifier.original(side).map(names::of))
        : new Classification.Necessary(names.of(side), reason);
  }

  private static Extent extent(Names names, Boundedness.Answer answer) {
    if (answer instanceof Boundedness.Bounded bounded) {
      Reason reason = bounded.byBounds() ? Reason.BOUNDS : Reason.LINEAR_PROGRAM;
      return new Extent.Bounded(names.of(bounded.proof()), reason);
    }
    return new Extent.Unbounded(List.of(((Boundedness.Unbounded) answer).ray()));
  }

  private static Reason reason(Decision.Ground ground) {
    return switch (ground) {
      case DUPLICATE -> Reason.DUPLICATE;
      case PARALLEL -> Reason.PARALLEL;
      case CONSTANT -> Reason.CONSTANT;
      case BOUNDS -> Reason.BOUNDS;
      case INDEPENDENCE -> Reason.INDEPENDENCE;
      case PROJECTION -> Reason.PROJECTION;
      case HIT_AND_RUN -> Reason.HIT_AND_RUN;
      case NEAREST_POINT -> Reason.NEAREST_POINT;
      case LINEAR_PROGRAM -> Reason.LINEAR_PROGRAM;
    };
  }
}
