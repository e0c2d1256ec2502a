package edgewise.internal.floating.activeset;

/** What is brought near 1 in each row and column of a program. */
public enum Scaling {
  /** The geometric mean of its extreme entries, which undoes a poor choice of units. */
  GEOMETRIC,
  /** Its largest entry, which is better where entries fade away, as the powers of a number do. */
  LARGEST
}
