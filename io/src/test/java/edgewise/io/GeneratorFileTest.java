package edgewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.error.InputException;
import edgewise.polyhedra.VPolyhedron;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratorFileTest {
  private static final VPolyhedron RAYS = VPolyhedron.builder(2).ray(0.5, -1).ray(0, 2).build();

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,-1\n0,2",
        "\uFEFFRays of the cone\r\n\r\nx,y\r\n0.5,−1,\r\n,,\r\n0,2,\r\n",
        "x;y\n0,5;-1\n0;2\n",
        ",x,y\n0,0.5,-1\n1,0,2\n",
        "\"\",\"x\",\"y\"\n\"1\",0.5,-1\n\"2\",0,2\n",
        "# numpy\n  5.0e-01   -1.0e+00\n  0.0e+00    2.0e+00\n",
        "0\t1/2\t-1\n0\t0\t2\n"
      })
  void tablesAreReadAsToolsAndSpreadsheetsSaveThem(String text) throws IOException {
    assertThat(read("rays.csv", text)).isEqualTo(RAYS);
  }

  @Test
  void aFirstColumnTellsPointsFromRays() throws IOException {
    assertThat(read("rays.csv", "1,3,4\n0,1,0"))
        .isEqualTo(VPolyhedron.builder(2).point(3, 4).ray(1, 0).build());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'0.5,-1\n0,' | this row has 1",
        "'0.5,-1\n0,\"2' | cut short",
        "'x,y\nn/a,-1\n0,2' | is not a number",
        "'0.5,-1\n#DIV/0!,2' | is not a number",
        "'1,2,3,4' | this row has 4",
        "'2,1,1' | begins with 1 for a point",
        "'nan,1' | not a number",
        "'1,1e999999999' | exponent",
        "'x,y' | no row begins with a number"
      })
  void aFaultyTableIsRefused(String text, String cause) {
    assertThatThrownBy(() -> read("rays.csv", text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aCddFileMustHoldGeneratorsOfTheRightLength() {
    assertThatThrownBy(() -> read("rays.ext", CddFileTest.STRIP))
        .hasMessageContaining("V-representation");
    assertThatThrownBy(() -> read("rays.ext", "V-representation\nbegin\n0 2 real\nend"))
        .hasMessageContaining("has 2 variables");
  }

  private VPolyhedron read(String name, String text) throws IOException {
    return GeneratorFile.read(Files.writeString(folder.resolve(name), text), 2, warning -> {});
  }
}
