package edgewise.benchmarks.simulation;

import static java.nio.file.StandardOpenOption.APPEND;

import edgewise.Edgewise;
import edgewise.benchmarks.workload.Workload;
import edgewise.io.internal.journal.Records;
import edgewise.io.internal.journal.Stored;
import edgewise.io.journal.Journal;
import edgewise.problem.Outputs;
import edgewise.problem.Problem;
import edgewise.run.Cache;
import edgewise.run.Event;
import edgewise.run.Options;
import edgewise.run.Result;
import edgewise.run.Search;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The time and memory to read a journal and retrace its run, at sizes up to a million. */
public final class JournalResume {
  private static final int VARIABLES = 8;
  private static final int[] SIZES = {100_000, 300_000, 1_000_000};

  private long heapBytes;
  private long weighingNanos;

  /** Writes a journal's records without waiting for the disk after each. */
  private record Unsynced(PrintStream out) implements Cache {
    @Override
    public List<Entry> entries() {
      return List.of();
    }

    @Override
    public void store(Entry entry) {
      out.writeBytes(
          Records.line(new Stored(entry.number(), entry.point(), Outputs.of(entry.outcome()))));
    }
  }

  private JournalResume() {}

  /** Takes no arguments. */
  public static void main(String[] args) throws IOException {
    System.out.println("evaluations  file MB  read s  retrace s  heap MB");
    for (int size : SIZES) {
      Path file = Files.createTempFile("edgewise", ".journal");
      try {
        new JournalResume().measure(file, size);
      } finally {
        Files.delete(file);
      }
    }
  }

  private void measure(Path file, int size) throws IOException {
    Options.Builder options =
        Options.builder().search(Search.NONE).starts(size / 500).maxEvaluations(size);
    Result written = write(file, options);
    // Any call of this objective would be a failure, and so change the result.
    Problem unpaid = Workload.problem(VARIABLES, x -> Double.NaN);
    options.listener(event -> weighAt(size, event));
    long start = System.nanoTime();
    try (Journal journal = Journal.open(file, unpaid, "1")) {
      long read = System.nanoTime();
      Result resumed = Edgewise.solve(unpaid, options.cache(journal).build());
      double retrace = (System.nanoTime() - read - weighingNanos) / 1e9;
      if (!resumed.equals(written) || resumed.evaluations() != size) {
        throw new IllegalStateException(resumed + " is not " + written + ", or is too short");
      }
      System.out.printf(
          "%11d %8.0f %7.2f %10.2f %8.0f%n",
          size, Files.size(file) / 1e6, (read - start) / 1e9, retrace, heapBytes / 1e6);
    }
  }

  private static Result write(Path file, Options.Builder options) throws IOException {
    Problem problem = Workload.problem(VARIABLES, Workload.VALLEY::value);
    Journal.open(file, problem, "1").close();
    try (PrintStream out =
        new PrintStream(new BufferedOutputStream(Files.newOutputStream(file, APPEND)))) {
      return Edgewise.solve(problem, options.cache(new Unsynced(out)).build());
    }
  }

  private void weighAt(int last, Event event) {
    if (event instanceof Event.Evaluated evaluated && evaluated.number() == last) {
      long start = System.nanoTime();
      MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
      memory.gc();
      heapBytes = memory.getHeapMemoryUsage().getUsed();
      weighingNanos = System.nanoTime() - start;
    }
  }
}
