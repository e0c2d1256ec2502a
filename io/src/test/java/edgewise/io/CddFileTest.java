package edgewise.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.error.InputException;
import edgewise.number.Rational;
import edgewise.polyhedra.HPolyhedron;
import edgewise.polyhedra.Polyhedron;
import edgewise.polyhedra.VPolyhedron;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CddFileTest {
  static final String STRIP =
      """
      strip
      H-representation
      linearity 1 2
      begin
      3 3 real
      0.5 -1 0
      1/3 0 -1
      2e1 1 0
      end
      """;

  private static final Polyhedron EXPECTED = CddFile.parse(STRIP);

  @TempDir private Path folder;

  @Test
  void numbersAreReadExactlyAndWrittenBack() throws IOException {
    StringBuilder text = new StringBuilder();
    CddFile.write(EXPECTED, text);
    assertThat(text)
        .hasToString(
            """
        * Edgewise polyhedron, format 1
        H-representation
        linearity 1 2
        begin
        3 3 rational
         1/2 -1 0
         1/3 0 -1
         20 1 0
        end
        """);
    assertThat(CddFile.parse(text.toString())).isEqualTo(EXPECTED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "strip | * the beginning of equality and linearity",
        "strip | Equality of two sides",
        "H-representation | ''",
        "linearity 1 2 | equality 1, 2",
        "3 3 real | ***** 3 rational",
        "3 3 real | 3 3 INTEGER",
        "0.5 -1 0 | 0.5 −1 0 # a comment",
        "end | END minimize 0 1 1"
      })
  void dialectsMeanTheSame(String line, String other) {
    assertThat(CddFile.parse(STRIP.replace(line, other))).isEqualTo(EXPECTED);
  }

  @Test
  void lineBreaksAndEncodingsMeanNothing() throws IOException {
    String text = STRIP.replace("-1 0\n", "-1\n\n0 ").replace("\n", "\r\n");
    assertThat(CddFile.read(Files.writeString(folder.resolve("a.ine"), text, UTF_16)))
        .isEqualTo(EXPECTED);
  }

  @Test
  void optionsChangeWhatTheRowsMean() {
    assertThat(CddFile.parse(STRIP.replace("linearity 1 2\n", "") + "linearity 1 2"))
        .isEqualTo(EXPECTED);
    assertThat(CddFile.parse("nonnegative\n" + STRIP).rows()).hasSize(5);
    assertThat(CddFile.parse("begin\n1 2 integer\n1 5\nend\nhull"))
        .isEqualTo(VPolyhedron.builder(1).point(5).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 3 real | 2000000000 3 real | 5 | number of rows",
        "3 3 real | 999999999 3 real | 5 | larger than the limit",
        "3 3 real | 3 20000 real | 5 | from 1 to 10000",
        "3 3 real | 3 3 rael | 5 | real",
        "3 3 real | 2 3 real | 8 | after the 2 rows",
        "3 3 real | 60000000 3 real | 9 | found 9 numbers",
        "2e1 | 1e999999999 | 8 | exponent",
        "2e1 | 1/0 | 8 | denominator",
        "0.5 | 0,5 | 6 | not a number",
        "linearity 1 2 | linearity 1 4 | 3 | row 4",
        "linearity 1 2 | linearity 2 | 3 | needs a count"
      })
  void aFaultIsRefusedWithItsLine(String right, String wrong, int line, String cause) {
    assertThatThrownBy(() -> CddFile.parse(STRIP.replace(right, wrong)))
        .isInstanceOfSatisfying(InputException.class, e -> assertThat(e.line()).hasValue(line))
        .hasMessageContaining(cause);
  }

  @Test
  void aFileCutAnywhereIsRefused() {
    for (int length = 0; length < STRIP.strip().length(); length++) {
      String text = STRIP.substring(0, length);
      assertThatThrownBy(() -> CddFile.parse(text)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aProblemFileImportsTheRowsByPosition() throws IOException {
    Files.writeString(folder.resolve("strip.ine"), STRIP);
    Path problem =
        Files.writeString(
            folder.resolve("a.toml"),
            "[variables]\na = {}\nb = {}\n[import]\nconstraints = \"strip.ine\"\n");
    assertThat(RegionFile.read(problem).constraints())
        .isEqualTo(((HPolyhedron) EXPECTED).toRegion().constraints());
  }

  @Property(seed = "1", tries = 500)
  void integersOfAnyLengthAreWrittenAsJavaWritesThem(@ForAll Random random) throws IOException {
    BigInteger number =
        random.nextBoolean()
            ? new BigInteger(random.nextInt(2200), random)
            : BigInteger.valueOf(random.nextBoolean() ? 10 : -2).pow(random.nextInt(300));
    StringBuilder text = new StringBuilder();
    CddFile.write(HPolyhedron.builder(0).row(List.of(Rational.of(number))).build(), text);
    assertThat(text).endsWith("\n " + number + "\nend\n");
  }
}
