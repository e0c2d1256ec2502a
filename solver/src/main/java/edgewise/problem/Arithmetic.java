package edgewise.problem;

/** Which core computes. */
public enum Arithmetic {
  /** Doubles; what is doubtful goes to the exact core by itself. */
  FLOAT,
  /** Rationals: every result is exact. */
  EXACT,
  /** Doubles, with each result confirmed or replaced by the exact core. */
  CHECKED
}
