package edgewise.cli.verify;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import edgewise.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerifyGeneratorsTest {
  @TempDir private Path folder;
  private Path wedge;

  @BeforeEach
  void writeWedge() throws IOException {
    wedge =
        Files.writeString(folder.resolve("wedge.ine"), "begin\n2 3 integer\n0 0 1\n0 1 -3\nend\n");
  }

  @Test
  void tenDigitsAreVerified() throws IOException {
    Path rays =
        Files.writeString(
            folder.resolve("rays.ext"),
            "V-representation\nbegin\n2 3 real\n0 1 3.333333333E-01\n0 1 0\nend\n");
    assertThat(Run.of("verify", wedge, rays).exits(0).out())
        .startsWith("Verified")
        .containsPattern("worst angle +3e-11 rad")
        .containsPattern("kappa +0.987");
    Run.of("verify", wedge, rays, "--tolerance", 1e-12).exits(1);
  }

  @Test
  void faultsAreNumberedAsInTheFiles() throws IOException {
    Path rays = Files.writeString(folder.resolve("rays.csv"), "x,y\n1,0\n5,1\n1,1\n");
    JsonNode json = Run.of("verify", wedge, rays, "--json").exits(1).json();
    assertThat(json.get("verified").asBoolean()).isFalse();
    assertThat(json.at("/missing/0/vector")).hasToString("[\"3\",\"1\"]");
    assertThat(json.get("superfluous")).hasToString("[2]");
    assertThat(Run.of("verify", wedge, rays).out()).contains("generator 3 violates row 2 by 0.447");
  }

  @Test
  void aProblemFilesNamesOrderTheColumnsAndNameTheFaults() throws IOException {
    Path problem =
        write(
            "wedge.toml",
            "[variables]\na = {}\nb = { min = 0 }\n[constraints]\nlid = \"a - 3 b >= 0\"\n");

    Run.of("verify", problem, write("swapped.csv", "b,a\n0,1\n1,3\n")).exits(0);
    Run.of("verify", problem, write("kinds.csv", ",B,kind,A\n1,0,0,1\n2,1,0,3\n")).exits(0);
    Run.of("verify", wedge, write("numbered.csv", "x2;x1\n0;1\n1;3\n")).exits(0);
    Run misspelt = Run.of("verify", problem, write("misspelt.csv", "b,aa\n0,1\n1,3\n")).exits(1);
    assertThat(misspelt.err()).contains("no column is headed 'a'");
    assertThat(misspelt.out()).contains("generator 1 violates lid");
  }

  @Test
  void theConstraintsMayBeATable() throws IOException {
    Path table = write("wedge.csv", "name,a,b,min\nfloor,0,1,0\nlid,1,-3,0\n");

    Run.of("verify", table, write("rays.csv", "b,a\n0,1\n1,3\n")).exits(0);
  }

  @Test
  void floatingInputGetsUnitRaysAndTheDimensions() throws IOException {
    assertThat(Run.of("verify", wedge, write("one.csv", "0.5,0\n")).exits(1).out())
        .contains("ray (0.9486832981, 0.316227766)", "the claimed generators span 1 of 2");
  }

  @Test
  void warnsOfARowThatIsDependentUpToRounding() throws IOException {
    Path cone =
        write("sum.ine", "begin\n3 4 real\n0 1 0 1\n0 0 1 1\n0 0.1 0.2 0.30000000000000004\nend\n");
    Path rays = write("sum.csv", "1,0,0\n0,1,0\n1,1,-1\n-1,-1,1\n");

    assertThat(Run.of("verify", cone, rays, "--json").exits(0).json().at("/warnings/0").asText())
        .contains("up to rounding, but not exactly: row 3.");
  }

  @Test
  void aWrongCallSaysWhatIsMissing() throws IOException {
    Path rays = Files.writeString(folder.resolve("rays.ext"), Run.of("convert", wedge).out());
    Run.of("verify", wedge).isRefused("name the generators too");
    Run.of("verify", rays, wedge).isRefused("the generators come second");
    Run.of("verify", wedge, rays, "--tolerance", 0).isRefused("tolerance must be");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }
}
