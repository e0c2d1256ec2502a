package edgewise.examples.assumptions;

import edgewise.checker.Checker;
import edgewise.checker.Finding;
import edgewise.checker.Verification;
import edgewise.io.certificate.Certificates;
import edgewise.problem.Arithmetic;
import edgewise.problem.Problem;
import edgewise.run.Options;
import edgewise.run.Polling;
import java.io.IOException;
import java.nio.file.Path;

/**
 * Solves one problem in three ways, and asks the independent checker which convergence theorem each
 * run may claim. The optimum is the apex of a pyramid, where four faces meet in three dimensions,
 * so the polls there need more than the inverse of the normals.
 */
public final class VerifyingAssumptions {
  static final Options FLOATING = Options.builder().stepTolerance(1e-4).build();
  static final Options EXACT = FLOATING.toBuilder().arithmetic(Arithmetic.EXACT).build();
  static final Options COMPLETE =
      EXACT.toBuilder().polling(Polling.DEFAULT.withComplete(true)).build();

  private static final double NONE = Double.POSITIVE_INFINITY;

  private VerifyingAssumptions() {}

  /** Takes the certificate's file, which holds the last run's in the end. */
  public static void main(String[] args) throws IOException {
    Path certificate = Path.of(args.length > 0 ? args[0] : "pyramid.json");
    print("floating point", verify(FLOATING, certificate));
    print("exact", verify(EXACT, certificate));
    print("exact, with complete polls", verify(COMPLETE, certificate));
  }

  static Verification verify(Options options, Path certificate) throws IOException {
    Certificates.solve(pyramid(), options, certificate);
    return Checker.verify(certificate);
  }

  private static Problem pyramid() {
    return Problem.builder()
        .variable("x")
        .variable("y")
        .variable("z", 0, NONE)
        .start(0.5, -0.25, 0)
        .constraint("east", new double[] {1, 0, 0.7}, -NONE, 1)
        .constraint("west", new double[] {-1, 0, 0.7}, -NONE, 1)
        .constraint("north", new double[] {0, 1, 0.7}, -NONE, 1)
        .constraint("south", new double[] {0, -1, 0.7}, -NONE, 1)
        .minimize(x -> Math.cosh(x[0] - 0.1) + x[1] * x[1] + Math.exp(-x[2]))
        .build();
  }

  private static void print(String run, Verification verification) {
    System.out.println(run + ": " + verification.conclusion());
    for (Finding finding : verification.findings()) {
      System.out.printf("  %-11s  %s%n", finding.verdict(), finding.claim().statement());
    }
    verification.assumptions().forEach(rest -> System.out.println("  assumed: " + rest));
  }
}
