package edgewise.internal.search;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.UpdatedQr;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.region.Face;
import edgewise.internal.region.ReducedRegion;
import edgewise.internal.region.Regions;
import edgewise.problem.Region;
import edgewise.run.Result;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Estimates multipliers from feasible values (Lewis and Torczon 2000, section 7.3). Projecting the
 * descent on the tangent cone splits the gradient into a non-negative combination of the active
 * normals and a rest, whose length measures stationarity.
 */
public final class Multipliers {
  private static final double DEPENDENT = 1e-9;

  private Multipliers() {}

  /** Takes the faces within a radius of the point as active. */
  public static Result.Optimality of(
      Region named, ReducedRegion region, double[] distances, double radius, double[] gradient) {
    Halfspaces needed = region.needed(distances, radius).cone();
    Projector projector = new Projector();
    double stationarity =
        Vectors.norm(projector.projectInside(Vectors.times(-1, gradient), needed));
    Map<String, Double> multipliers = new LinkedHashMap<>();
    UpdatedQr span = new UpdatedQr();
    boolean unique = true;
    for (int i = 0; i < distances.length; i++) {
      Face face = region.faces().get(i);
      if (distances[i] <= radius) {
        multipliers.put(
            Regions.name(named, face.side()), projector.multiplier(i) / face.slackPerStep());
        unique &= span.appendIfIndependent(face.normal(), DEPENDENT);
      }
    }
    List<String> equalities =
        region.equalityNumbers().stream().map(k -> Regions.name(named, k)).toList();
    return new Result.Optimality(multipliers, equalities, unique, stationarity);
  }
}
