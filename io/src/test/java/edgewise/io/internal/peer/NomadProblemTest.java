package edgewise.io.internal.peer;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.io.ProblemFile;
import edgewise.io.simulation.Simulator;
import edgewise.problem.Outputs;
import edgewise.problem.Point;
import edgewise.problem.Study;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NomadProblemTest extends PeerFixture {
  private static final String HEAD = "DIMENSION 3\nBB_EXE bb\nBB_OUTPUT_TYPE OBJ\n";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          LOWER_BOUND * -5.                          | x3 = { min = -5 }
          lower_bound (-1 - .5)# tight               | x2 = {};x3 = { min = 0.5 }
          LOWER_BOUND [ -inf NaN 1D-3 ]              | x1 = {};x2 = {};x3 = { min = 0.001 }
          UPPER_BOUND 0-1 4;UPPER_BOUND 1 +1E+15     | x1 = { max = 4 };x2 = { max = 1e15 };x3 = {}
          UPPER_BOUND 1- 4#all but one               | x1 = {};x2 = { max = 4 };x3 = { max = 4 }
          X0 * 1;X0 2 7                              | x2 = { start = 1 };x3 = { start = 7 }
          X0 0 0-1 3;X0 0 2 -4;X0 1 * 9              | x2 = { start = 3 };x3 = { start = -4 }
          X0 ( 1 2 3 );X0 ( 4 5 6 )                  | x1 = { start = 1 }
          X0 1 ( 4 5 6 );X0 0 ( 1 2 3 )              | x1 = { start = 1 }
          FIXED_VARIABLE 1-2;X0 ( 1 2 3 )            | x1 = { start = 1 };x2 = { min = 2, max = 2 }
          FIXED_VARIABLE ( - 0.3 - );GRANULARITY * 2 | x2 = { min = 0.3, max = 0.3 };x3 = { step = 2 }
          BB_INPUT_TYPE (r Int B)                    | x1 = {};x2 = { integer = true };x3 = { min = 0, max = 1, integer = true }
          BB_INPUT_TYPE * I;GRANULARITY (0 0.5 5)    | x2 = { integer = true };x3 = { step = 5, integer = true }
          MAX_BB_EVAL 1e3;MAX_EVAL 200               | max-evaluations = 200
          MAX_EVAL INF;MAX_BB_EVAL -1;MAX_TIME 60    | [options];max-time = 60
          F_TARGET ( -2.5 );USE_IBEX no;LH_EVAL 0    | target = -2.5
          NB_THREADS_PARALLEL_EVAL 4                 | workers = 4
          """)
  void eachFormSaysWhatItSaysToNomad(String lines, String expected) throws IOException {
    assertThat(translate((HEAD + lines.replace(';', '\n')).replace("\n", "\r\n")))
        .contains(expected.replace(';', '\n'));
  }

  @Test
  void vectorsComeFromFilesBesideTheParameterFile() throws IOException {
    Files.writeString(folder.resolve("my start.txt"), "1 2 3\r\n4 5 6\r\n");
    Files.writeString(folder.resolve("lb"), "0\n-\n-1 # last\n");
    assertThat(translate(HEAD + "X0 \"my start.txt\"\nLOWER_BOUND lb"))
        .contains("x2 = { start = 2 }", "x3 = { min = -1, start = 3 }");
    assertThat(warnings).singleElement().asString().contains("2 points");
  }

  @Test
  void outputsKeepTheirOrderAndConstraintsAreAtMostZero() throws IOException {
    assertThat(translate(HEAD.replace("OBJ", "pb EXTRA_O Obj-R - EB CNT_EVAL") + "H_MIN 0.01"))
        .contains(
            "outputs = [\"c1\", \"extra1\", \"f\", \"extra2\", \"c2\", \"extra3\"]\nminimize = \"f\"",
            "c2 = { rule = \"c2 <= 0\", tolerance = 0.01 }");
  }

  @Test
  void tuningIsListedInOneLine() throws IOException {
    translate(
        HEAD
            + "DISPLAY_STATS bbe ( sol ) it's\nmin_mesh_size * r0.1\nMAX_BLOCK_EVAL 3\nSEED 1\nSEED 2");
    assertThat(warnings)
        .containsExactly(
            "ignored NOMAD's own settings DISPLAY_STATS, MIN_MESH_SIZE, MAX_BLOCK_EVAL, SEED");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          test                            | ["./test"]
          '$mpirun $-np $4 bin/bb' # MPI  | ["mpirun", "-np", "4", "bin/bb"]
          $python3 bb.py                  | ["python3", "bb.py"]
          "$sh a.sh" "$sh a.sh"           | ["sh", "a.sh"]
          C:\\sim\\bb.exe                 | ["C:\\\\sim\\\\bb.exe"]
          "$$HOME/bb $2>log"              | ["sh", "-c", "$HOME/bb 2>log \\"$@\\"", "sh"]
          """)
  void theProgramRunsAsUnderNomad(String exe, String command) throws IOException {
    Files.createFile(folder.resolve("test"));
    assertThat(translate("BB_OUTPUT_TYPE OBJ PB\nDIMENSION 1\nBB_EXE " + exe))
        .contains("command = " + command);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void eachOutputMayHaveAProgramOfItsOwn() throws Exception {
    Files.writeString(folder.resolve("a"), "printf '1 2 99'");
    Files.writeString(folder.resolve("b"), "cat $1");
    translate("DIMENSION 1\nBB_OUTPUT_TYPE OBJ PB PB\nBB_EXE '$sh a' '$sh a' '$sh b'");
    Study study = ProblemFile.readStudy(folder.resolve("param.txt"));
    try (Simulator simulator = (Simulator) study.objective().orElseThrow()) {
      assertThat(simulator.outputs(1, Point.of(3))).isEqualTo(Outputs.of(1, 2, 3));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          UPER_BOUND * 1          | did you mean 'UPPER_BOUND'
          LOWER_BOUND ( 1 2 )     | DIMENSION is 3, but the values are 2
          LOWER_BOUND ( 1 2       | closing bracket
          LOWER_BOUND 1-3 0       | indices 0-2
          LOWER_BOUND * 1,5       | is not a number
          LOWER_BOUND             | missing
          X0 nowhere.txt          | no file
          X0 "open                | quote
          1 2 3 )                 | on one line
          FIXED_VARIABLE 1        | needs one in X0
          GRANULARITY * -1        | negative
          BB_INPUT_TYPE ( R C R ) | categorical
          PERIODIC_VARIABLE 0     | PERIODIC_VARIABLE: not supported
          LH_EVAL 100             | LH_EVAL: not supported
          BB_INPUT_INCLUDE_TAG y  | BB_INPUT_INCLUDE_TAG: not supported
          DIMENSION 4             | line 1 gives it another value
          """)
  void aFaultIsRefusedByItsLine(String line, String reason) {
    assertRefused(HEAD + line, 4, reason);
  }

  @Test
  void aProblemNeedsAProgramAndOneObjective() {
    assertRefused(HEAD.replace("OBJ", "OBJ OBJ"), 3, "several objectives");
    assertRefused(HEAD.replace("OBJ", "PB"), 3, "no output is an OBJ");
    assertRefused(HEAD.replace("BB_EXE", "# BB_EXE"), 0, "needs BB_EXE");
  }

  @Test
  void aProblemFileIsNotMistakenForOne() {
    List<String> lines = List.of("[objective]", "minimize = '''", "dimension 3", "'''");
    assertThat(ParameterFile.translate(folder, lines)).isEmpty();
  }
}
