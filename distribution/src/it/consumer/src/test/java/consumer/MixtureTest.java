package consumer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import edgewise.Edgewise;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import org.junit.jupiter.api.Test;

class MixtureTest {
  @Test
  void solvesInEveryArithmetic() {
    for (Arithmetic arithmetic : Arithmetic.values()) {
      assertEquals(0.75, solve(arithmetic).x().get(0), 1e-6);
    }
  }

  @Test
  void findsTheSolverByItsModuleName() {
    assertEquals("edgewise.solver", Edgewise.class.getModule().getName());
  }

  @Test
  void getsNoLibraryOfTheCommandLine() {
    for (String name :
        new String[] {
          "picocli.CommandLine", "org.tomlj.Toml", "com.fasterxml.jackson.core.JsonFactory"
        }) {
      assertThrows(ClassNotFoundException.class, () -> Class.forName(name));
    }
  }

  private static Result solve(Arithmetic arithmetic) {
    Problem problem =
        Problem.builder()
            .variable("corn", 0, 1)
            .variable("soy", 0, 1)
            .constraint("whole", new double[] {1, 1}, 1, 1)
            .minimize(x -> x[0] * x[0] + 3 * x[1] * x[1])
            .build();
    return Edgewise.solve(problem, Options.builder().arithmetic(arithmetic).build());
  }
}
