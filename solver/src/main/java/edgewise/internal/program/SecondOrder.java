package edgewise.internal.program;

import edgewise.internal.exact.activeset.Verdict;
import edgewise.internal.shared.activeset.Instance;
import java.util.Optional;

/**
 * The exact answer to a quadratic program that is not convex. A KKT point of a QP is a local
 * minimum if and only if the Hessian is copositive on its critical cone. Any other is left along
 * negative curvature, and the active-set method goes on from there. Each KKT point is lower than
 * the last, and they have finitely many values, so that ends.
 *
 * @param verdict a KKT point at which no way down was found, or a proof that there is no minimum
 * @param local whether the point is proved to be a local minimum
 */
public record SecondOrder(Verdict verdict, boolean local) {
  /** Goes on from where a program's first-order solve ends. */
  public static SecondOrder solve(WarmProgram warm) {
    Instance program = warm.instance();
    Verdict verdict = warm.prove();
    while (verdict instanceof Verdict.Optimal stationary) {
      CurvedDescent descent = new CurvedDescent(program, stationary.point());
      Bends bends =
          ConeCurvature.search(program.hessian(), descent.criticalCone(stationary.multipliers()));
      Optional<Verdict> unbounded = descent.endlessFall(bends.directions());
      if (unbounded.isPresent()) {
        return new SecondOrder(unbounded.get(), false);
      }
      bends.directions().forEach(descent::slide);
      if (!descent.hasMoved()) {
        // Beyond a local minimum, the objective may still fall without limit.
        Bends far = ConeCurvature.search(program.hessian(), descent.recessionCone());
        return descent
            .endlessFall(far.directions())
            .map(ray -> new SecondOrder(ray, false))
            .orElse(new SecondOrder(stationary, bends.areRuledOut()));
      }
      verdict = warm.proveFrom(descent.values(), stationary.objective());
    }
    return new SecondOrder(verdict, false);
  }
}
