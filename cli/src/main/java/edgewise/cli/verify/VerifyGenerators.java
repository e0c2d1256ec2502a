package edgewise.cli.verify;

import edgewise.cli.common.Exit;
import edgewise.cli.common.Terminal;
import edgewise.cli.common.UsageException;
import edgewise.cli.convert.LimitFlags;
import edgewise.io.GeneratorFile;
import edgewise.polyhedra.GeneratorValidator;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.VPolyhedron;
import edgewise.polyhedra.Validation;
import edgewise.problem.Arithmetic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** What {@code verify} does with constraints and the generators claimed for them. */
record VerifyGenerators(LimitFlags limits, double tolerance, boolean json, Terminal terminal) {
  private static final int NAMED_ROWS = 10;

  int run(Path file, Path claimedFile) {
    List<String> warnings = new ArrayList<>();
    Consumer<String> warn = ((Consumer<String>) terminal::warn).andThen(warnings::add);
    Constraints constraints = Constraints.read(file, warn);
    HPolyhedron polyhedron = constraints.polyhedron();
    VPolyhedron claimed = GeneratorFile.read(claimedFile, constraints.variables(), warn);
    VPolyhedron exact =
        (VPolyhedron) limits.convert(polyhedron, Arithmetic.EXACT, file, terminal).orElseThrow();
    GeneratorValidator validator = GeneratorValidator.of(polyhedron, exact);
    Validation validation;
    try {
      validation = validator.validate(claimed, tolerance);
    } catch (IllegalArgumentException unfit) {
      throw new UsageException("cannot verify " + claimedFile + ": " + unfit.getMessage());
    }
    List<Integer> rounded = validator.nearlyDependentRows(validation);
    if (!rounded.isEmpty()) {
      warn.accept(roundingWarning(rounded.stream().map(constraints.rows()::get).toList()));
    }
    ValidationReport report = new ValidationReport(constraints, exact, claimed, validation);
    if (json) {
      report.json().put("warnings", warnings).print(terminal.out());
    } else {
      report.print(terminal.out());
    }
    return validation.verified() ? Exit.OK : Exit.NEGATIVE;
  }

  private static String roundingWarning(List<String> rows) {
    return "dependent on earlier rows up to rounding, but not exactly: "
        + String.join(", ", rows.subList(0, Math.min(rows.size(), NAMED_ROWS)))
        + (rows.size() > NAMED_ROWS ? " and " + (rows.size() - NAMED_ROWS) + " more" : "")
        + ". The verdict is about the numbers as written; if they were rounded, write fractions";
  }
}
