package edgewise.io.internal.problem;

import edgewise.io.internal.Hints;
import edgewise.io.internal.Ranges;
import edgewise.io.internal.SteppedRegion;
import edgewise.io.internal.csv.ResultsCsv;
import edgewise.io.internal.formula.Scope;
import edgewise.io.internal.peer.Translation;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Study;
import edgewise.problem.Variable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Reads a problem file: its region at once, and the other sections when they are asked for. */
public final class ProblemReader {
  private static final List<String> SECTIONS =
      List.of(
          "name",
          "objective",
          "define",
          "variables",
          "constraints",
          "nonlinear",
          "import",
          "options");

  private final Consumer<String> warnings;
  private final Table root;
  private final Ranges ranges = new Ranges();
  private final Map<String, Constraint> rows = new LinkedHashMap<>();
  private final List<Path> files = new ArrayList<>();
  private final Map<String, Rational> steps;
  private final Scope scope;
  private final Region region;

  /** Reads a file, and passes on what the user should know about it. */
  public ProblemReader(Path file, Consumer<String> warnings) {
    this(TomlText.read(file, warnings), warnings);
  }

  /** Reads the translation of a parameter file. */
  public ProblemReader(Path file, Translation translation, Consumer<String> warnings) {
    this(TomlText.of(file, translation, warnings), warnings);
  }

  private ProblemReader(TomlText text, Consumer<String> warnings) {
    this.warnings = warnings;
    root = text.parse().allowOnly(SECTIONS);
    List<Variable> variables = VariableSection.read(root.section("variables"), ranges);
    steps = VariableSection.steps(root.section("variables"));
    files.add(text.file());
    Table imports = root.section("import").allowOnly(List.of("constraints", "evaluations"));
    for (Entry entry : imports.get("constraints").map(Entry::elements).orElse(List.of())) {
      SteppedRegion found = Imports.read(entry, variables, warnings);
      // The whole multiples of p/q are those of p.
      found
          .steps()
          .keySet()
          .forEach(
              name -> steps.merge(name, Rational.ONE, (own, one) -> Rational.of(own.numerator())));
      Region imported = found.region();
      variables = imported.variables();
      imported.constraints().forEach(row -> add(row, entry));
      files.add(entry.path());
    }
    evaluations().forEach(entry -> files.add(entry.path()));
    if (variables.isEmpty()) {
      throw root.section("variables").error("a problem needs [variables], with at least one");
    }
    scope = scope(variables.stream().map(Variable::name).toList());
    for (Entry entry : root.section("constraints").entries()) {
      entry.formula(rule -> scope.constraint(entry.key(), rule)).forEach(row -> add(row, entry));
    }
    region = new Region(variables, List.copyOf(rows.values()));
    ranges.warn(warnings);
  }

  /** Returns the variables, their steps and the constraints. */
  public SteppedRegion steppedRegion() {
    return new SteppedRegion(region, steps);
  }

  /** Returns the region with the objective, which the file must have. */
  public Study study() {
    Study study = studyForAsking();
    if (study.objective().isEmpty()) {
      throw root.section("objective")
          .error(
              "[objective] needs exactly one of minimize, maximize and residuals, or else a command;"
                  + " without any, use ask and tell");
    }
    return study;
  }

  /** Does the same for ask and tell, which need nothing that gives values. */
  public Study studyForAsking() {
    Study written = written();
    Study.Builder study = written.toBuilder();
    for (Entry entry : evaluations()) {
      ResultsCsv.earlier(Imports.existing(entry), written, warnings).forEach(study::earlier);
    }
    return study.build();
  }

  private List<Entry> evaluations() {
    return root.section("import").get("evaluations").map(Entry::elements).orElse(List.of());
  }

  private Study written() {
    ObjectiveSection objective = new ObjectiveSection(root.section("objective"));
    objective.check();
    List<NonlinearSection.Rule> rules =
        NonlinearSection.read(root.section("nonlinear"), region, scope);
    Study.Builder study = objective.read(region, scope, rules, warnings).toBuilder();
    VariableSection.logarithmic(root.section("variables")).forEach(study::logScale);
    try {
      return study.grid(steppedRegion().grid()).build();
    } catch (IllegalArgumentException e) {
      throw root.section("variables").error(String.valueOf(e.getMessage()));
    }
  }

  /** Returns the problem's name, if the file gives one. */
  public Optional<String> name() {
    return root.get("name").map(Entry::text);
  }

  /** Returns the section [options]. */
  public List<Setting> settings() {
    List<Setting> settings = new ArrayList<>();
    for (Entry entry : root.section("options").entries()) {
      settings.add(new Setting(entry.key(), entry.verbatim(), entry.line()));
    }
    return settings;
  }

  /** Returns the problem file and those that it imports. */
  public List<Path> files() {
    return List.copyOf(files);
  }

  private void add(Constraint row, Entry source) {
    if (rows.put(row.name(), ranges.row(row, source::error)) != null) {
      throw source.error("two constraints are named " + Hints.quote(row.name()));
    }
  }

  private Scope scope(List<String> variables) {
    Table definitions = root.section("define");
    List<String> outputs = new ObjectiveSection(root.section("objective")).outputs(variables);
    Scope scope = new Scope(variables, outputs, definitions.keys());
    for (Entry entry : definitions.entries()) {
      entry.formula(text -> scope.define(entry.key(), text));
    }
    return scope;
  }

  /** A flag of the command line by its name, with its value as written and its line. */
  public record Setting(String name, String value, int line) {}
}
