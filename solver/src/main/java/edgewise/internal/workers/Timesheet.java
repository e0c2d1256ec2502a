package edgewise.internal.workers;

import java.util.OptionalDouble;

/** How much of their time some workers have spent in evaluations. Any thread may call it. */
final class Timesheet {
  private final int workers;
  private long first;
  private long last;
  private long busy;

  Timesheet(int workers) {
    this.workers = workers;
  }

  /** Notes an evaluation that has just ended, by {@link System#nanoTime} at its beginning. */
  synchronized void add(long began) {
    last = System.nanoTime();
    first = busy == 0 || began - first < 0 ? began : first;
    busy += last - began;
  }

  /** The share from the first beginning to the last end; empty for one worker, or no work. */
  synchronized OptionalDouble utilization() {
    return busy == 0 || workers == 1
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.min(1, busy / ((double) workers * (last - first))));
  }
}
