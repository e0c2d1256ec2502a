package edgewise.io;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.error.InputException;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import edgewise.program.Program;
import edgewise.program.QuadraticFunction;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MpsFileTest {
  static final String PLAN =
      """
      NAME plan
      ROWS
       N cost
       L cap
       G need
       E mix
      COLUMNS
       x cost 0.1 cap 1
       x mix 2
       y cost -3 need 1.5e2
       y mix -1
      RHS
       rhs cap 4 need 1
       rhs mix 7
      RANGES
       rng cap 2.5
      BOUNDS
       UP bnd x 9
      QUADOBJ
       x x 2
       x y 1
      ENDATA
      """;

  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();

  @Test
  void readsEveryNumberExactly() throws IOException {
    Program expected =
        Program.builder()
            .variable("x", 0, 9)
            .variable("y", 0, POSITIVE_INFINITY)
            .constraint("cap", new double[] {1, 0}, 1.5, 4)
            .constraint("need", new double[] {0, 150}, 1, POSITIVE_INFINITY)
            .constraint("mix", new double[] {2, -1}, 7, 7)
            .minimize(new double[] {0.1, -3}, new double[][] {{2, 1}, {1, 0}})
            .build();

    assertThat(read(PLAN)).isEqualTo(expected);
    assertThat(warnings).isEmpty();
  }

  @Test
  void theFixedFormAllowsSpacesInNamesAndBlankSets() throws IOException {
    Program program =
        read(
            """
            NAME          TWO WORDS
            ROWS
             N  1
             L  ROW 1
            COLUMNS
                COL 1     1                  1.5   ROW 1               2.
                2         ROW 1              -.5
            RHS
                          ROW 1             1D+1
            BOUNDS
             UP           2                    3
            ENDATA
            """);

    assertThat(program.region().variables())
        .containsExactly(
            new Variable("COL 1", Interval.of(0, POSITIVE_INFINITY)),
            new Variable("2", Interval.of(0, 3)));
    assertThat(program.region().constraints())
        .containsExactly(
            new Constraint(
                "ROW 1",
                Map.of(0, Rational.of(2), 1, Rational.of(-1, 2)),
                Interval.of(NEGATIVE_INFINITY, 10)));
    assertThat(program.objective()).isEqualTo(QuadraticFunction.of(1.5));
  }

  @Test
  void howAFileWasSavedChangesNothing() throws IOException {
    Program clean = read(PLAN);

    assertThat(read(gzip(PLAN))).isEqualTo(clean);
    assertThat(read(PLAN.getBytes(UTF_16))).isEqualTo(clean);
    assertThat(read("\uFEFF" + PLAN.replace("\n", "\r\n"))).isEqualTo(clean);
    assertThat(read(PLAN.replace(' ', '\t'))).isEqualTo(clean);
    assertThat(read(PLAN.replace("\n ", "\n"))).isEqualTo(clean);
    assertThat(read(PLAN.indent(2))).isEqualTo(clean);
    assertThat(read(PLAN.replace("\n", "  \n\n* a comment\n"))).isEqualTo(clean);
    assertThat(read(PLAN.replace('-', '\u2212').toLowerCase(Locale.ROOT).strip())).isEqualTo(clean);
    assertThat(read(PLAN.replaceAll(" (rhs|rng|bnd)", ""))).isEqualTo(clean);
  }

  @ParameterizedTest
  @CsvSource({"L, -2, 2, 4", "G, -2, 4, 6", "E, 2, 4, 6", "E, -2, 2, 4", "E, 0, 4, 4"})
  void aRangeWidensItsRow(String type, String range, double min, double max) throws IOException {
    Program program = read(PLAN.replace("L cap", type + " cap").replace("2.5", range));

    assertThat(program.region().constraints().get(0).bounds()).isEqualTo(Interval.of(min, max));
  }

  @ParameterizedTest
  @CsvSource({
    "LO bnd x -1, -1, Infinity",
    "FX bnd x -2, -2, -2",
    "FR bnd x, -Infinity, Infinity",
    "UP bnd x 5; MI bnd x, -Infinity, 5",
    "UP bnd x 5; PL bnd x, 0, Infinity",
    "UP bnd x 0, 0, 0",
    "UP bnd x -1; LO bnd x -4, -4, -1",
    "UP bnd x 1e30; LO bnd x -Inf, -Infinity, Infinity"
  })
  void readsEveryContinuousBound(String lines, double min, double max) throws IOException {
    Program program = read(edited("UP bnd x 9", lines));

    assertThat(program.region().variables().get(0).bounds()).isEqualTo(Interval.of(min, max));
    assertThat(warnings).isEmpty();
  }

  @Test
  void aLoneNegativeUpperBoundFreesTheLowerOne() throws IOException {
    assertThat(read(edited("x 9", "x -9")).region().variables().get(0).bounds())
        .isEqualTo(Interval.of(NEGATIVE_INFINITY, -9));
    assertThat(warnings).singleElement().asString().contains("'x'", "negative upper bound");
  }

  @Test
  void theObjectivesRightHandSideIsMinusItsConstant() throws IOException {
    assertThat(read(edited("mix 7", "mix 7 cost 5")).objective().constant())
        .isEqualTo(Rational.of(-5));
  }

  @ParameterizedTest
  @CsvSource({"OBJSENSE MAX", "OBJSENSE;    MAXIMIZE", "OBJSENSE;max"})
  void theSenseMayBeOnEitherLine(String lines) throws IOException {
    assertThat(read(edited("ROWS", lines + ";ROWS")).sense()).isEqualTo(Sense.MAXIMIZE);
  }

  @Test
  void qmatrixListsBothTriangles() throws IOException {
    assertThat(read(edited("QUADOBJ", "QMATRIX; y x 1"))).isEqualTo(read(PLAN));
  }

  @Test
  void laterObjectivesAndSetsAreDropped() throws IOException {
    String text = edited("mix 7", "mix 7; other mix 8").replace(" L cap", " N spare\n L cap");

    assertThat(read(text)).isEqualTo(read(PLAN));
    assertThat(warnings).singleElement().asString().contains("line 16", "'other'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          x mix 2    | x mix 2; m 'MARKER' 'INTORG' | 11 | column 'y' is integer
          UP bnd x 9 | BV bnd x                     | 18 | column 'x' is integer
          UP bnd x 9 | SC bnd x 9                   | 18 | column 'x' is semi-continuous
          UP bnd x 9 | UP bnd x                     | 18 | a line of BOUNDS needs
          x mix 2    | x mxi 2                      |  9 | did you mean 'mix'?
          x mix 2    | x mix 2,5                    |  9 | 2,5
          x mix 2    | x cap 2                      |  9 | second coefficient
          x mix 2    | x mix 1e999999999            |  9 | 1e999999999
          x mix 2    | x mix 1e310                  |  9 | beyond the range of doubles
          G need     | G cap                        |  5 | two rows are named 'cap'
          G need     | X need                       |  5 | unknown row type 'X'
          RANGES     | RANGE                        | 15 | did you mean 'RANGES'?
          QUADOBJ    | QCMATRIX cap                 | 19 | quadratic constraints
          x y 1      | x y 1; y x 1                 | 22 | both triangles together are a QMATRIX
          """)
  void aRefusalNamesTheLineAndTheCause(String from, String to, int line, String cause) {
    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(edited(from, to)))
        .withMessageContainingAll("plan.mps", "line " + line, cause);
  }

  @Test
  void aFileCutAnywhereIsRefused() throws IOException {
    for (byte[] whole : List.of(PLAN.strip().getBytes(UTF_8), gzip(PLAN))) {
      for (int length = 0; length < whole.length; length++) {
        byte[] part = Arrays.copyOf(whole, length);
        assertThatExceptionOfType(InputException.class)
            .as("%d of %d bytes", length, whole.length)
            .isThrownBy(() -> read(part));
      }
    }
  }

  @Test
  void tooManyNamesAreRefused() {
    StringBuilder text = new StringBuilder("ROWS\n");
    for (int i = 0; i <= 200_000; i++) {
      text.append(" L r").append(i).append('\n');
    }

    assertThatExceptionOfType(InputException.class)
        .isThrownBy(() -> read(text.toString()))
        .withMessageContaining("more rows and columns than the limit");
  }

  /** A semicolon stands for a line end. */
  @Test
  void pulpsCommentStatesTheSenseUnlessASectionDoes() throws IOException {
    assertThat(read("*SENSE:Maximize\n" + PLAN).sense()).isEqualTo(Sense.MAXIMIZE);
    assertThat(read("*SENSE:Minimize\n" + PLAN).sense()).isEqualTo(Sense.MINIMIZE);
    assertThat(read("*SENSE:Maximize\n" + edited("ROWS", "OBJSENSE; MIN;ROWS")).sense())
        .isEqualTo(Sense.MINIMIZE);
  }

  @Test
  void aHessianAfterTheEndCounts() throws IOException {
    String twoParts = edited("QUADOBJ", "ENDATA;NAME plan;QUADOBJ");
    assertThat(read(twoParts + "any remark\n")).isEqualTo(read(PLAN));
    assertThatThrownBy(() -> read(twoParts.substring(0, twoParts.lastIndexOf("ENDATA"))))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read(PLAN + "SOS\n")).hasMessageContaining("special ordered sets");
  }

  @ParameterizedTest
  @CsvSource({"' * a remark of many words'", "' *note'", "' $ note'"})
  void anyLineMayEndWithAComment(String comment) throws IOException {
    String plan = edited("ROWS", "OBJSENSE; MAX;ROWS");
    assertThat(read(plan.replace("\n", comment + "\n"))).isEqualTo(read(plan));
  }

  @Test
  void anOversizeFileIsRefusedBeforeItIsParsed() throws IOException {
    Path file = Files.writeString(folder.resolve("huge.mps"), "nonsense\n");
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(101L << 20);
    }
    assertThatThrownBy(() -> MpsFile.read(file)).hasMessageContaining("limit of 100 MB");
  }

  private static String edited(String from, String to) {
    return PLAN.replace(from, to.replace(';', '\n'));
  }

  private static byte[] gzip(String text) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(bytes)) {
      out.write(text.getBytes(UTF_8));
    }
    return bytes.toByteArray();
  }

  private Program read(String text) throws IOException {
    return read(text.getBytes(UTF_8));
  }

  private Program read(byte[] bytes) throws IOException {
    return MpsFile.read(Files.write(folder.resolve("plan.mps"), bytes), warnings::add);
  }
}
