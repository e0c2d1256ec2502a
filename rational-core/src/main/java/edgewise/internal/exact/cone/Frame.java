package edgewise.internal.exact.cone;

import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.LinearForm;
import edgewise.internal.shared.doubledescription.Budget;
import edgewise.internal.shared.doubledescription.Start;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The equations a_i x = s_i solved for x, within the equalities' null space. The first independent
 * rows form the basis, whose slacks are coordinates of the cone modulo its lines; the other rows
 * are cuts. Slack i has the position n + i.
 */
final class Frame {
  private final Elimination elimination;
  private final List<IntegerVector> rows;
  private final int dimension;
  private final int[] basis;
  private final int[] cuts;

  Frame(Elimination equalities, List<IntegerVector> rows, Budget budget) {
    this.elimination = equalities.copy();
    this.rows = rows;
    this.dimension = equalities.columns();
    List<Integer> independent = new ArrayList<>();
    List<Integer> dependent = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      budget.checkTime();
      boolean added = elimination.rank() < dimension && elimination.add(withSlack(row));
      (added ? independent : dependent).add(row);
    }
    basis = toArray(independent);
    cuts = toArray(dependent);
  }

  List<IntegerVector> rows() {
    return rows;
  }

  int rank() {
    return basis.length;
  }

  int cutCount() {
    return cuts.length;
  }

  List<IntegerVector> lines() {
    List<IntegerVector> lines = new ArrayList<>();
    for (int column : elimination.freeColumns()) {
      lines.add(elimination.nullVector(column));
    }
    return lines;
  }

  /** The direction that is positive on one row of the basis and zero on the others. */
  IntegerVector ray(int row) {
    return elimination.nullVector(dimension + row);
  }

  /** Each cut's slack in terms of the basis's slacks. */
  Dictionary dictionary() {
    Dictionary dictionary = new Dictionary(dimension, rows.size());
    for (int cut : cuts) {
      dictionary.add(cut, elimination.reduce(withSlack(cut)));
    }
    return dictionary;
  }

  Start<IntegerVector> whole() {
    return start(basis, cuts);
  }

  /** The factors of the cone: no cut of one depends on the basis of another. */
  List<Start<IntegerVector>> blocks() {
    int[] component = dictionary().components();
    Map<Integer, List<Integer>> members = new TreeMap<>();
    for (int row = 0; row < rows.size(); row++) {
      members.computeIfAbsent(component[row], first -> new ArrayList<>()).add(row);
    }
    List<Start<IntegerVector>> blocks = new ArrayList<>();
    for (List<Integer> block : members.values()) {
      List<Integer> own = new ArrayList<>();
      List<Integer> others = new ArrayList<>();
      for (int row : block) {
        (Arrays.binarySearch(basis, row) >= 0 ? own : others).add(row);
      }
      blocks.add(start(toArray(own), toArray(others)));
    }
    return blocks;
  }

  private Start<IntegerVector> start(int[] basisRows, int[] cutRows) {
    List<IntegerVector> rays = new ArrayList<>();
    for (int row : basisRows) {
      rays.add(ray(row));
    }
    return new Start<>(basisRows, rays, cutRows);
  }

  private IntegerVector withSlack(int row) {
    return LinearForm.withSlack(rows.get(row), dimension + row);
  }

  private static int[] toArray(List<Integer> numbers) {
    int[] array = new int[numbers.size()];
    Arrays.setAll(array, numbers::get);
    return array;
  }
}
