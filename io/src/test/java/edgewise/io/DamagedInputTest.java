package edgewise.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.io.error.InputException;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;

/** Whatever happens to a file, it is read or refused by name; no other exception escapes. */
class DamagedInputTest {
  private static final List<String> PIECES =
      List.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "\"",
          "'",
          "`",
          ",",
          ";",
          "=",
          "<=",
          "\n",
          " ",
          "\t",
          ".",
          "-",
          "^",
          "/",
          "*",
          "%",
          "#",
          "\\",
          "0",
          "9",
          "e",
          "1e308",
          "1e-320",
          "1e9999",
          "inf",
          "nan",
          "true",
          "2026-01-01",
          "corn",
          "cost",
          "min",
          "max(",
          "log(",
          "tan(",
          "pi",
          "é",
          "😀",
          "\0");

  private Path folder;

  @BeforeProperty
  void makeFolder() throws IOException {
    folder = Files.createTempDirectory("damaged");
  }

  @AfterProperty
  void removeFolder() throws IOException {
    Files.deleteIfExists(folder.resolve("damaged.toml"));
    Files.deleteIfExists(folder.resolve("damaged.csv"));
    Files.delete(folder);
  }

  @Property(seed = "1", tries = 1500)
  void problemFileIsReadOrRefused(@ForAll Random random) throws Exception {
    Path file = write("damaged.toml", damage(ProblemFileTest.BLEND, random));
    try {
      assertEvaluates(ProblemFile.read(file));
    } catch (InputException refusal) {
      assertNames(refusal, file);
    }
  }

  @Property(seed = "2", tries = 1500)
  void formulaIsReadOrRefused(@ForAll Random random) throws Exception {
    String formula = damage("2 corn^2 - max(1/3, log(corn + 9)) * (4.5 - sin(pi))", random);
    String row = damage("0.5 <= 2 (corn - 3) / 7 + sqrt(2)^3 <= 10", random);
    String text =
        "[variables]\ncorn = {}\n[objective]\nminimize = '''%s'''\n[constraints]\nc = '''%s'''";
    boolean inRow = random.nextBoolean();
    Path file =
        write("damaged.toml", text.formatted(inRow ? "1" : formula, inRow ? row : "corn = 1"));
    try {
      assertEvaluates(ProblemFile.withDigits(ProblemFile.read(file), 20));
    } catch (InputException refusal) {
      assertNames(refusal, file);
    }
  }

  @Property(seed = "3", tries = 1500)
  void constraintsFileIsReadOrRefused(@ForAll Random random) throws IOException {
    Path file = write("damaged.csv", damage(ConstraintsCsvTest.LIMITS, random));
    try {
      assertThat(RegionFile.read(file).constraints()).isNotEmpty();
    } catch (InputException refusal) {
      assertNames(refusal, file);
    }
  }

  private static void assertEvaluates(Problem problem) throws Exception {
    Point origin = Point.of(new double[problem.region().variables().size()]);
    assertThat(problem.objective().evaluate(1, origin)).isNotNull();
  }

  private static void assertNames(InputException refusal, Path file) {
    assertThat(refusal.file()).isEqualTo(file);
    assertThat(refusal.reason()).isNotBlank().doesNotContain("\n", "Exception");
  }

  private static String damage(String text, Random random) {
    StringBuilder damaged = new StringBuilder(text);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int start = random.nextInt(damaged.length() + 1);
      int length = random.nextInt(20) == 0 ? damaged.length() : random.nextInt(4);
      String piece = random.nextInt(4) == 0 ? "" : PIECES.get(random.nextInt(PIECES.size()));
      damaged.replace(start, start + length, piece);
    }
    return damaged.toString();
  }

  private Path write(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(UTF_8));
  }
}
