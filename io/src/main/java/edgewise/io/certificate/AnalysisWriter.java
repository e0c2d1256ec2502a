package edgewise.io.certificate;

import edgewise.analysis.Analysis;
import edgewise.analysis.Classification;
import edgewise.analysis.Conflict;
import edgewise.analysis.Extent;
import edgewise.analysis.Feasible;
import edgewise.analysis.Inequality;
import edgewise.internal.exact.linear.Side;
import edgewise.number.Rational;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes the evidence for each verdict of an analysis. */
final class AnalysisWriter {
  private AnalysisWriter() {}

  static void write(Analysis analysis, CertificateFile file) {
    if (analysis instanceof Conflict conflict) {
      file.add(proof("infeasible", conflict.weights()).put("irreducible", true));
    } else if (analysis instanceof Feasible feasible) {
      shape(feasible, file);
      findings(feasible, file);
    }
  }

  private static void shape(Feasible feasible, CertificateFile file) {
    if (!feasible.impliedEqualities().isEmpty()) {
      file.add(proof("equalities", feasible.equalityProof()));
    }
    file.add(
        new Entry("interior").vector("x", feasible.point()).put("dimension", feasible.dimension()));
    if (feasible.extent() instanceof Extent.Bounded bounded) {
      file.add(proof("bounded", bounded.weights()));
    } else if (feasible.extent() instanceof Extent.Unbounded unbounded) {
      file.add(new Entry("unbounded").vector("ray", unbounded.ray()));
    }
  }

  private static void findings(Feasible feasible, CertificateFile file) {
    for (Classification.Redundant redundant : feasible.redundant()) {
      file.add(proof("redundant", redundant.impliedBy()).side(side(redundant.inequality())));
    }
    for (Classification finding : feasible.findings()) {
      if (finding instanceof Classification.Necessary) {
        Inequality necessary = finding.inequality();
        file.add(
            new Entry("necessary").side(side(necessary)).vector("x", feasible.witness(necessary)));
      }
    }
  }

  private static Entry proof(String type, Map<Inequality, Rational> weights) {
    return new Entry(type)
        .weights(
            weights.entrySet().stream()
                .collect(Collectors.toMap(term -> side(term.getKey()), Map.Entry::getValue)));
  }

  private static Side side(Inequality inequality) {
    return new Side(inequality.constraint(), inequality.upper());
  }
}
