package edgewise.io.internal.journal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LockedFileTest {
  private static final LockedFile.Locker NO_LOCKS =
      channel -> {
        throw new IOException("No locks available");
      };

  @TempDir Path folder;

  @Test
  void withoutLocksItWarnsAndGoesOnButOverwritesNoOtherRunsRecords() throws IOException {
    Path name = folder.resolve("journal");
    try (LockedFile file = LockedFile.open(name, NO_LOCKS)) {
      assertThat(file.warning().orElseThrow()).contains("No locks available");
      file.append(new byte[] {'a'});
      Files.writeString(name, "b", StandardOpenOption.APPEND);
      assertThatThrownBy(() -> file.append(new byte[] {'c'})).hasMessageContaining("another run");
    }
    assertThat(name).hasContent("ab");
  }

  @Test
  void aLockThatIsHeldIsStillRefused() {
    assertThatThrownBy(() -> LockedFile.open(folder.resolve("journal"), channel -> false))
        .hasMessageContaining("another run is using");
  }
}
