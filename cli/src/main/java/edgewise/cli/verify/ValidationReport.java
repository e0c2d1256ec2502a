package edgewise.cli.verify;

import edgewise.cli.common.Json;
import edgewise.cli.common.Table;
import edgewise.cli.common.Words;
import edgewise.number.Rational;
import edgewise.polyhedra.VPolyhedron;
import edgewise.polyhedra.Validation;
import edgewise.polyhedra.Validation.Kappa;
import edgewise.polyhedra.Validation.Missing;
import edgewise.polyhedra.Validation.Outside;
import java.io.PrintWriter;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/** A validation as text or JSON. Rows and generators are numbered from 1, as in their files. */
record ValidationReport(
    Constraints constraints, VPolyhedron exact, VPolyhedron claimed, Validation validation) {
  /** The findings of one kind that the text shows; JSON has all. */
  private static final int SHOWN = 10;

  /** A longer vector is cut in the text. */
  private static final int VECTOR_WIDTH = 120;

  private static final int DIGITS = 3;
  private static final int VECTOR_DIGITS = 10;

  /** A fraction that is written longer than this tells the eye less than its decimal does. */
  private static final int LONGEST_FRACTION = 9;

  void print(PrintWriter out) {
    out.println(
        (validation.verified() ? "Verified" : "Not verified")
            + " within a tolerance of "
            + Words.number(validation.tolerance(), DIGITS));
    Table table = new Table().row("exact", counts(exact)).row("claimed", counts(claimed));
    if (!validation.missing().isEmpty()) {
      compareDimensions(table);
    }
    list(table, "outside", validation.outside(), this::describe);
    list(table, "missing", validation.missing(), this::describe);
    list(table, "superfluous", validation.superfluous(), i -> "generator " + (i + 1));
    if (validation.indistinct() > 0) {
      table.row(
          "indistinct",
          Words.count(validation.indistinct(), "exact generator")
              + " within the tolerance of another; a smaller --tolerance tells them apart");
    }
    table.row("worst angle", Words.number(validation.worstAngle(), DIGITS) + " rad");
    validation.kappa().ifPresent(kappa -> table.row("kappa", describe(kappa)));
    table.print(out);
  }

  Json json() {
    return new Json()
        .put("verified", validation.verified())
        .put("tolerance", validation.tolerance())
        .put("exact", jsonCounts(exact))
        .put("claimed", jsonCounts(claimed))
        .put("outside", validation.outside().stream().map(this::json).toList())
        .put("missing", validation.missing().stream().map(ValidationReport::json).toList())
        .put("superfluous", validation.superfluous().stream().map(i -> i + 1).toList())
        .put("indistinct", validation.indistinct())
        .put("worst_angle", validation.worstAngle())
        .put("kappa", validation.kappa().map(ValidationReport::json));
  }

  private void compareDimensions(Table table) {
    int reached = claimed.affineDimension();
    int whole = exact.affineDimension();
    if (reached < whole) {
      table.row("dimension", "the claimed generators span " + reached + " of " + whole);
    }
  }

  private static <T> void list(Table table, String name, List<T> all, Function<T, String> words) {
    table.row(name, all.isEmpty() ? "none" : String.valueOf(all.size()));
    all.stream().limit(SHOWN).forEach(finding -> table.row("", words.apply(finding)));
    if (all.size() > SHOWN) {
      table.row("", "and " + (all.size() - SHOWN) + " more, which --json lists");
    }
  }

  private static String counts(VPolyhedron generators) {
    return String.join(
        ", ",
        Words.count(generators.points().size(), "point"),
        Words.count(generators.rays().size(), "ray"),
        Words.count(generators.lines().size(), "line"));
  }

  private String describe(Outside outside) {
    String fault =
        outside.row().isPresent()
            ? " violates " + constraints.rows().get(outside.row().getAsInt()) + " by "
            : " is off the polyhedron by ";
    return "generator "
        + (outside.generator() + 1)
        + fault
        + Words.number(outside.amount(), DIGITS);
  }

  private String describe(Missing missing) {
    List<String> entries = missing.vector().stream().map(Rational::toString).toList();
    if (hasFloatingInput()
        || entries.stream().anyMatch(entry -> entry.length() > LONGEST_FRACTION)) {
      entries =
          Arrays.stream(missing.decimal()).mapToObj(x -> Words.number(x, VECTOR_DIGITS)).toList();
    }
    String vector = String.join(", ", entries);
    return "%s (%s), off by %s rad"
        .formatted(
            Words.of(missing.kind()),
            vector.length() > VECTOR_WIDTH ? vector.substring(0, VECTOR_WIDTH) + "..." : vector,
            Words.number(missing.angle(), DIGITS));
  }

  private boolean hasFloatingInput() {
    return Stream.concat(constraints.polyhedron().rows().stream(), claimed.rows().stream())
        .flatMap(List::stream)
        .anyMatch(entry -> !entry.isInteger());
  }

  private static String describe(Kappa kappa) {
    String lower = Words.number(kappa.lower(), DIGITS);
    return kappa.isTight()
        ? lower
        : "at least " + lower + " and at most " + Words.number(kappa.upper(), DIGITS) + " (bounds)";
  }

  private static Json jsonCounts(VPolyhedron generators) {
    return new Json()
        .put("points", generators.points().size())
        .put("rays", generators.rays().size())
        .put("lines", generators.lines().size());
  }

  private Json json(Outside outside) {
    return new Json()
        .put("generator", outside.generator() + 1)
        .put("row", outside.row().isPresent() ? outside.row().getAsInt() + 1 : null)
        .put(
            "name",
            outside.row().isPresent() ? constraints.rows().get(outside.row().getAsInt()) : null)
        .put("amount", outside.amount());
  }

  private static Json json(Missing missing) {
    return new Json()
        .put("kind", missing.kind())
        .put("vector", missing.vector())
        .put("decimal", missing.decimal())
        .put("angle", missing.angle());
  }

  private static Json json(Kappa kappa) {
    return new Json()
        .put("lower", kappa.lower())
        .put("upper", kappa.upper())
        .put("tight", kappa.isTight());
  }
}
