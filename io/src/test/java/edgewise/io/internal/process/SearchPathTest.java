package edgewise.io.internal.process;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SearchPathTest {
  @Test
  void windowsFindsProgramsAndBatchFilesWithoutTheirExtensions() {
    assertThat(SearchPath.spellings("bin\\sim-1.2", true))
        .containsExactly(
            "bin\\sim-1.2.com",
            "bin\\sim-1.2.exe",
            "bin\\sim-1.2.bat",
            "bin\\sim-1.2.cmd",
            "bin\\sim-1.2");
    assertThat(SearchPath.spellings("RUN.BAT", true)).containsExactly("RUN.BAT");
    assertThat(SearchPath.spellings("sim", false)).containsExactly("sim");
  }
}
