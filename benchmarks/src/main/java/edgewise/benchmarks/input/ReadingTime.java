package edgewise.benchmarks.input;

import edgewise.io.RegionFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * The time to read each format at a large size and at ten times that. Run it with a capped heap.
 */
public final class ReadingTime {
  private static final int[] ROWS = {2000, 20_000};
  private static final int RUNS = 5;

  private ReadingTime() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    System.out.println("| Format | Rows | MB | Seconds |\n|---|---|---|---|");
    for (Format format : Format.values()) {
      for (int rows : ROWS) {
        Path file = Files.createTempFile("edgewise", "." + format.name().toLowerCase(Locale.ROOT));
        try {
          Files.writeString(file, format.text(rows));
          System.out.printf(
              "| %s | %d | %.1f | %.3f |%n", format, rows, Files.size(file) / 1e6, seconds(file));
        } finally {
          Files.delete(file);
        }
      }
    }
  }

  private static double seconds(Path file) {
    long least = Long.MAX_VALUE;
    for (int run = 0; run < RUNS; run++) {
      long start = System.nanoTime();
      RegionFile.read(file);
      least = Math.min(least, System.nanoTime() - start);
    }
    return least / 1e9;
  }
}
