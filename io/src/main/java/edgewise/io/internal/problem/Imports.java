package edgewise.io.internal.problem;

import edgewise.internal.work.Activity;
import edgewise.internal.work.Checkpoint;
import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import edgewise.io.internal.SteppedRegion;
import edgewise.io.internal.TextFile;
import edgewise.io.internal.cdd.CddReader;
import edgewise.io.internal.csv.CsvReader;
import edgewise.io.internal.mps.MpsReader;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Brings the constraints of other formats into a problem. */
public final class Imports {
  private Imports() {}

  /**
   * Reads a file of another format, which its extension names.
   *
   * @param declared the names that a CSV file's columns may have, or none to accept any
   */
  public static SteppedRegion foreign(Path file, List<String> declared, Consumer<String> warnings) {
    return switch (TextFile.extension(file)) {
      case "csv", "tsv", "txt" ->
          SteppedRegion.continuous(CsvReader.read(file, declared, warnings));
      case "mps", "qps" -> MpsReader.region(file, warnings);
      case "ine", "ext" -> SteppedRegion.continuous(CddReader.region(file, warnings));
      case "xlsx", "xls", "ods" -> throw new InputException(file, "save the sheet as CSV first");
      default ->
          throw new InputException(file, "the name must end in .toml, .csv, .mps, .qps or .ine");
    };
  }

  /**
   * Returns the imported rows over the declared variables, whose bounds the imported ones narrow.
   * With none declared, the variables are those of the imported file.
   */
  static SteppedRegion read(Entry entry, List<Variable> declared, Consumer<String> warnings) {
    Path file = existing(entry);
    if (TextFile.extension(file).equals("toml")) {
      throw entry.error("only .csv, .mps, .qps and .ine files can be imported");
    }
    List<String> names = declared.stream().map(Variable::name).toList();
    SteppedRegion found = foreign(file, names, warnings);
    if (declared.isEmpty()) {
      return found;
    }
    Region imported = found.region();
    int[] positions = positions(entry, imported.variables(), names);
    List<Variable> variables = new ArrayList<>(declared);
    for (int j = 0; j < positions.length; j++) {
      variables.set(
          positions[j], narrow(declared.get(positions[j]), imported.variables().get(j).bounds()));
    }
    List<Constraint> rows =
        imported.constraints().stream().map(row -> move(row, positions)).toList();
    return new SteppedRegion(new Region(variables, rows), found.steps());
  }

  /** Returns the file that an entry names. */
  static Path existing(Entry entry) {
    Path file = entry.path();
    if (!Files.exists(file)) {
      throw entry.error("there is no file " + Hints.printable(file.toString()));
    }
    return file;
  }

  /** Matches columns by name, or by position where the format has no names. */
  private static int[] positions(Entry entry, List<Variable> columns, List<String> names) {
    boolean hasNames = !List.of("ine", "ext").contains(TextFile.extension(entry.path()));
    if (!hasNames && columns.size() != names.size()) {
      throw entry.error(
          "the file has " + columns.size() + " variables, but [variables] has " + names.size());
    }
    Map<String, Integer> byName = new HashMap<>();
    names.forEach(name -> byName.put(name, byName.size()));
    int[] positions = new int[columns.size()];
    for (int j = 0; j < positions.length; j++) {
      String name = hasNames ? columns.get(j).name() : names.get(j);
      Integer position = byName.get(name);
      if (position == null) {
        throw entry.error(
            "the column "
                + Hints.quote(name)
                + " is not under [variables]"
                + Hints.didYouMean(name, names));
      }
      positions[j] = position;
    }
    return positions;
  }

  private static Variable narrow(Variable variable, Interval bounds) {
    Interval both =
        new Interval(
            tighter(variable.bounds().min(), bounds.min(), Rational::max),
            tighter(variable.bounds().max(), bounds.max(), Rational::min));
    return new Variable(variable.name(), both, variable.start(), variable.scale());
  }

  private static @Nullable Rational tighter(
      @Nullable Rational a, @Nullable Rational b, BinaryOperator<Rational> choice) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return choice.apply(a, b);
  }

  private static Constraint move(Constraint row, int[] positions) {
    Checkpoint.reach(Activity.READING);
    Map<Integer, Rational> coefficients = new HashMap<>();
    row.coefficients().forEach((j, value) -> coefficients.put(positions[j], value));
    return new Constraint(row.name(), coefficients, row.bounds());
  }
}
