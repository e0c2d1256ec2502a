package edgewise.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
 * <p>The checker shares no code with the solver, and no arithmetic either: it computes with
 * JScience's integers. It reads the file once, and keeps only the constraints, the cones and one
 * iteration.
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
    LocalContext.enter();
    try {
      // Otherwise JScience hands long products to threads of its own, which is slower.
      ConcurrentContext.setConcurrency(0);
      return judge(new Records(certificate));
    } catch (UncheckedIOException e) {
      throw new IOException(e.getMessage(), e);
    } finally {
      LocalContext.exit();
    }
  }

  private static Verification judge(Records records) {
    Ledger ledger = new Ledger();
    try {
      records.open();
      audit(records, ledger);
      records.close();
      ledger.open(Claim.INTACT);
    } catch (Records.Damage e) {
      ledger.damaged(String.valueOf(e.getMessage()));
    } catch (Limits.Exceeded e) {
      throw new CertificateException(records.line(), "too large: " + e.getMessage());
    }
    return ledger.verification();
  }

  private static void audit(Records records, Ledger ledger) {
    if (records.at("conversion")) {
      ConversionAudit.run(records, ledger);
      return;
    }
    Region region = Region.read(records);
    if (records.at("search") || records.at("scope")) {
      new RunAudit(region, records, ledger).run();
    } else if (records.at("objective")) {
      new ProgramAudit(region, records, ledger).run();
    } else if (records.at("infeasible")) {
      new RegionProofs(region, ledger).infeasible(records.take("infeasible"));
      ledger.conclude("No point satisfies the constraints.", List.of());
    } else {
      AnalysisAudit.run(region, records, ledger);
    }
  }
}
