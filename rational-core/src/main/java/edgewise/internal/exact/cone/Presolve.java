package edgewise.internal.exact.cone;

import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.shared.doubledescription.Budget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds a cone's implied equalities and redundant rows by exact simplex pivots. Each finding is
 * read off the signs of one relation. The search may stop early, since enumeration is right without
 * it, so it has a cap on its work instead of a rule against cycling.
 */
final class Presolve {
  private static final int NONE = -1;

  /** The cap on each of the two searches, in changed entries: about a second. */
  private static final long WORK = 3_000_000;

  /** Beyond this many cuts for each dimension, the pivots cost more than they save. */
  private static final int CUTS_TO_PAY = 3;

  private final List<IntegerVector> rows;
  private final Dictionary dictionary;
  private final Budget budget;
  private final BitSet implied = new BitSet();
  private final BitSet redundant = new BitSet();
  private long work;

  Presolve(Frame frame, Budget budget) {
    this.rows = frame.rows();
    this.dictionary = frame.dictionary();
    this.budget = budget;
    findImplied();
    work = 0;
    for (int slack = 0; slack < rows.size(); slack++) {
      if (!implied.get(slack) && !redundant.get(slack)) {
        testRedundancy(slack);
      }
    }
  }

  static boolean pays(Frame frame) {
    return frame.cutCount() <= CUTS_TO_PAY * frame.rank();
  }

  /** Rows that are zero on the whole cone. */
  List<IntegerVector> implied() {
    return rows(implied);
  }

  /** The inequalities that are left, once the implied ones are equalities. */
  List<IntegerVector> necessary() {
    BitSet left = new BitSet();
    left.set(0, rows.size());
    left.andNot(implied);
    left.andNot(redundant);
    return rows(left);
  }

  private List<IntegerVector> rows(BitSet numbers) {
    List<IntegerVector> chosen = new ArrayList<>();
    for (int row = numbers.nextSetBit(0); row >= 0; row = numbers.nextSetBit(row + 1)) {
      chosen.add(rows.get(row));
    }
    return chosen;
  }

  /** Pivots until all slacks are positive where the non-basic ones are 1. */
  private void findImplied() {
    while (work < WORK) {
      while (settleBySigns()) {
        budget.checkTime();
      }
      int leaving = NONE;
      double worst = 0;
      for (int basic : dictionary.basics()) {
        double value = relativeValue(basic);
        if (value <= worst) {
          leaving = basic;
          worst = value;
        }
      }
      if (leaving == NONE) {
        return;
      }
      pivot(leaving, steepest(leaving, 1));
    }
  }

  /**
   * Takes out the relations whose signs decide something, and tells whether any slack was fixed.
   */
  private boolean settleBySigns() {
    int before = implied.cardinality();
    for (int basic : dictionary.basics()) {
      if (steepest(basic, 1) == NONE) {
        IntegerVector relation = dictionary.relation(basic);
        for (int k = 0; k < relation.size(); k++) {
          implied.set(dictionary.slack(relation, k));
        }
        dictionary.drop(basic);
      } else if (steepest(basic, -1) == NONE) {
        redundant.set(basic);
        dictionary.drop(basic);
      }
    }
    if (implied.cardinality() == before) {
      return false;
    }
    dictionary.fix(implied);
    return true;
  }

  /** Minimizes one slack over the other rows, with Bland's rule. */
  private void testRedundancy(int slack) {
    if (!dictionary.isBasic(slack)) {
      int leaving = firstBlocking(slack, 1);
      if (leaving == NONE || work >= WORK) {
        return;
      }
      pivot(leaving, slack);
    }
    while (work < WORK) {
      IntegerVector objective = dictionary.relation(slack);
      int entering = NONE;
      for (int k = objective.size() - 1; k >= 0; k--) {
        int other = dictionary.slack(objective, k);
        if (other != slack && objective.signOf(k) < 0) {
          entering = other;
          if (firstBlocking(other, -1, slack) == NONE) {
            return;
          }
        }
      }
      if (entering == NONE) {
        redundant.set(slack);
        dictionary.drop(slack);
        return;
      }
      pivot(firstBlocking(entering, -1, slack), entering);
    }
  }

  private int firstBlocking(int slack, int sign) {
    return firstBlocking(slack, sign, NONE);
  }

  /** The first basic slack, but for one, in whose relation a non-basic slack has the given sign. */
  private int firstBlocking(int slack, int sign, int exempt) {
    for (int basic : dictionary.basics()) {
      if (basic != exempt && dictionary.sign(basic, slack) == sign) {
        return basic;
      }
    }
    return NONE;
  }

  /** The non-basic slack with the largest coefficient of the given sign. */
  private int steepest(int basic, int sign) {
    IntegerVector relation = dictionary.relation(basic);
    int best = NONE;
    double largest = -1;
    for (int k = 0; k < relation.size(); k++) {
      int slack = dictionary.slack(relation, k);
      double size = Math.abs(relation.approximate(k));
      if (slack != basic && relation.signOf(k) == sign && size > largest) {
        best = slack;
        largest = size;
      }
    }
    return best;
  }

  /** A basic slack's value where the non-basic ones are 1, over the sum of its terms' sizes. */
  private double relativeValue(int basic) {
    IntegerVector relation = dictionary.relation(basic);
    double sum = 0;
    double size = 0;
    for (int k = 0; k < relation.size(); k++) {
      if (dictionary.slack(relation, k) != basic) {
        sum += relation.approximate(k);
        size += Math.abs(relation.approximate(k));
      }
    }
    return sum / size;
  }

  private void pivot(int leaving, int entering) {
    budget.checkTime();
    work += dictionary.pivot(leaving, entering);
  }
}
