package edgewise.benchmarks.program;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.function.Supplier;

/** A solver's answer, and the least processor time in which it gave it. */
record Timing(Answer answer, double millis) {
  private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();

  // Short solves are repeated until the compiler has seen them.
  private static final double ENOUGH_MILLIS = 300;
  private static final int MOST_RUNS = 30;

  /** Times the solves that a supplier prepares; the preparation is not timed. */
  static Timing of(Supplier<Supplier<Answer>> preparation) {
    Timing best = once(preparation.get());
    double spent = best.millis;
    for (int run = 1; run < MOST_RUNS && spent < ENOUGH_MILLIS; run++) {
      Timing next = once(preparation.get());
      spent += next.millis;
      best = next.millis < best.millis ? next : best;
    }
    return best;
  }

  private static Timing once(Supplier<Answer> solve) {
    long start = THREADS.getCurrentThreadCpuTime();
    Answer answer;
    try {
      answer = solve.get();
    } catch (RuntimeException failure) {
      answer = Answer.of(failure.getClass().getSimpleName());
    }
    return new Timing(answer, (THREADS.getCurrentThreadCpuTime() - start) / 1e6);
  }
}
