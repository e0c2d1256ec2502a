package edgewise.checker;

import java.util.OptionalInt;

/**
 * The verdict on one claim.
 *
 * @param claim what was judged
 * @param verdict the judgement
 * @param iteration in a run, the first iteration that decided against the claim, counted from 1
 * @param reason why it does not hold; if it does, what was counted or measured, which may be empty
 */
public record Finding(Claim claim, Verdict verdict, OptionalInt iteration, String reason) {}
