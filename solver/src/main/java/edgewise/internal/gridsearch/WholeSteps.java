package edgewise.internal.gridsearch;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.step.Projector;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.grid.BranchAndBound;
import edgewise.internal.grid.Indices;
import edgewise.internal.region.Face;
import edgewise.internal.tuning.GridTuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * The steps from a centre to grid points of the region at which a {@link Bowl} is least. Each node
 * of the branch and bound is a projection, which starts from the faces of the one before.
 */
final class WholeSteps {
  // A linear function with a gradient this short is constant but for rounding.
  private static final double CONSTANT = 1e-12;

  private final Frame frame;
  private final Centre centre;
  private final Bowl bowl;
  private final Projector projector = new Projector();

  /** The variables' changes, then the numbers of the lattice's moves, then the cuts. */
  private final List<Limited> functions = new ArrayList<>();

  /** The demand normal &middot; step + slack &ge; 0. */
  record Cut(double[] normal, double slack) {}

  /** A linear function of u: its unit gradient both ways, the gradient's length, and its limits. */
  private static final class Limited {
    final double[] up;
    final double[] down;
    final double rate;
    double min = Double.NEGATIVE_INFINITY;
    double max = Double.POSITIVE_INFINITY;

    Limited(double[] gradient, boolean isConstant) {
      rate = isConstant ? 0 : Vectors.norm(gradient);
      up = Vectors.times(isConstant ? 0 : 1 / rate, gradient);
      down = Vectors.times(-1, up);
    }
  }

  WholeSteps(Frame frame, Centre centre, Bowl bowl, List<Cut> cuts) {
    this.frame = frame;
    this.centre = centre;
    this.bowl = bowl;
    Arrays.stream(frame.axes()).forEach(this::add);
    Arrays.stream(frame.counts()).forEach(this::add);
    List<Face> faces = frame.reduced().faces();
    for (int i = 0; i < faces.size(); i++) {
      if (!faces.get(i).isBound()) {
        add(faces.get(i).normal()).min = -Math.max(0, centre.evaluated().location().distances()[i]);
      }
    }
    cuts.forEach(cut -> add(cut.normal()).min = -cut.slack());
  }

  /** Up to a number of candidates within a box that pass a test, the best first. */
  List<Candidate> best(Box box, int wanted, Predicate<Candidate> accepts) {
    return search(box, wanted, accepts, Integer.MAX_VALUE).stream().map(this::candidate).toList();
  }

  /** A good candidate within a box: the best that a short search finds. */
  Optional<Candidate> first(Box box) {
    return search(box, 1, any -> true, frame.counts().length).stream()
        .map(this::candidate)
        .findFirst();
  }

  /** Whether there seem to be at most a number of candidates that pass a test. */
  boolean hasAtMost(int most, Predicate<Candidate> accepts) {
    return search(Box.everywhere(frame.variables()), most + 1, accepts, 0).size() <= most;
  }

  /** The best candidate with given grid values, however far the continuous variables must go. */
  Optional<Candidate> following(Indices indices) {
    double[] change = frame.change(indices.plus(-1, centre.indices()));
    Box box = Box.everywhere(frame.variables());
    for (int j : frame.region().grid().grid().steps().keySet()) {
      box = box.fixing(j, change[j]);
    }
    return best(box, 1, candidate -> candidate.indices().equals(indices)).stream().findFirst();
  }

  private List<BranchAndBound.Solution> search(
      Box box, int wanted, Predicate<Candidate> accepts, int afterEnough) {
    Box inside = frame.withinBounds(box, centre.point());
    for (int j = 0; j < frame.variables(); j++) {
      functions.get(j).min = inside.min()[j];
      functions.get(j).max = inside.max()[j];
    }
    int dimension = frame.dimension();
    int moves = frame.counts().length;
    int nodes =
        Math.min(GridTuning.STEP_NODES, GridTuning.STEP_WORK / (dimension * dimension))
            + 2 * (moves + wanted);
    Predicate<Candidate> isFeasible = candidate -> frame.region().allows(candidate.indices());
    return new BranchAndBound(
            this::solve, wanted, leaf -> accepts.and(isFeasible).test(candidate(leaf)))
        .run(moves, nodes, afterEnough)
        .best();
  }

  private Optional<BranchAndBound.Solution> solve(double[] min, double[] max) {
    for (int i = 0; i < min.length; i++) {
      functions.get(frame.variables() + i).min = min[i];
      functions.get(frame.variables() + i).max = max[i];
    }
    return halfspaces().flatMap(rows -> projector.project(bowl.bottom(), rows)).map(this::solution);
  }

  private BranchAndBound.Solution solution(double[] u) {
    double[] step = bowl.step(u);
    return new BranchAndBound.Solution(
        Vectors.multiply(frame.counts(), step), bowl.change(u), step);
  }

  /** Empty if a constant function is outside its limits. */
  private Optional<Halfspaces> halfspaces() {
    int[] ids = new int[2 * functions.size()];
    double[][] normals = new double[ids.length][];
    double[] slacks = new double[ids.length];
    int size = 0;
    for (int id = 0; id < ids.length; id++) {
      Limited function = functions.get(id / 2);
      double room = id % 2 == 0 ? -function.min : function.max;
      if (function.rate == 0 && room < 0) {
        return Optional.empty();
      }
      if (function.rate > 0 && room < Double.POSITIVE_INFINITY) {
        ids[size] = id;
        normals[size] = id % 2 == 0 ? function.up : function.down;
        slacks[size++] = room / function.rate;
      }
    }
    return Optional.of(
        new Halfspaces(
            Arrays.copyOf(ids, size), Arrays.copyOf(normals, size), Arrays.copyOf(slacks, size)));
  }

  private Candidate candidate(BranchAndBound.Solution leaf) {
    return new Candidate(frame.region().lattice().after(centre.indices(), leaf.t()), leaf.point());
  }

  private Limited add(double[] ofStep) {
    Limited function = new Limited(bowl.row(ofStep), Vectors.norm(ofStep) <= CONSTANT);
    functions.add(function);
    return function;
  }
}
