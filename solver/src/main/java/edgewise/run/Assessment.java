package edgewise.run;

import edgewise.problem.NonlinearConstraint;
import edgewise.problem.Outputs;
import edgewise.problem.Study;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;

/** A point's outputs, and how it stands with the nonlinear constraints. Immutable. */
public final class Assessment {
  private final Study study;
  private final Outputs outputs;
  private final List<Double> slacks;

  private final List<String> missed;

  private Assessment(Study study, Outputs outputs, List<Double> slacks, List<String> missed) {
    this.study = study;
    this.outputs = outputs;
    this.slacks = List.copyOf(slacks);
    this.missed = List.copyOf(missed);
  }

  /**
   * Returns the assessment of a point that has outputs.
   *
   * @param slacks one for each of the study's nonlinear constraints, in order
   * @param missed see {@link #missed}
   */
  public static Assessment of(
      Study study, Outputs outputs, List<Double> slacks, List<String> missed) {
    return new Assessment(study, outputs, slacks, missed);
  }

  /** Returns the outputs by name, in order; none if the study names none. */
  public Map<String, Double> outputs() {
    return named(study.outputs(), outputs::get);
  }

  /**
   * Returns for each nonlinear constraint, by name and in order, how far its value is inside the
   * nearer limit. A slack is negative outside the limits, and so never positive for an equality.
   */
  public Map<String, Double> slacks() {
    return named(study.nonlinear().stream().map(NonlinearConstraint::name).toList(), slacks::get);
  }

  /** Returns the most by which a nonlinear constraint is outside its limits; 0 if none is. */
  public double violation() {
    return slacks.stream().mapToDouble(slack -> -slack).reduce(0, Math::max);
  }

  /** Returns the names of the constraints that are broken by more than their tolerances. */
  public List<String> missed() {
    return missed;
  }

  /** Tells whether every nonlinear constraint holds to its tolerance. */
  public boolean isSatisfied() {
    return missed.isEmpty();
  }

  private static Map<String, Double> named(List<String> names, IntToDoubleFunction value) {
    Map<String, Double> named = new LinkedHashMap<>();
    names.forEach(name -> named.put(name, value.applyAsDouble(named.size())));
    return Collections.unmodifiableMap(named);
  }
}
