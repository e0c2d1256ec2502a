package edgewise.io.internal.peer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HopspackProblemTest extends PeerFixture {
  private static final String FILE =
      """
      # Everything at once.
      @ "Problem Definition"
        "Number Unknowns" int 3   # three
        "Objective Type" string "Maximize"
        "Lower Bounds" vector 3  0 DNE -1.0e+01
        "Upper Bounds" vector 3  DNE DNE 10.
        "Scaling" vector 3  1 100 20
        "Initial X" vector 3 1 2 3
        "Initial F" vector 1 5
        "Variable Types" charvec 3 C c o
        "Number Nonlinear Eqs" int 1
        "Number Nonlinear Ineqs" int 2
        "Objective Target" double -200
        "Objective Percent Error" double 1
      @@
      @ "Linear Constraints"
        "Inequality Matrix" matrix 4 3
          -1 0 2.5e-12
          # a comment between rows

          1 -1 0
          1 1 1
          0 0 0
        "Inequality Lower" vector 4 DNE -1 DNE 0
        "Inequality Upper" vector 4 3 1 DNE DNE
        "Equality Matrix" matrix 1 3
          2 0 -3
        "Equality Bounds" vector 1 -7
        "Active Tolerance" double 1e-10
      @@
      @ "Evaluator"
        "Executable Name" string "python3 sim.py"
        "Input Prefix" string "in"
      @@
      @ "Mediator"
        "Maximum Evaluations" int -1
        "Number Threads" int 5
      @@
      @ "Citizen 1"
        "Step Tolerance" double 0.002
        "Maximum Evaluations" int 300
      @@
      """;

  @Test
  void eachParameterSaysWhatItSaysToHopspack() throws IOException {
    assertThat(translate(FILE.replace("\n", "\r\n")))
        .endsWith(
            """
            [objective]
            command = ["python3", "sim.py"]
            protocol = "hopspack"
            native = true
            input-prefix = "in"
            outputs = ["f", "eq1", "ineq1", "ineq2"]
            sense = "maximize"

            [variables]
            x1 = { min = 0, start = 1, scale = 1 }
            x2 = { start = 2, scale = 100 }
            x3 = { min = -10, max = 10, start = 3, scale = 20, integer = true }

            [constraints]
            row1 = "-x1 + 2.5e-12 x3 <= 3"
            row2 = "-1 <= x1 - x2 <= 1"
            row4 = "0 <= 0 x1"
            equality1 = "2 x1 - 3 x3 = -7"

            [nonlinear]
            eq1 = "eq1 = 0"
            ineq1 = "ineq1 >= 0"
            ineq2 = "ineq2 >= 0"

            [options]
            target = -202
            max-evaluations = 300
            workers = 4
            step-tolerance = 0.002""");
    assertThat(warnings)
        .containsExactly("ignored HOPSPACK's own settings \"Initial F\", \"Active Tolerance\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Upper Bounds             | Upper bounds            | 6  | did you mean 'Upper Bounds'
          Linear Constraints       | Linear constraints      | 16 | did you mean 'Linear Constraints'
          vector 3 1 2 3           | vector 2 1 2            | 8  | expected 3 values
          vector 3 1 2 3           | vector 3 1 2            | 8  | expected 3 values
          1 100 20                 | 1 0 20                  | 7  | scale must be positive
          matrix 4 3               | matrix 5 3              | 17 | declares 5 rows, but has 4
          1 -1 0                   | 1 DNE 0                 | 21 | must be finite
          vector 1 -7              | vector 1 DNE            | 27 | Equality Bounds
          Initial F" vector 1      | Number Objectives" int  | 9  | several objectives
          Initial F                | Initial X               | 9  | twice
          sim.py                   | sim#2.py                | 32 | starts a comment
          charvec                  | chars                   | 10 | not a type
          Input Prefix             | Evaluator Type          | 33 | System Call
          """)
  void aFaultIsRefusedByItsLine(String right, String wrong, int line, String reason) {
    assertRefused(FILE.replace(right, wrong), line, reason);
  }
}
