package edgewise.cli.certificate;

import static edgewise.cli.certificate.Forgery.is;
import static org.assertj.core.api.Assertions.assertThat;

import edgewise.checker.CertificateException;
import edgewise.checker.Checker;
import edgewise.checker.Claim;
import edgewise.checker.Examination;
import edgewise.checker.Finding;
import edgewise.checker.Premises;
import edgewise.checker.Verdict;
import edgewise.number.Rational;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * A mutant of a real certificate fails, or what it claims passes a plain judge of the test's own.
 */
class MutatedRunsTest {
  private static final int MUTANTS = Integer.getInteger("mutants", 150);
  private static final ConvexProblem PROBLEM = new ConvexProblem(11);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--arithmetic exact",
        "--arithmetic exact --complete --max-evaluations 25",
        "--arithmetic exact --method gss --search none",
        "--arithmetic float"
      })
  void aMutantFailsOrClaimsOnlyWhatIsTrue(String flags) throws IOException {
    Path sound =
        Samples.certify(folder, "p.toml", PROBLEM.text(), "solve --step-tolerance 0.05 " + flags);
    Premises stated = Premises.builder().problem(folder.resolve("p.toml")).convex(true).build();
    int survivors = 0;
    for (int seed = 0; seed < MUTANTS; seed++) {
      Forgery mutant = new Forgery(sound);
      Mutations mutations = new Mutations(7919L * seed, mutant.records);
      for (int k = 0; k <= seed % 2; k++) {
        mutations.apply();
      }
      Optional<Examination> verified = examine(mutant, seed % 3 == 0 ? stated : Premises.NONE);
      if (verified.isPresent()) {
        survivors++;
        assertThat(falseClaims(mutant, verified.get())).as("seed %d", seed).isEmpty();
      }
    }
    assertThat(survivors).isBetween(MUTANTS / 20, MUTANTS / 2);
  }

  private static Optional<Examination> examine(Forgery mutant, Premises premises)
      throws IOException {
    try {
      return Optional.of(Checker.examine(new ByteArrayInputStream(mutant.sealed()), premises))
          .filter(examination -> examination.verification().verified());
    } catch (CertificateException malformed) {
      return Optional.empty();
    }
  }

  private static List<String> falseClaims(Forgery mutant, Examination examination) {
    PlainJudge judge = new PlainJudge(mutant);
    List<String> faults = new ArrayList<>();
    for (Finding finding : examination.verification().findings(Verdict.HOLDS)) {
      if (!(finding.claim() == Claim.VALUES
          ? hasTrueValues(mutant)
          : judge.allows(finding.claim()))) {
        faults.add(finding.claim().name());
      }
    }
    if (examination.stationarity().value().isPresent()) {
      double[] x = mutant.point(mutant.first("result"));
      if (examination.stationarity().value().getAsDouble() < PROBLEM.stationarityAtLeast(x) - 1e-13
          || examination.gap().value().orElseThrow() < PROBLEM.value(x) - 1e-13) {
        faults.add("a bound");
      }
    }
    if (examination.verification().conclusion().contains("support Theorem") && !judge.hasPolled()) {
      faults.add("a theorem");
    }
    return faults;
  }

  private static boolean hasTrueValues(Forgery mutant) {
    return mutant.records.stream()
        .filter(is("start").or(is("trial")).or(is("probe")))
        .filter(record -> record.has("value"))
        .allMatch(
            record -> {
              Rational value = Forgery.number(record.get("value").asText());
              return Math.abs(value.doubleValue() - PROBLEM.value(mutant.point(record))) < 1e-12;
            });
  }
}
