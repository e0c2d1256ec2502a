package edgewise.cli.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ReportTest extends ProblemFixture {
  private static final String REGION = "The region and the search";

  @Test
  void isOnePageWithTheChartsAndTheFindings() throws IOException {
    assertThat(report(BOWL, 0))
        .contains("<svg", REGION, "Best value", "Step", "Working set and directions")
        .containsSubsequence("Active constraints", "<td>room</td>", "<td>2</td>", "The exact core")
        .doesNotContain("<script", "src=", "href=", "url(", "NaN", "Infinity");
  }

  @Test
  void tellsTheEngineersStoryBeforeTheSearchs() throws IOException {
    String text =
        """
        [objective]
        minimize = "x^2 + 300 (y - 1)^2"
        [variables]
        x = { min = 2, max = 12, start = 3 }
        y = { min = 0, max = 10, start = 2 }
        [constraints]
        loose = "x + y <= 10"
        """;
    assertThat(report(text, 0).replaceAll("<[^>]*>", " ").replaceAll("\\s+", " "))
        .containsSubsequence(
            "At the start 309 Lowest value 4",
            "x 3 2 2 12",
            "What matters most",
            "0.1 +3 x +0.1 +0.41",
            "loose 3 10 7",
            "How the search went");
  }

  @Test
  void aRunFromEarlierResultsStartsAtTheirBest() throws IOException {
    Files.writeString(folder.resolve("old.csv"), "x,objective\n3,4\n1.5,0.25\n");
    String text =
        """
        [objective]
        minimize = "(x - 1)^2"
        [variables]
        x = { min = 0, max = 5 }
        [import]
        evaluations = "old.csv"
        [options]
        max-evaluations = 1
        """;
    assertThat(report(text, 0).replaceAll("\\s+", " "))
        .contains("verdict open", "Best earlier result</dt> <dd>0.25<", "\"faint\">1.5<");
  }

  @Test
  void showsResidualsFailuresAndWorkers() throws IOException {
    String text =
        """
        [objective]
        residuals = ["sqrt(x - 1) - 1", "x - 2", "x - 3"]
        [variables]
        x = { min = 0, max = 4, start = 0.5 }
        [options]
        workers = 2
        """;
    assertThat(report(text, 0))
        .contains("a failure", "Residuals at the best point", "The first was number 1, at x = 0.5.")
        .containsPattern("2 workers, busy \\d+%");
  }

  @Test
  void keepsThePollsStepsApartFromTheRadiusOfTheSearch() throws IOException {
    assertThat(report(BOWL, 0)).contains("radius of the search", "step of a poll");
    assertThat(report(BOWL + "[options]\nsearch = 'none'", 0))
        .contains("step of a poll")
        .doesNotContain("radius of the search");
  }

  @Test
  void marksDegenerateIterationsAndDrawsNoRegionOfThreeDimensions() throws IOException {
    String pyramid =
        """
        [objective]
        maximize = "z"
        [variables]
        x = {}
        y = {}
        z = { min = 0 }
        [constraints]
        east = "z + x <= 1"
        west = "z - x <= 1"
        north = "z + y <= 1"
        south = "z - y <= 1"
        """;
    assertThat(report(pyramid, 0))
        .containsPattern("[1-9]\\d* degenerate iteration")
        .doesNotContain(REGION);
  }

  @Test
  void namesStayText() throws IOException {
    String text =
        """
        name = "</title><i>a & b"
        [objective]
        minimize = "`<u>x`^2 + y^2"
        [variables]
        "<u>x" = { min = 0, max = 1 }
        y = { min = 0, max = 1 }
        [constraints]
        '"><b>row' = "`<u>x` + y >= 1"
        "<s>huge" = "y <= 1e30"
        """;
    assertThat(report(text, 0))
        .contains("&lt;i&gt;a &amp; b", "&lt;u&gt;x", "&quot;&gt;&lt;b&gt;row", "&lt;s&gt;huge")
        .doesNotContain("<i>", "<u>", "<b>", "<s>");
  }

  @Test
  void aRunWithoutAUsableAnswerHasAPageToo() throws IOException {
    assertThat(report(BOWL + "demand = 'x >= 6'", 1))
        .containsSubsequence("Constraints in conflict", "demand");
    assertThat(report(minimizing("log(x - 9)"), 1)).contains("failed after", REGION);
    assertThat(report(minimizing("-x").replace("<= 5", ">= 1"), 1))
        .contains("unbounded")
        .doesNotContain("NaN", "Infinity");
  }

  private String report(String text, int status) throws IOException {
    Path file = folder.resolve("report.html");
    solve(text, "--report", file).exits(status);
    return Files.readString(file);
  }
}
