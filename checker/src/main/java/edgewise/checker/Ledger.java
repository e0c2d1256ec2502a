package edgewise.checker;

import edgewise.checker.internal.exact.Limits;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Collects the verdicts. For each claim it keeps the one that comes last in {@link Verdict}, and of
 * several such the earliest.
 */
final class Ledger {
  /** Each verdict replaces those before it. */
  private static final List<Verdict> RANKS =
      List.of(Verdict.HOLDS, Verdict.NOT_CHECKED, Verdict.NOT_CLAIMED, Verdict.FAILS);

  private final Map<Claim, Finding> findings = new EnumMap<>(Claim.class);
  private final List<Verification.Lattice> lattices = new ArrayList<>();
  private OptionalInt iteration = OptionalInt.empty();
  private String conclusion = "";
  private List<String> assumptions = List.of();

  /** Says which iteration the next verdicts concern. */
  void enter(OptionalInt iteration) {
    this.iteration = iteration;
  }

  /** Notes claims that hold until something speaks against them. */
  void open(Claim... claims) {
    for (Claim claim : claims) {
      findings.putIfAbsent(claim, new Finding(claim, Verdict.HOLDS, OptionalInt.empty(), ""));
    }
  }

  /** Fails a claim unless a condition is met, and returns the condition. */
  @SuppressWarnings("AnnotateFormatMethod") // That annotation's library is no dependency.
  boolean require(Claim claim, boolean met, String reason, Object... details) {
    open(claim);
    if (!met) {
      judge(claim, Verdict.FAILS, String.format(Locale.ROOT, reason, details));
    }
    return met;
  }

  void skip(Claim claim, String reason) {
    judge(claim, Verdict.NOT_CHECKED, reason);
  }

  void waive(String reason, Claim... claims) {
    Stream.of(claims).forEach(claim -> judge(claim, Verdict.NOT_CLAIMED, reason));
  }

  /** Forgets a claim, unless it has failed. */
  void withdraw(Claim claim) {
    findings.computeIfPresent(claim, (key, old) -> old.verdict() == Verdict.FAILS ? old : null);
  }

  /** Runs a check, and leaves its claim unchecked if it is past a limit. */
  void attempt(Claim claim, String subject, Runnable check) {
    try {
      check.run();
    } catch (Limits.Exceeded e) {
      skip(claim, subject + " is too large: " + e.getMessage());
    }
  }

  /** Adds a count or a measurement to a claim that holds. */
  void remark(Claim claim, String remark) {
    if (findings.containsKey(claim) && holds(claim)) {
      findings.put(claim, new Finding(claim, Verdict.HOLDS, OptionalInt.empty(), remark));
    }
  }

  /** Whether nothing speaks against any of these. */
  boolean holds(Claim... claims) {
    return Stream.of(claims)
        .map(findings::get)
        .allMatch(f -> f == null || f.verdict() == Verdict.HOLDS);
  }

  /** Whether a claim was made, and holds. */
  boolean proves(Claim claim) {
    return findings.containsKey(claim) && holds(claim);
  }

  void add(Verification.Lattice lattice) {
    lattices.add(lattice);
  }

  /** Says what follows if no claim fails. */
  void conclude(String conclusion, List<String> assumptions) {
    this.conclusion = conclusion;
    this.assumptions = assumptions;
  }

  /** A damaged file proves nothing, but a fault that was found in it still shows where to look. */
  void damaged(String reason) {
    enter(OptionalInt.empty());
    List.copyOf(findings.keySet()).forEach(claim -> skip(claim, "the file is not intact"));
    judge(Claim.INTACT, Verdict.FAILS, reason);
  }

  Verification verification() {
    List<Finding> all = List.copyOf(findings.values());
    Verification sound = new Verification(all, lattices, conclusion, assumptions);
    return sound.verified()
        ? sound
        : new Verification(all, lattices, "The certificate supports no conclusion.", List.of());
  }

  private void judge(Claim claim, Verdict verdict, String reason) {
    findings.merge(
        claim,
        new Finding(claim, verdict, iteration, reason),
        (old, fresh) ->
            RANKS.indexOf(fresh.verdict()) > RANKS.indexOf(old.verdict()) ? fresh : old);
  }
}
