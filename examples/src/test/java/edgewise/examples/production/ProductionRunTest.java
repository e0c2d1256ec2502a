package edgewise.examples.production;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import edgewise.run.Result;
import edgewise.run.Status;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProductionRunTest {
  // From SciPy's SLSQP on the same equations.
  private static final double BEST_YIELD = 0.60813298;

  @Test
  void findsTheBestProfileAndResumesToTheSameResult(@TempDir Path folder) throws IOException {
    Path journal = folder.resolve("reactor.journal");
    Result unbroken = ProductionRun.solve(journal);
    assertThat(unbroken.status()).isEqualTo(Status.CONVERGED);
    assertThat(unbroken.objective()).isCloseTo(BEST_YIELD, within(1e-7));
    assertThat(unbroken.evaluations()).isLessThan(600);

    List<String> lines = Files.readAllLines(journal);
    Files.write(journal, lines.subList(0, lines.size() / 2));
    assertThat(ProductionRun.solve(journal)).isEqualTo(unbroken);
    assertThat(Files.readAllLines(journal)).containsExactlyInAnyOrderElementsOf(lines);
  }
}
