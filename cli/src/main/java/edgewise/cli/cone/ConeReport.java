package edgewise.cli.cone;

import edgewise.cli.common.Json;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.io.internal.Hints;
import edgewise.number.Rational;
import edgewise.polyhedra.Conversion;
import edgewise.polyhedra.TangentCone;
import edgewise.polyhedra.TangentCone.Member;
import edgewise.polyhedra.VPolyhedron;
import java.io.PrintWriter;
import java.util.List;
import java.util.StringJoiner;

/** A tangent cone as text or JSON. A generator lists only the variables that it changes. */
record ConeReport(List<String> names, TangentCone cone, double radius, Conversion conversion) {
  private static final int DIGITS = 10;
  private static final int DISTANCE_DIGITS = 3;

  void print(PrintWriter out) {
    out.println("Point");
    Table point = new Table();
    for (int j = 0; j < names.size(); j++) {
      point.row(names.get(j), Words.number(cone.point().get(j).doubleValue(), DIGITS));
    }
    point.print(out);
    if (!cone.equalities().isEmpty()) {
      out.println("Equalities: " + Hints.printable(String.join(", ", cone.equalities())));
    }
    printWorkingSet(out);
    printGenerators(out);
  }

  Json json() {
    return new Json()
        .put("feasible", true)
        .put("x", Json.of(names, cone.point().stream().map(Rational::doubleValue).toList()))
        .put("exact", new Json().put("x", Json.of(names, cone.point())))
        .put("radius", radius)
        .put("equalities", cone.equalities())
        .put("working_set", cone.workingSet().stream().map(ConeReport::json).toList())
        .put("degenerate", cone.isDegenerate())
        .put("status", conversion.status())
        .put("rays", json(generators().rays()))
        .put("lines", json(generators().lines()));
  }

  private void printWorkingSet(PrintWriter out) {
    out.printf(
        "Working set: %s within %s%s%n",
        Words.count(cone.workingSet().size(), "constraint"),
        Words.number(radius, DIGITS),
        cone.isDegenerate() ? ", degenerate" : "");
    Table table = new Table();
    for (Member member : cone.workingSet()) {
      table.row(
          member.name(),
          "at distance " + Words.number(member.distance(), DISTANCE_DIGITS),
          member.redundant() ? "redundant" : "");
    }
    table.print(out);
  }

  private void printGenerators(PrintWriter out) {
    List<List<Rational>> rays = generators().rays();
    List<List<Rational>> lines = generators().lines();
    out.printf(
        "Generators: %s and %s, %s%n",
        Words.count(rays.size(), "ray"), Words.count(lines.size(), "line"), conversion.message());
    rays.forEach(ray -> out.println("  ray   " + text(ray)));
    lines.forEach(line -> out.println("  line  " + text(line)));
  }

  private String text(List<Rational> direction) {
    StringJoiner text = new StringJoiner(", ");
    for (int j = 0; j < names.size(); j++) {
      Rational entry = direction.get(j);
      if (!entry.isZero()) {
        String number =
            conversion.isRounded() ? Words.number(entry.doubleValue(), DIGITS) : entry.toString();
        text.add(Hints.printable(names.get(j)) + (entry.signum() > 0 ? " +" : " ") + number);
      }
    }
    return text.toString();
  }

  /** Made one at a time, since there may be very many. */
  private Iterable<Json> json(List<List<Rational>> directions) {
    return () -> directions.stream().map(this::entries).iterator();
  }

  private Json entries(List<Rational> direction) {
    Json json = new Json();
    for (int j = 0; j < names.size(); j++) {
      Rational entry = direction.get(j);
      if (!entry.isZero()) {
        json.put(names.get(j), conversion.isRounded() ? entry.doubleValue() : entry);
      }
    }
    return json;
  }

  private static Json json(Member member) {
    return new Json()
        .put("name", member.name())
        .put("distance", member.distance())
        .put("redundant", member.redundant());
  }

  private VPolyhedron generators() {
    return (VPolyhedron) conversion.orElseThrow();
  }
}
