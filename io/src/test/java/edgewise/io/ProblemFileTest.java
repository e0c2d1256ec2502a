package edgewise.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import edgewise.io.error.InputException;
import edgewise.io.simulation.Command;
import edgewise.io.simulation.Protocol;
import edgewise.io.simulation.Simulator;
import edgewise.number.Interval;
import edgewise.number.Rational;
import edgewise.problem.Constraint;
import edgewise.problem.Outcome;
import edgewise.problem.Point;
import edgewise.problem.Problem;
import edgewise.problem.Sense;
import edgewise.problem.Variable;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProblemFileTest {
  static final String BLEND =
      """
      name = "blend"
      [objective]
      maximize = \"""
        cost
        + 2 × soy\"""
      [define]
      cost = "3 corn + price"
      [variables]
      soy = { min = 0, start = "1/3", scale = 1_0.5 }
      corn = { min = -inf, max = 0.10000000000000000001 }
      price = {}
      [constraints]
      "größe" = "corn + soy <= 1"
      """;

  @TempDir Path folder;

  @Test
  void readsNumbersExactlyAndKeepsTheVariablesOrder() throws Exception {
    Problem problem = read(BLEND);
    assertThat(problem.region().variables())
        .containsExactly(
            new Variable(
                "soy", new Interval(Rational.ZERO, null), Rational.of(1, 3), Rational.of(21, 2)),
            new Variable("corn", new Interval(null, Rational.parse("0.10000000000000000001"))),
            new Variable("price", Interval.ALL));
    assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
    assertThat(problem.objective().evaluate(1, Point.of(1, 10, 100))).isEqualTo(Outcome.of(132));
  }

  @Test
  void findsALiteralAfterCharactersOfTwoUnits() throws IOException {
    Problem problem =
        read("variables = { \"😀😀\" = { min = 0.1, max = 0.7 } }\nobjective.minimize = 1");
    assertThat(problem.region().variables().get(0).bounds()).isEqualTo(Interval.of(0.1, 0.7));
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8,true",
    "UTF-16LE,true",
    "UTF-16BE,true",
    "UTF-16LE,false",
    "windows-1252,false"
  })
  void readsTheSameHoweverItWasSaved(String encoding, boolean marked) throws IOException {
    String text = (marked ? "\uFEFF" : "") + BLEND.replace("\n", "\r\n");
    Path saved =
        Files.write(folder.resolve("saved.toml"), text.getBytes(Charset.forName(encoding)));
    assertThat(ProblemFile.read(saved).region()).isEqualTo(read(BLEND).region());
  }

  @Test
  void aCodeFenceThatWasCopiedAlongIsIgnored() throws IOException {
    assertThat(read("```toml\n" + BLEND + "```\n").region()).isEqualTo(read(BLEND).region());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [constraints]| [constraint]       | 12 | did you mean 'constraints'?
          start =      | strat =            | 9  | soy: unknown key 'strat'; did you mean 'start'?
          maximize     | maximise           | 3  | did you mean 'maximize'?
          2 × soy      | 2 × soya           | 5  | unknown name 'soya'; did you mean 'soy'?
          corn + soy   | corn * soy         | 13 | not linear
          soy <= 1"    | soy <= 1           | 13 | unexpected end of
          "1/3"        | 1/3                | 9  | in quotes
          "1/3"        | 0,5                | 9  | decimal point
          "1/3"        | .5                 | 9  | a digit on each side
          "1/3"        | “1/3”              | 9  | straight quotes
          "1/3"        | nan                | 9  | finite number
          "1/3"        | "1e400"            | 9  | range of doubles
          "1/3"        | 1e999999999        | 9  | too large
          "1/3"        | 0e999999999        | 9  | exponent beyond
          "größe"      | größe              | 13 | write this name in quotes
          1_0.5        | 0                  | 9  | scale must be positive
          min = 0      | min = 1e30         | 9  | nothing meets this one
          price = {}   | price = 3          | 11 | a variable reads like
          price = {}   | soy = {}           | 11 | soy
          cost = "3    | price = "3         | 7  | a variable has this name already
          [define]     | timeout = 1~[define] | 6 | for a command, not for a formula
          [define]     | minimize = "1"~[define] | 2 | exactly one of
          """)
  void namesTheFileLineAndCause(String good, String bad, int line, String cause) {
    assertThatThrownBy(() -> read(BLEND.replace(good, bad.replace('~', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("problem.toml, line " + line + ": ", cause);
  }

  @Test
  void readsAHugeBoundAsNoneWithOneWarning() throws IOException {
    List<String> warnings = new ArrayList<>();
    Path file =
        write("problem.toml", BLEND.replace("-inf", "-1e20").replace("<= 1\"", "<= 1e30\""));
    Problem problem = ProblemFile.read(file, warnings::add);
    assertThat(problem.region().variables().get(1).bounds().min()).isNull();
    assertThat(problem.region().constraints().get(0).bounds()).isEqualTo(Interval.ALL);
    assertThat(warnings).containsExactly("a bound of 1e20 or more means none: corn.min, größe.max");
  }

  @Test
  void readsACommandThatRunsInTheFilesFolder() throws IOException {
    Files.createDirectory(folder.resolve("case"));
    Problem problem =
        read(
            """
            [objective]
            command = ["sim", "--cells", 200]
            sense = "maximize"
            protocol = "NOMAD"
            workdir = "case"
            version = 1.10
            timeout = "1.5m"
            [variables]
            x = {}
            """);
    Command command = ((Simulator) problem.objective()).command();
    assertThat(problem.sense()).isEqualTo(Sense.MAXIMIZE);
    assertThat(command.words()).containsExactly("sim", "--cells", "200");
    assertThat(command.folder()).isEqualTo(folder);
    assertThat(command.protocol()).isEqualTo(Protocol.NOMAD);
    assertThat(command.version()).isEqualTo("1.10");
    assertThat(command.timeout()).contains(Duration.ofSeconds(90));
  }

  @Test
  void aCommandKeepsTheSignsThatAreReplacedElsewhere() throws IOException {
    Problem problem =
        read(
            """
            [objective]
            command~=~\u200B["a~b", 'c~\u2212\\', "d\\"~", '''
            e~''']
            [variables]
            x~= { min = \u22121 }
            """
                .replace('~', '\u00A0'));
    assertThat(((Simulator) problem.objective()).command().words())
        .containsExactly("a\u00A0b", "c\u00A0\u2212\\", "d\"\u00A0", "e\u00A0");
    assertThat(problem.region().variables().get(0).bounds().min()).isEqualTo(Rational.of(-1));
  }

  @Test
  void importsRowsByTheirColumnsNames() throws IOException {
    write("limits.csv", "name,corn,soy,min,max\nprotein,0.09,0.48,0.18,\n");
    List<Constraint> rows =
        read(BLEND + "[import]\nconstraints = \"limits.csv\"").region().constraints();
    assertThat(rows)
        .containsExactlyInAnyOrderElementsOf(
            read(BLEND + "protein = \"0.09 corn + 0.48 soy >= 0.18\"").region().constraints());
  }

  @Test
  void needsNoObjectiveForARegion() throws IOException {
    Path file = write("region.toml", "[variables]\nx = { max = 1 }");
    assertThat(RegionFile.read(file).variables()).hasSize(1);
    assertThatThrownBy(() -> ProblemFile.read(file)).hasMessageContaining("[objective] needs");
  }

  @Test
  void refusesWhatIsPastItsLimits() {
    assertThatThrownBy(() -> read("a = " + "[".repeat(200_000))).hasMessageContaining("too deep");
    assertThatThrownBy(() -> read("# padding\n".repeat(1_000_000)))
        .hasMessageContaining("limit of 8 MB");
  }

  private Problem read(String text) throws IOException {
    return ProblemFile.read(write("problem.toml", text));
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, UTF_8);
  }
}
