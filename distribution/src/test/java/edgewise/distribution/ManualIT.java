package edgewise.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Does what the manual says, in a folder that looks like the checkout. */
@Execution(ExecutionMode.CONCURRENT)
class ManualIT {
  private static final Pattern LINK = Pattern.compile("\\]\\(([^):#]*)(?:#([^)]*))?\\)");

  private static final String PROGRAM =
      """
      import edgewise.*;
      import edgewise.analysis.*;
      import edgewise.checker.*;
      import edgewise.io.*;
      import edgewise.io.certificate.*;
      import edgewise.io.journal.*;
      import edgewise.io.simulation.*;
      import edgewise.number.*;
      import edgewise.polyhedra.*;
      import edgewise.problem.*;
      import edgewise.program.*;
      import edgewise.run.*;
      import java.nio.file.*;
      import java.time.*;
      import java.util.*;

      class Snippet {
        public static void main(String[] args) throws Exception {
      %s
        }

        static double simulate(double[] x) {
          return Arrays.stream(x).map(v -> (v - 0.3) * (v - 0.3)).sum();
        }
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void linkTheCheckout() throws IOException {
    for (String name : List.of("edgewise", "examples")) {
      Files.createSymbolicLink(folder.resolve(name), Shell.ROOT.resolve(name));
    }
  }

  /** Runs each line that begins with ./edgewise; a comment "exits with 1" allows that status. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "README.md",
        "docs/command-line.md",
        "docs/laboratory.md",
        "docs/programs.md",
        "docs/cones.md",
        "docs/analysis.md",
        "docs/certificates.md",
        "docs/verifying-assumptions.md",
        "docs/validating-generators.md",
        "docs/outputs.md",
        "docs/production-runs.md"
      })
  void theCommandsRun(String page) throws Exception {
    List<String> commands =
        blocks(page, "\\w*").stream()
            .flatMap(block -> block.replace("\\\n", "").lines())
            .map(line -> line.replaceFirst("^\\$ ", ""))
            .filter(line -> line.startsWith("./edgewise "))
            .toList();
    assertThat(commands).isNotEmpty();
    for (String command : commands) {
      Shell.run(folder, command).exits(command.contains("exits with 1") ? 1 : 0);
    }
  }

  /** Runs a page's snippets in order, as the body of one main method. */
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/java-api.md"})
  void theJavaSnippetsRun(String page) throws Exception {
    List<String> snippets = blocks(page, "java");
    assertThat(snippets).isNotEmpty();
    String body = String.join("\n", snippets).replaceAll("(?m)^import .*$", "");
    Files.writeString(folder.resolve("Snippet.java"), PROGRAM.formatted(body));
    Files.createSymbolicLink(
        folder.resolve("e.jar"), Shell.ROOT.resolve("cli/target/edgewise.jar"));
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    Shell.run(folder, "'" + java + "' -cp e.jar Snippet.java").exits(0);
  }

  @Test
  void everyLinkLeadsToAFileAndItsHeading() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Shell.ROOT.resolve("README.md")));
    try (Stream<Path> docs = Files.list(Shell.ROOT.resolve("docs"))) {
      docs.filter(file -> file.toString().endsWith(".md")).forEach(pages::add);
    }
    int links = 0;
    for (Path page : pages) {
      Matcher link = LINK.matcher(Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", ""));
      for (; link.find(); links++) {
        Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
        assertThat(target).as("a link in %s", page).exists();
        if (link.group(2) != null) {
          assertThat(anchors(target)).as("a link in %s", page).contains(link.group(2));
        }
      }
    }
    assertThat(links).isPositive();
  }

  private static List<String> anchors(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.matches("#+ .*"))
        .map(line -> line.replaceFirst("#+ ", "").replaceAll("[^\\w -]", ""))
        .map(heading -> heading.replace(' ', '-').toLowerCase(Locale.ROOT))
        .toList();
  }

  private static List<String> blocks(String page, String language) throws IOException {
    return Pattern.compile("(?ms)^```(\\w*)\n(.*?)^```$")
        .matcher(Files.readString(Shell.ROOT.resolve(page)))
        .results()
        .filter(block -> block.group(1).matches(language))
        .map(block -> block.group(2))
        .toList();
  }
}
