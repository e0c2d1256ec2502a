package edgewise.checker;

import edgewise.checker.internal.exact.Fraction;
import edgewise.checker.internal.exact.Vector;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * What a run declares before a search.
 *
 * @param exact whether its points are rational, or doubles
 * @param nested whether it is a pattern search, which polls nested cones and takes any decrease
 * @param strict whether it withholds a feasible point that rounding would take outside
 * @param scales directions and distances are in the variables x / scale
 * @param tolerance a failed poll at a step no longer than this is convergence
 * @param idleRounds the most rounds of search steps that may fail in a row, if that is declared
 * @param reach bounds a trial step's length in units of the step, if polling is complete
 */
record Rules(
    boolean exact,
    boolean nested,
    boolean strict,
    Vector scales,
    Fraction initialStep,
    Fraction tolerance,
    Fraction contraction,
    int maxPower,
    Fraction nestedRadius,
    OptionalInt idleRounds,
    @Nullable Fraction reach) {

  static Rules read(Entry entry, int variables) {
    Vector scales = entry.vector("scales", variables);
    if (scales.size() < variables || !scales.isEqualTo(scales.abs())) {
      throw entry.refuse("every scale must be positive");
    }
    Fraction contraction = entry.positive("contraction").reduced();
    if (contraction.compareTo(Fraction.ONE) >= 0) {
      throw entry.refuse("the contraction factor must be less than 1");
    }
    boolean nested = entry.word("method", "gps", "gss").equals("gps");
    return new Rules(
        isExact(entry),
        nested,
        entry.has("strict") && entry.flag("strict"),
        scales,
        entry.positive("initial_step"),
        entry.positive("step_tolerance"),
        contraction,
        entry.index("max_power", Integer.MAX_VALUE),
        nested ? entry.positive("nested_radius") : Fraction.ZERO,
        idleRounds(entry),
        entry.has("reach") ? entry.positive("reach") : null);
  }

  /** A run that declares a reach makes no search steps. */
  private static OptionalInt idleRounds(Entry entry) {
    if (entry.has("idle_rounds")) {
      return OptionalInt.of(entry.index("idle_rounds", Integer.MAX_VALUE));
    }
    return entry.has("reach") ? OptionalInt.of(0) : OptionalInt.empty();
  }

  static boolean isExact(Entry entry) {
    return entry.word("arithmetic", "exact", "checked", "float").equals("exact");
  }

  /** What values are multiplied by, so that less is better. */
  static Fraction sense(Entry entry) {
    return Fraction.of(entry.word("sense", "minimize", "maximize").equals("minimize") ? 1 : -1);
  }

  /** The allowed power of the contraction factor that a ratio of steps is, if there is one. */
  OptionalInt power(Fraction ratio) {
    long power = Math.round(Math.log(ratio.approximate()) / Math.log(contraction.approximate()));
    // A power that is longer than the ratio cannot equal it, and is not worth computing.
    long longest = ratio.abs().p().plus(ratio.q()).bitLength() / (contraction.q().bitLength() - 1);
    long bound = Math.min(maxPower, longest);
    return -bound <= power && power <= bound && contraction.power((int) power).isEqualTo(ratio)
        ? OptionalInt.of((int) power)
        : OptionalInt.empty();
  }
}
