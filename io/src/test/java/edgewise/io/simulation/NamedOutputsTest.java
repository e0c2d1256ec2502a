package edgewise.io.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.problem.Outputs;
import edgewise.problem.Study;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NamedOutputsTest extends ShellFixture {
  private static final List<String> NAMES = List.of("cost", "heat", "flow");

  private Outputs outputs(Protocol protocol, List<String> names, String script) throws Exception {
    try (Simulator simulator =
        Simulator.of(script(script).protocol(protocol).outputs(names).build())) {
      return simulator.outputs(7, POINT);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ONCE     | echo solving; echo 1 -2.5D0 3e0
      ONCE     | echo '[1.0, -2.5, 3.0]'
      STREAM   | read x; echo step 1 of 2; echo 3 steps done; echo 1 -2.5 3; read x
      NOMAD    | echo 1 -2.5 3
      NOMAD    | echo step 4; echo 1; echo -2.5; echo 3
      NOMAD    | echo 1 -2.5 3 > $1.output
      HOPSPACK | test $4$(head -n 1 $1) = FCFC && echo 1 1 1 -2.5 1 3 > $2
      HOPSPACK | echo 1 1 0 2 -2.5 3 > $2
      """)
  void everyProtocolPassesTheOutputsOnWithTheirSigns(Protocol protocol, String script)
      throws Exception {
    assertThat(outputs(protocol, NAMES, script)).isEqualTo(Outputs.of(1, -2.5, 3));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
      ONCE     | echo 1 2                     | 'flow' is the first that is missing
      ONCE     | echo 1 2 3 4                 | the first extra one is 4.0
      ONCE     | echo 1 nan 3                 | the output 'heat' is NaN
      STREAM   | read x; echo 1 2; read x     | 'flow' is the first that is missing
      STREAM   | read x; echo 1 '***' 3; read x | the output 'heat' is '***', which is not a number
      NOMAD    | echo 1 - 3                   | the output 'heat' is '-'
      HOPSPACK | echo 1 1 0 2 2 DNE > $2      | the output 'flow' is 'DNE'
      HOPSPACK | echo 1 1 0 0 > $2            | 'heat' is the first that is missing
      """)
  void aFailureNamesTheOutput(Protocol protocol, String script, String cause) throws Exception {
    assertThat(cause(outputs(protocol, NAMES, script).first())).contains(cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      ONCE     | echo $N
      STREAM   | read x; echo $N; read x
      NOMAD    | echo $N > $1.output
      HOPSPACK | echo 1 0.12345678901234566 0 4999 ${N#* } > $2
      """)
  void thousandsOfOutputsFitOnALine(Protocol protocol, String script) throws Exception {
    String numbers = "N='" + "0.12345678901234566 ".repeat(5000) + "'\n";

    assertThat(outputs(protocol, Study.residualNames(5000), numbers + script).toArray())
        .hasSize(5000)
        .containsOnly(0.12345678901234566);
  }
}
