package edgewise.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.error.InputException;
import edgewise.io.internal.csv.CsvReader;
import edgewise.problem.Region;
import edgewise.problem.Variable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In these tables a tilde stands for a line end. */
class ConstraintsCsvTest {
  static final String LIMITS = "name,corn,soy,min,max\na,0.09,1.125,0.18,\nb,,-2,,1500.5\n";

  private static final Region EXPECTED =
      Region.builder()
          .variable("corn")
          .variable("soy")
          .constraint("a", new double[] {0.09, 1.125}, 0.18, Double.POSITIVE_INFINITY)
          .constraint("b", new double[] {0, -2}, Double.NEGATIVE_INFINITY, 1500.5)
          .build();

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  @ParameterizedTest
  @ValueSource(
      strings = {
        LIMITS,
        "name;corn;soy;min;max~a;0,09;1,125;0,18;~b;;-2;;1.500,5",
        "name,corn,soy,min,max~# agreed, in May~a,\"90/1,000\",1.125,0.18,~b,,-2,,1500.5~# the end",
        "sep=;~name;corn;soy;min;max~a;9%;9/8;18 %;inf~b;-;(2);-inf;1 500,5~",
        "Feed limits, max,,,~~,,,,~NAME,Corn,SOY,Min,MAX~~a,0.09,1.125,0.18,~,,,,~b,0,−2,,1500.5~",
        "max\tsoy\tname\tmin\tcorn~\t1.125\ta\t0.18\t9e-2~1500.5\t-2\tb\t\t~",
        "Nutrient, corn, soy, min, max, note~\"a\", 0.09, 1.125, 0.18, , \"two~\"\"lines\"\"\"~b,,-2,,\"1,500.5\",~",
        ",name,corn,soy,min,max,,~0,a,0.09,1.125,0.18,,,~# checked in May~1,b,,-2,,1500.5~",
      })
  void readsTheSameRowsHoweverASpreadsheetSavedThem(String text) throws IOException {
    assertThat(read(text)).isEqualTo(EXPECTED);
    assertThat(warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          name,cron,soy,max~a,1,1,1~          | 1 | unknown column 'cron'; did you mean 'corn'?
          wheat,soy,max~1,1,1~                | 2 | unknown column 'wheat'
          name,corn,Corn,max~a,1,1,1~         | 1 | repeats an earlier one
          name,corn,max~a,1,1~a,2,2~          | 3 | two constraints are named 'a'
          name,corn,max~a,one,1~              | 2 | column 'corn': 'one' is not a number
          name,corn,max~a,#DIV/0!,1~          | 2 | '#DIV/0!' is not a number
          name,corn,max~a,0,5,1~              | 2 | a comma in a number
          name,corn,soy,max~a,1,1~            | 2 | is a cell missing?
          name,corn,soy,max~a,1,1,1~b,1       | 3 | cut short
          name,corn,soy,max~a,1,1,1~pro       | 3 | cut short
          name,corn,max~"a,1,1~               | 2 | a quote is not closed
          name,corn,max~                      | 1 | no constraint follows
          name,corn,max,~a,1,1,7~             | 2 | a value but no heading
          name,corn,max~a,1,"1,500"~          | 2 | ambiguous in this file; write 1500 or 1,5000
          name;corn;max~a;0,5;1.500~          | 2 | ambiguous
          name,corn,max~a,1e999999999,1~      | 2 | exponent beyond
          """)
  void namesTheLineAndCause(String text, int line, String cause) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("limits.csv, line " + line + ": ", cause);
  }

  @Test
  void warnsOfAWholeRowThatLooksCommentedOut() throws IOException {
    assertThat(read(LIMITS + "#old,1,0,,1~").constraints()).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("line 4: '#old'");
  }

  @Test
  void aVariableInAnotherLetterCaseIsNoRemark() throws IOException {
    Path file = Files.writeString(folder.resolve("cap.csv"), "name,Units,Hours,max\ncap,1,1,10\n");
    Region region = CsvReader.read(file, List.of("units", "hours"), warnings::add);
    assertThat(region.constraints().get(0).coefficients()).containsOnlyKeys(0, 1);
  }

  @Test
  void warnsOfARowThatItSkips() throws IOException {
    assertThat(read(LIMITS + "c;1;1;0;1~")).isEqualTo(EXPECTED);
    assertThat(warnings).singleElement().asString().contains("line 4: skipped 'c;1;1;0;1'");
  }

  @Test
  void warnsOfARowThatOnlyAddsUpTheOthers() throws IOException {
    assertThat(read(LIMITS + "Total,0.09,-0.875,1,1~").constraints()).hasSize(3);
    assertThat(warnings).isEmpty();
    assertThat(read(LIMITS + "Total,0.09,-0.875,0.18,1500.5~").constraints()).hasSize(3);
    assertThat(warnings).singleElement().asString().contains("line 4: 'Total'", "only a total");
  }

  @Test
  void takesTheVariablesFromTheHeaderWhenReadAlone() throws IOException {
    Region region = RegionFile.read(Files.writeString(folder.resolve("alone.csv"), LIMITS));
    assertThat(region).isEqualTo(EXPECTED);
    assertThat(region.variables()).map(Variable::name).containsExactly("corn", "soy");
  }

  private Region read(String text) throws IOException {
    Path file = Files.writeString(folder.resolve("limits.csv"), text.replace('~', '\n'));
    return CsvReader.read(file, List.of("corn", "soy"), warnings::add);
  }
}
