package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.problem.Outcome;
import edgewise.problem.RunAbortedException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@DisabledOnOs(OS.WINDOWS)
class FileProtocolsTest extends ShellFixture {
  @Test
  void nomadsValueIsFoundAtTheEndOfALongOutputFile() throws Exception {
    assertThat(nomad("(seq 30000; echo 0.25) >\"$1.output\"")).isEqualTo(Outcome.of(0.25));
  }

  @Test
  void nomadPassesAFileThatIsGoneAfterwards() throws Exception {
    assertThat(nomad("echo \"$1\" >name; read x y <\"$1\"; echo $y")).isEqualTo(Outcome.of(-2));
    assertThat(Path.of(lines("name").get(0)).getParent()).doesNotExist();
  }

  @Test
  void nomadPrefersAnOutputFileToStdout() throws Exception {
    assertThat(nomad("echo 1; echo 2 >\"$1.output\"")).isEqualTo(Outcome.of(2));
  }

  @Test
  void nomadsUndefinedValueIsAFailure() throws Exception {
    assertThat(cause(nomad("echo -"))).contains("'-'");
  }

  @Test
  void nomadsConstraintOutputsAreRefusedByName() {
    assertThatThrownBy(() -> nomad("echo 1.5 -0.2 3"))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContainingAll("3 outputs", "nonlinear constraints (EB, PB, CSTR)");
  }

  @Test
  void hopspackPassesTwoFilesATagAndTheType() throws Exception {
    assertThat(hopspack("cp \"$1\" input; echo $3 $4 >rest; printf '1\\n2.5\\n0\\n0\\n' >\"$2\""))
        .isEqualTo(Outcome.of(2.5));
    assertThat(lines("input"))
        .containsExactly("F", "2", "5.00000000000000000e-01", "-2.00000000000000000e+00");
    assertThat(lines("rest")).containsExactly("7 F");
  }

  @ParameterizedTest
  @CsvSource({"Mesh failed\\n, Mesh failed", "1\\nDNE\\n, DNE", "1\\n, cut short", "'', missing"})
  void hopspacksFailuresKeepTheirCause(String output, String cause) throws Exception {
    assertThat(cause(hopspack("printf '" + output + "' >\"$2\""))).contains(cause);
  }

  @ParameterizedTest
  @CsvSource({"2 1.0 2.0, 2 objectives", "1 5 1 0.3 0, (equalities", "1 5 0 1 0.3, (inequalities"})
  void hopspacksOtherOutputsAreRefusedByName(String output, String name) {
    assertThatThrownBy(() -> hopspack("printf '%s\\n' " + output + " >\"$2\""))
        .isInstanceOf(RunAbortedException.class)
        .hasMessageContaining(name);
  }

  private Outcome nomad(String text) throws Exception {
    return evaluate(script(text).protocol(Protocol.NOMAD));
  }

  private Outcome hopspack(String text) throws Exception {
    return evaluate(script(text).protocol(Protocol.HOPSPACK));
  }
}
