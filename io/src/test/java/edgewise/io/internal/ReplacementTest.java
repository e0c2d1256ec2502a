package edgewise.io.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ReplacementTest {
  @TempDir private Path folder;

  @Test
  void theOldFileStaysUntilTheNewOneIsWhole() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");
    try (Replacement replacement = Replacement.of(file)) {
      replacement.out().write('n');
      assertThat(file).hasContent("old");
      replacement.commit();
    }
    assertThat(file).hasContent("n");
    assertThat(folder.toFile().list()).containsExactly("report");
  }

  @Test
  void anAbandonedOutputLeavesNoTrace() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");
    try (Replacement replacement = Replacement.of(file)) {
      replacement.out().write('n');
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("report");
  }

  @Test
  void aNewFileCanBeFollowedAsItGrows() throws IOException {
    try (Replacement replacement = Replacement.of(folder.resolve("history"))) {
      replacement.out().write('n');
      assertThat(folder.resolve("history")).hasContent("n");
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkAndThePermissionsAreKept() throws IOException {
    Path file = Files.writeString(folder.resolve("report"), "old");
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    Path link = Files.createSymbolicLink(folder.resolve("latest"), file);
    try (Replacement replacement = Replacement.of(link)) {
      replacement.out().write('n');
      replacement.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(file).hasContent("n");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-r-----");
  }
}
