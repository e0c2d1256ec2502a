package edgewise.benchmarks.cone;

import edgewise.internal.cone.ConeSolution;
import edgewise.internal.cone.ConeSolver;
import edgewise.internal.exact.cone.Cone;
import edgewise.internal.exact.linear.Elimination;
import edgewise.internal.exact.linear.IntegerVector;
import edgewise.internal.exact.linear.SparseRow;
import edgewise.number.Rational;
import edgewise.problem.Arithmetic;
import edgewise.run.Polling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Warm calls for the generators of a tangent cone, as a search makes them: the equalities' null
 * space is known, and the working set is new. The region is a flow network like DALLASM's, with
 * three arcs for every two nodes.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class TangentConeBenchmark {
  /** The working sets that the calls take in turn. */
  private static final int CONES = 16;

  /** The bounds beyond an independent set, in a degenerate working set. */
  private static final int SURPLUS = 5;

  @Param({"50", "100", "200", "400"})
  public int variables;

  @Param({"false", "true"})
  public boolean degenerate;

  @Param({"FLOAT", "EXACT"})
  public Arithmetic arithmetic = Arithmetic.FLOAT;

  private final List<Cone> cones = new ArrayList<>();
  private ConeSolver solver = solver();
  private int turn;

  /** Draws the network and its working sets. */
  @Setup
  public void draw() {
    Random random = new Random(variables);
    List<SparseRow> balances = balances(random);
    solver = solver();
    while (cones.size() < CONES) {
      cones.add(new Cone(variables, balances, bounds(balances, random)));
    }
  }

  /** Solves the next cone. */
  @Benchmark
  public ConeSolution generators() {
    turn = (turn + 1) % CONES;
    return solver.solve(cones.get(turn)).orElseThrow();
  }

  private ConeSolver solver() {
    return new ConeSolver(arithmetic, Polling.Generators.DOUBLE_DESCRIPTION, Integer.MAX_VALUE);
  }

  /** Flow is kept at each node of a ring with random chords. */
  private List<SparseRow> balances(Random random) {
    int nodes = 2 * variables / 3;
    List<Map<Integer, Rational>> rows = new ArrayList<>();
    while (rows.size() < nodes) {
      rows.add(new HashMap<>());
    }
    for (int arc = 0; arc < variables; arc++) {
      int from = arc < nodes ? arc : random.nextInt(nodes);
      int to = (from + 1 + (arc < nodes ? 0 : random.nextInt(nodes - 1))) % nodes;
      rows.get(from).put(arc, Rational.ONE.negate());
      rows.get(to).put(arc, Rational.ONE);
    }
    return rows.stream().map(SparseRow::of).toList();
  }

  /** Independent bounds on a quarter of the arcs, and in a degenerate set a few that depend. */
  private List<SparseRow> bounds(List<SparseRow> balances, Random random) {
    Elimination taken = Elimination.of(variables, balances);
    List<Integer> arcs = new ArrayList<>(IntStream.range(0, variables).boxed().toList());
    Collections.shuffle(arcs, random);
    List<Integer> chosen = new ArrayList<>();
    for (int arc : arcs) {
      if (chosen.size() < variables / 4 && taken.add(IntegerVector.unit(arc))) {
        chosen.add(arc);
      }
    }
    arcs.removeAll(chosen);
    arcs.removeIf(arc -> taken.reduce(IntegerVector.unit(arc)).size() > 0);
    chosen.addAll(arcs.subList(0, degenerate ? Math.min(SURPLUS, arcs.size()) : 0));
    return chosen.stream().map(SparseRow::unit).toList();
  }
}
