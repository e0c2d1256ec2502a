package edgewise.cli.convert;

import edgewise.cli.common.Terminal;
import edgewise.cli.common.Words;
import edgewise.polyhedra.ConversionOptions;

/** Shows how far an enumeration is, often enough to look alive. A quick one shows nothing. */
final class ProgressLine implements ConversionOptions.Progress {
  private static final long INTERVAL_NANOS = 300_000_000;

  private final Terminal terminal;
  private long shown = System.nanoTime();

  ProgressLine(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void inserted(int rowsDone, int rows, int rays) {
    if (System.nanoTime() - shown > INTERVAL_NANOS) {
      shown = System.nanoTime();
      terminal.status("cut " + rowsDone + " of " + rows + ": " + Words.count(rays, "ray"));
    }
  }
}
