package edgewise.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The archive, unpacked far from the checkout in a folder with a space, and run through a link. */
class ArchiveIT {
  private static final String VERSION = System.getProperty("edgewise.version");
  private static final String NAME = "edgewise-" + VERSION;

  @TempDir static Path folder;

  @BeforeAll
  static void unpack() throws Exception {
    Files.copy(Path.of("target", NAME + ".tar.gz"), folder.resolve("archive.tar.gz"));
    run("mkdir 'my tools' && tar -xzf archive.tar.gz -C 'my tools'").exits(0);
    Files.createSymbolicLink(folder.resolve("edgewise"), Path.of("my tools", NAME, "bin/edgewise"));
    Files.createSymbolicLink(
        folder.resolve("problems"), Path.of("my tools", NAME, "examples/problems"));
  }

  @Test
  void solvesAnExampleAndPrintsNothingElse() throws Exception {
    Shell solved = run("./edgewise solve problems/portfolio.toml --json --quiet").exits(0);
    assertThat(solved.out()).startsWith("{\"status\":\"converged\"").hasLineCount(1);
    assertThat(solved.err()).isEmpty();
    assertThat(run("./edgewise --version").exits(0).out()).isEqualTo("edgewise " + VERSION + "\n");
  }

  @Test
  void startsFromItsClassArchive() throws Exception {
    // Java 17 archives no classes from a path with a space.
    run("tar -xzf archive.tar.gz").exits(0);
    assertThat(run("JAVA_OPTS=-Xlog:class+load " + NAME + "/bin/edgewise --version").exits(0).out())
        .contains("edgewise.cli.Main source: shared objects file");
  }

  @Test
  void completesCommandsFlagsAndValues() throws Exception {
    String complete =
        "source <(./edgewise completion); COMP_LINE='%s'; COMP_WORDS=($COMP_LINE);"
            + " COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); _complete_edgewise; echo ${COMPREPLY[@]}";
    assertThat(run(complete.formatted("edgewise ana")).out()).isEqualTo("analyze\n");
    assertThat(run(complete.formatted("edgewise solve --max-e")).out())
        .isEqualTo("--max-evaluations\n");
    assertThat(run(complete.formatted("edgewise solve --arithmetic ex")).out())
        .isEqualTo("exact\n");
  }

  @Test
  void saysSoWhenJavaIsMissing() throws Exception {
    assertThat(run("JAVA_HOME=nowhere ./edgewise --version").exits(2).err())
        .contains("Java was not found");
  }

  static Stream<Arguments> filesPastALimit() {
    String start = "[variables]\nx = {}\n[objective]\nminimize = ";
    return Stream.of(
        Arguments.of("solve", "deep.toml", start + "'" + "(".repeat(200_000) + "x'"),
        Arguments.of("solve", "huge.toml", start + "'1e999999999 x'"),
        Arguments.of("analyze", "huge.csv", "name,x,max\na,1e999999999,1\n"),
        Arguments.of("convert", "long.ine", "begin\n2000000000 3 integer\n1 0 0\nend\n"));
  }

  @ParameterizedTest(name = "{1}")
  @MethodSource("filesPastALimit")
  void refusesAFilePastALimitInASmallHeap(String command, String name, String text)
      throws Exception {
    Files.writeString(folder.resolve(name), text);
    Shell refused = run("JAVA_OPTS=-Xmx256m ./edgewise " + command + " " + name).exits(2);
    assertThat(refused.err()).contains(name).doesNotContain("out of memory").hasLineCount(1);
  }

  @Test
  void theZipHasTheLauncherForWindows() throws IOException {
    try (ZipFile zip = new ZipFile("target/" + NAME + ".zip")) {
      assertThat(zip.stream().map(ZipEntry::getName))
          .contains(NAME + "/bin/edgewise.cmd", NAME + "/lib/edgewise.jar", NAME + "/LICENSE");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "rational-core,rational",
    "float-core,floating",
    "solver,solver",
    "io,io",
    "checker,checker"
  })
  void aLibraryHasItsModuleNameSourcesAndJavadoc(String module, String name) throws IOException {
    String stem =
        Shell.ROOT.resolve(module + "/target/edgewise-" + module + "-" + VERSION).toString();
    try (JarFile classes = new JarFile(stem + ".jar");
        JarFile sources = new JarFile(stem + "-sources.jar");
        JarFile javadoc = new JarFile(stem + "-javadoc.jar")) {
      assertThat(classes.getManifest().getMainAttributes().getValue("Automatic-Module-Name"))
          .isEqualTo("edgewise." + name);
      assertThat(sources.stream()).anyMatch(entry -> entry.getName().endsWith(".java"));
      assertThat(javadoc.getEntry("index.html")).isNotNull();
    }
  }

  private static Shell run(String line) throws Exception {
    return Shell.run(folder, line);
  }
}
