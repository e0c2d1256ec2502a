package edgewise.checker;

import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.problem.ProblemFault;
import edgewise.checker.internal.problem.Statement;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javolution.context.ConcurrentContext;
import javolution.context.LocalContext;

/**
 * Judges the certificate of a run, a program, a conversion or an analysis.
 *
 * <pre>{@code
 * Verification verification = Checker.verify(Path.of("run.json"));
 * System.out.println(verification.conclusion());
 * }</pre>
 *
 * <p>With {@link Premises}, it also bounds how far a run's result is from stationary:
 *
 * <pre>{@code
 * Premises premises = Premises.builder().lipschitz(500).valueError(1e-13).build();
 * System.out.println(Checker.examine(Path.of("run.json"), premises).stationarity());
 * }</pre>
 *
 * <p>The checker shares no code with the solver, and no arithmetic either: it computes with
 * JScience's integers, and with intervals of its own. It reads the file once.
 */
public final class Checker {
  private Checker() {}

  /**
   * Judges a file.
   *
   * @throws CertificateException if it is not a well-formed certificate within the limits
   * @throws IOException if it cannot be read
   */
  public static Verification verify(Path certificate) throws IOException {
    try (InputStream in = Files.newInputStream(certificate)) {
      return verify(in);
    }
  }

  /**
   * Judges a stream, which it leaves open.
   *
   * @throws CertificateException if it is not a well-formed certificate within the limits
   * @throws IOException if it cannot be read
   */
  public static Verification verify(InputStream certificate) throws IOException {
    return examine(certificate, Premises.NONE).verification();
  }

  /**
   * Judges a file, and proves what the premises allow about its result.
   *
   * @throws CertificateException if it is not a well-formed certificate within the limits
   * @throws ProblemFileException if the premises name a problem file that is not well formed
   * @throws IOException if either cannot be read
   */
  public static Examination examine(Path certificate, Premises premises) throws IOException {
    try (InputStream in = Files.newInputStream(certificate)) {
      return examine(in, premises);
    }
  }

  /** Does the same for a stream, which it leaves open. */
  public static Examination examine(InputStream certificate, Premises premises) throws IOException {
    LocalContext.enter();
    try {
      // Otherwise JScience hands long products to threads of its own, which is slower.
      ConcurrentContext.setConcurrency(0);
      Optional<Path> problem = premises.problem();
      Optional<Statement> statement =
          problem.isPresent() ? Optional.of(Statement.read(problem.get())) : Optional.empty();
      return judge(new Records(certificate), premises, statement);
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } catch (ProblemFault e) {
      throw new ProblemFileException(e.line(), String.valueOf(e.getMessage()));
    } finally {
      LocalContext.exit();
    }
  }

  private static Examination judge(
      Records records, Premises premises, Optional<Statement> statement) {
    Ledger ledger = new Ledger();
    Optional<RunOutcome> run = Optional.empty();
    try {
      records.open();
      run = audit(records, premises, statement, ledger);
      records.close();
      ledger.open(Claim.INTACT);
    } catch (Records.Damage e) {
      ledger.damaged(String.valueOf(e.getMessage()));
    } catch (Limits.Exceeded e) {
      throw new CertificateException(records.line(), "too large: " + e.getMessage());
    }
    Verification verification = ledger.verification();
    if (!verification.verified()) {
      return Examination.withoutResult(verification, "the certificate is not verified");
    }
    return run.map(outcome -> outcome.examine(verification, premises))
        .orElseGet(
            () ->
                Examination.withoutResult(verification, "the certificate holds no black-box run"));
  }

  private static Optional<RunOutcome> audit(
      Records records, Premises premises, Optional<Statement> statement, Ledger ledger) {
    if (records.at("conversion")) {
      statement.ifPresent(
          given -> ledger.require(Claim.PROBLEM, false, "it is about a conversion"));
      ConversionAudit.run(records, ledger);
      return Optional.empty();
    }
    Region region = Region.read(records);
    Optional<ProblemAudit> problem =
        statement.map(given -> new ProblemAudit(given, region, ledger));
    if (records.at("search") || records.at("scope")) {
      return new RunAudit(region, records, premises, problem, ledger).run();
    }
    if (records.at("objective")) {
      problem.ifPresent(
          audit -> ledger.skip(Claim.PROBLEM, "a program's objective is not compared"));
      new ProgramAudit(region, records, ledger).run();
    } else if (records.at("infeasible")) {
      new RegionProofs(region, ledger).concludeEmpty(records.take("infeasible"));
    } else {
      AnalysisAudit.run(region, records, ledger);
    }
    return Optional.empty();
  }
}
