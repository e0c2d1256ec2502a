package edgewise.checker;

import edgewise.checker.internal.exact.Limits;
import edgewise.checker.internal.exact.Vector;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jscience.mathematics.number.LargeInteger;

/**
 * Proves vectors independent by elimination modulo a prime, where entries of hundreds of digits
 * cost nothing. What is independent modulo a prime is independent over the rationals.
 */
final class Independence {
  // Independent vectors look dependent only if every one of these divides all their determinants.
  private static final int[] PRIMES = {2_147_483_629, 2_147_483_587, 2_147_483_579};

  private Independence() {}

  static boolean holds(List<Vector> vectors, int length) {
    new Limits.Budget().spend((long) vectors.size() * vectors.size() * length);
    return IntStream.of(PRIMES).anyMatch(prime -> holds(vectors, length, prime));
  }

  private static boolean holds(List<Vector> vectors, int length, int prime) {
    List<long[]> echelon = new ArrayList<>();
    int[] pivots = new int[vectors.size()];
    for (Vector vector : vectors) {
      long[] row = new long[length];
      vector.support().forEach(j -> row[j] = residue(vector.get(j).p(), prime));
      for (int k = 0; k < echelon.size(); k++) {
        long[] earlier = echelon.get(k);
        long entry = row[pivots[k]];
        for (int j = 0; entry != 0 && j < length; j++) {
          row[j] = (row[j] * earlier[pivots[k]] - entry * earlier[j]) % prime;
        }
      }
      int pivot = IntStream.range(0, length).filter(j -> row[j] != 0).findFirst().orElse(-1);
      if (pivot < 0) {
        return false;
      }
      pivots[echelon.size()] = pivot;
      echelon.add(row);
    }
    return true;
  }

  private static long residue(LargeInteger number, int prime) {
    long residue = number.abs().remainder(LargeInteger.valueOf(prime)).longValue();
    return number.isNegative() ? -residue : residue;
  }
}
