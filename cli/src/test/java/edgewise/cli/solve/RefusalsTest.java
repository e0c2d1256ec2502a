package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import edgewise.cli.Run;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest extends ProblemFixture {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      textBlock =
          """
          a = 'x * y <= 1'                     |  9 | not linear
          a = 'x < 1'                          |  9 | write <=
          a = 'xx <= 1'                        |  9 | did you mean 'x'?
          a = x <= 1                           |  9 | in quotes
          a = 'x <= 1e999999999'               |  9 | exponent
          room = 'x <= 1'                      |  9 | room
          [option]                             |  9 | did you mean 'options'?
          [options]\\nmax_evaluations = 5      | 10 | did you mean 'max-evaluations'?
          [options]\\nworkers = 0              | 10 | workers must be positive
          [import]\\nconstraints = 'limit.csv' | 10 | there is no file
          """)
  void aFaultInTheFileIsNamedWithItsLine(String more, int line, String cause) throws IOException {
    solve(BOWL + more.replace("\\n", "\n"), "--json")
        .isRefused("problem.toml, line " + line + ": ", cause);
  }

  @Test
  void anUnrelatedNameIsNotSuggested() throws IOException {
    assertThat(solve(minimizing("z")).exits(2).err()).endsWith("unknown name 'z'\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --max-evaluations=0    | --max-evaluations must be positive
          --max-evaluations=1.5  | not a whole number
          --max-evaluations=1e10 | not a whole number
          --max-time=soon        | is not a time
          --step-tolerance=NaN   | --step-tolerance must be positive
          --soft                 | is for a program
          """)
  void aBadFlagIsNamed(String flag, String cause) throws IOException {
    solve(BOWL, flag).isRefused(cause);
  }

  @Test
  void aFileThatIsNoProblemIsNamed() throws IOException {
    Run.of("solve", folder.resolve("absent.toml")).isRefused("absent.toml", "no such file");
    Run.of("solve", folder).isRefused("this is a folder");
    Run.of("solve", "limits.csv").isRefused("limits.csv", "[import]");
    solve("").isRefused("problem.toml", "[variables]");
    solve(BOWL.substring(0, BOWL.length() - 4)).isRefused("problem.toml, line 8");
  }

  @Test
  void anOutputThatCannotOrMustNotBeWrittenIsRefusedBeforeTheRun() throws IOException {
    solve(BOWL, "--report", folder.resolve("no/r.html")).isRefused("its folder does not exist");
    solve(BOWL, "--history", folder.resolve("problem.toml")).isRefused("would overwrite");
    assertThat(folder.resolve("problem.toml")).hasContent(BOWL);
    solve(BOWL, "--history", folder.resolve("a"), "--journal", folder.resolve("a"))
        .isRefused("would overwrite");
  }
}
