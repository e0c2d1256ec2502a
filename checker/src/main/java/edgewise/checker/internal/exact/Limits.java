package edgewise.checker.internal.exact;

import org.jscience.mathematics.number.LargeInteger;

/** The sizes past which a file is refused, or a claim is not checked. All are counts. */
public final class Limits {
  /** Records nest four deep in the document. */
  public static final int NESTING = 8;

  /** The characters of one name or number. Exact optima of large programs reach 10,000 digits. */
  public static final int TEXT = 100_000;

  /** The JSON tokens of one record; this many fit a heap of 256 MB. */
  public static final int RECORD_TOKENS = 2_000_000;

  /** The characters of one record. */
  public static final int RECORD_TEXT = 50_000_000;

  /** The halvings by which a lattice may be finer than the step. */
  public static final int SUBDIVISION = 4096;

  /** The powers of the contraction factor that are tried for an unfinished iteration's step. */
  public static final int POWERS = 4096;

  /** The brackets, signs and powers of a formula that may be open at one time. */
  public static final int FORMULA_DEPTH = 500;

  /** The coordinates of the points that are kept as the result's possible neighbours. */
  public static final int NEIGHBOUR_NUMBERS = 500_000;

  /** The rays that an enumeration may hold at one time. */
  public static final int RAYS = 20_000;

  /** The steps of one enumeration or elimination, each about a machine word's operation. */
  public static final long WORK = 4_000_000_000L;

  /** The bits of the longest number that can be written. */
  public static final int BITS = TEXT * 10 / 3;

  private Limits() {}

  public static void requireShort(LargeInteger number) {
    if (number.bitLength() > BITS) {
      throw new Exceeded("a number has more than " + TEXT + " digits");
    }
  }

  /** Counts the steps of one computation. */
  public static final class Budget {
    /** What making a number costs, beside the products of its words. */
    public static final int STEPS_PER_NUMBER = 50;

    private static final int PRODUCTS_PER_ELIMINATION = 8;

    private long spent;

    public void spend(long steps) {
      spent += steps;
      if (spent > WORK) {
        throw new Exceeded("it takes more than " + WORK + " steps");
      }
    }

    /** Pays for a product with a vector. */
    public void multiply(Vector vector) {
      spend(steps(vector));
    }

    /** Pays for forming a vector from two, and for its gcd. */
    public void eliminate(Vector vector) {
      spend(PRODUCTS_PER_ELIMINATION * steps(vector));
    }

    private static long steps(Vector vector) {
      long words = vector.bits() / Long.SIZE + 1L;
      return (vector.size() + 1L) * words * (STEPS_PER_NUMBER + words);
    }
  }

  /** Says which limit was passed. */
  public static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Exceeded(String reason) {
      super(reason);
    }
  }
}
