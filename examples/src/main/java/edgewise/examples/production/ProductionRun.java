package edgewise.examples.production;

import edgewise.Edgewise;
import edgewise.io.journal.Journal;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Result;
import java.nio.file.Path;
import java.time.Duration;

/** A run in floating point on four workers, which resumes from its journal if it is run again. */
public final class ProductionRun {
  private ProductionRun() {}

  /** Takes the journal's file. */
  public static void main(String[] args) {
    Result result = solve(Path.of(args.length > 0 ? args[0] : "reactor.journal"));
    System.out.println(result.status() + " after " + result.evaluations() + " evaluations");
    System.out.println("yield " + result.objective() + " at " + result.x());
  }

  static Result solve(Path journalFile) {
    Problem problem = Reactor.problem();
    try (Journal journal = Journal.open(journalFile, problem, "kinetics 1")) {
      Options options =
          Options.builder()
              .workers(4)
              .maxTime(Duration.ofHours(12))
              .stepTolerance(1e-5)
              .cache(journal)
              .build();
      return Edgewise.solve(problem, options);
    }
  }
}
