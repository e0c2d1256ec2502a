package edgewise.cli.certificate;

import edgewise.checker.Bound;
import edgewise.checker.CertificateException;
import edgewise.checker.Checker;
import edgewise.checker.Examination;
import edgewise.checker.Finding;
import edgewise.checker.Premises;
import edgewise.checker.ProblemFileException;
import edgewise.checker.Verdict;
import edgewise.checker.Verification;
import edgewise.cli.common.Exit;
import edgewise.cli.common.Json;
import edgewise.cli.common.Terminal;
import edgewise.io.error.InputException;
import edgewise.io.internal.Hints;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** What {@code verify} does with a certificate. */
public final class VerifyCertificate {
  private VerifyCertificate() {}

  /** Prints the checker's findings, and returns the exit status. */
  public static int run(Path file, PremiseFlags flags, boolean json, Terminal terminal) {
    Premises premises = flags.premises();
    Examination examination = examine(file, premises);
    if (json) {
      json(examination).print(terminal.out());
    } else {
      new Findings(examination, premises, terminal).print();
    }
    return examination.verification().verified() ? Exit.OK : Exit.NEGATIVE;
  }

  private static Examination examine(Path file, Premises premises) {
    try {
      return Checker.examine(file, premises);
    } catch (CertificateException e) {
      throw new InputException(file, e.line(), Hints.printable(e.reason()));
    } catch (ProblemFileException e) {
      throw new InputException(
          premises.problem().orElse(file), e.line(), Hints.printable(e.reason()));
    } catch (IOException e) {
      throw new InputException(file, e);
    }
  }

  private static Json json(Examination examination) {
    Verification verification = examination.verification();
    Json json =
        new Json()
            .put("verified", verification.verified())
            .put("summary", Findings.summary(examination));
    put(json, "stationarity", examination.stationarity());
    put(json, "gap", examination.gap());
    return json.put("cosine_measure", examination.cosineMeasure().stream().boxed().findFirst())
        .put("findings", findings(verification, Verdict.HOLDS, Verdict.FAILS))
        .put("not_checked", findings(verification, Verdict.NOT_CHECKED))
        .put("not_claimed", findings(verification, Verdict.NOT_CLAIMED))
        .put("lattices", verification.lattices().stream().map(VerifyCertificate::json).toList())
        .put("conclusion", verification.conclusion())
        .put("assumptions", verification.assumptions());
  }

  private static void put(Json json, String name, Bound bound) {
    json.put(name + "_bound", bound.value().stream().boxed().findFirst())
        .put(name + "_reason", bound.reason())
        .put(name + "_assumptions", bound.assumptions());
  }

  private static List<Json> findings(Verification verification, Verdict... verdicts) {
    return verification.findings().stream()
        .filter(finding -> List.of(verdicts).contains(finding.verdict()))
        .map(VerifyCertificate::json)
        .toList();
  }

  private static Json json(Finding finding) {
    return new Json()
        .put("claim", finding.claim())
        .put("statement", finding.claim().statement())
        .put("verdict", finding.verdict())
        .put("iteration", finding.iteration().stream().boxed().findFirst())
        .put("reason", finding.reason());
  }

  private static Json json(Verification.Lattice lattice) {
    return new Json()
        .put("origin", lattice.origin())
        .put("scales", lattice.scales())
        .put("mesh", lattice.mesh())
        .put("factors", lattice.factors());
  }
}
