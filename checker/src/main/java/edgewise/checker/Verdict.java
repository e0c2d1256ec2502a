package edgewise.checker;

/** The checker's judgement of one {@link Claim}. */
public enum Verdict {
  /** It is proved. */
  HOLDS,
  /** It is made, but is beyond the checker's limits or what the certificate can show. */
  NOT_CHECKED,
  /** It is false, or its proof is wrong. */
  FAILS,
  /** It does not apply to this kind of run. */
  NOT_CLAIMED
}
