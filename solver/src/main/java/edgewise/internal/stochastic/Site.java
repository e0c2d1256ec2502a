package edgewise.internal.stochastic;

import edgewise.internal.floating.step.Halfspaces;
import edgewise.internal.floating.vector.Vectors;
import edgewise.internal.merit.ConstrainedMerit;
import edgewise.internal.merit.Evaluation;
import edgewise.internal.search.SearchContext;
import edgewise.internal.space.FeasiblePoint;
import edgewise.internal.tuning.RegressionTuning;
import edgewise.problem.NonlinearConstraint;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;

/** Where a search stands: its centre with the repeats there, and the ellipsoid around it. */
final class Site {
  // A step whose end fails is halved this often.
  private static final int HALVINGS = 4;
  // The degrees of freedom of a standard error. The noise may depend on the point, so other points
  // only make up what is missing.
  private static final int FREEDOM = 20;
  // A model may have missed what lies one move away, if the move is this share of the radius.
  private static final double COARSE = 0.15;

  private final SearchContext context;
  private final Sampler sampler;
  private final Responses responses;
  private final Optional<GridMoves> grid;
  private final List<double[]> moves;
  private final RandomGenerator random;
  private Repeats centre;
  private Ellipsoid ellipsoid;
  private Optional<Site> leader = Optional.empty();
  private int taken;

  /** The ellipsoid always holds the moves of a grid. */
  Site(
      SearchContext context,
      Sampler sampler,
      Responses responses,
      Evaluation start,
      Optional<GridMoves> grid,
      RandomGenerator random) {
    this.context = context;
    this.sampler = sampler;
    this.responses = responses;
    this.grid = grid;
    moves = grid.map(GridMoves::moves).orElse(List.of());
    this.random = random;
    double radius = context.problem().firstStep().size();
    ellipsoid = holdingMoves(Ellipsoid.ball(sampler.space().dimension(), radius));
    sampler.collect();
    centre = new Repeats(sampler.space().locate(start.point()));
    centre.add(start);
    taken = context.evaluator().taken();
  }

  /** A site in a part of the region that has no grid. */
  Site within(Sampler part, Evaluation start) {
    return new Site(context, part, responses, start, Optional.empty(), random);
  }

  /** Makes this the rival of another site, in which the run goes on believing. */
  void challenge(Site other) {
    leader = Optional.of(other);
  }

  /** For a rival, by how much its objective is behind; 0 if the leader misses a constraint. */
  OptionalDouble lag() {
    return leader.stream()
        .mapToDouble(
            other ->
                other.missed(other.centre).isEmpty()
                    ? centre.mean(responses::objective) - other.centre.mean(responses::objective)
                    : 0)
        .findFirst();
  }

  /**
   * If the values of a run with other options have come in, moves to the point that is then surest
   * to be good, and tells whether that is another.
   */
  boolean catchUp() {
    sampler.collect();
    if (taken == context.evaluator().taken()) {
      return false;
    }
    taken = context.evaluator().taken();
    double noise = sampler.noise(List.of(), responses::objective, FREEDOM).deviation();
    Comparator<Repeats> order =
        Comparator.<Repeats>comparingInt(at -> missed(at).size())
            .thenComparingDouble(
                at ->
                    at.mean(responses::objective)
                        + RegressionTuning.SIGNIFICANT * noise / Math.sqrt(at.count()));
    Optional<Repeats> surest =
        sampler
            .repeated()
            .min(order)
            .filter(at -> order.compare(at, centre) < 0)
            .filter(at -> !at.location().point().equals(centre.location().point()));
    surest.map(Repeats::copy).ifPresent(this::moveTo);
    return surest.isPresent();
  }

  /** The centre, with the values that it gave after it was chosen. */
  Repeats centre() {
    return centre;
  }

  Ellipsoid ellipsoid() {
    return ellipsoid;
  }

  Sampler sampler() {
    return sampler;
  }

  Responses responses() {
    return responses;
  }

  /** The root mean square of the ellipsoid's axes. */
  double radius() {
    return ellipsoid.longest() / Math.sqrt(Math.max(1, ellipsoid.dimension()));
  }

  /** The declared faces that cut the ellipsoid. */
  Halfspaces faces() {
    return ellipsoid.faces(sampler.space(), centre.location());
  }

  /** The step from the centre to a point, in the ellipsoid's coordinates. */
  double[] offset(FeasiblePoint point) {
    return ellipsoid.fromStep(sampler.space().between(centre.location(), point));
  }

  /** Moves the centre, which the run then believes best unless this is a rival. */
  void moveTo(Repeats end) {
    centre = end;
    if (leader.isEmpty()) {
      context.evaluator().believe(centre.average());
    }
  }

  /** Takes another ellipsoid, and tells whether the grid is too coarse for it. */
  boolean reshape(Ellipsoid wanted) {
    ellipsoid = holdingMoves(wanted);
    return moves.stream().anyMatch(move -> Vectors.norm(wanted.fromStep(move)) > 0.5);
  }

  /**
   * Whether the grid point at which a step ended has lost half of the gain that a trend promised.
   */
  boolean isHeldByGrid(LocalFit fit, Repeats end) {
    return !moves.isEmpty()
        && fit.showsTrend()
        && fit.gain(offset(end.location())) <= fit.gain(fit.step()) / 2;
  }

  /** Whether some move of the grid is long beside the ellipsoid. */
  boolean isCoarse() {
    return moves.stream().anyMatch(move -> Vectors.norm(ellipsoid.fromStep(move)) > COARSE);
  }

  /** Whether the centre is on its way past the steps that doubles resolve. */
  boolean isRunningOut() {
    return grid.filter(known -> known.isRunningOut(centre.location().point())).isPresent();
  }

  /** Evaluates the centre again, and a number of points in the ellipsoid. */
  void sample(int points) {
    sampler.evaluate(centre, 1, design(centre.location()), points);
    moveTo(centre);
    catchUp();
  }

  /** Repeats a step's end, or a nearer point if that fails. */
  Optional<Repeats> tryStep(double[] u, int times) {
    for (int k = 0; k <= HALVINGS && !context.driver().isStopped(); k++) {
      Optional<FeasiblePoint> end =
          sampler.end(centre.location(), ellipsoid, Vectors.times(Math.scalb(1.0, -k), u));
      if (end.isPresent()) {
        boolean stays = end.get().point().equals(centre.location().point());
        Repeats repeats = stays ? centre : new Repeats(end.get());
        sampler.evaluate(repeats, k == 0 ? times : 2, design(end.get()), 0);
        if (repeats.count() > 0) {
          return Optional.of(repeats);
        }
      }
    }
    return Optional.empty();
  }

  LocalFit fit() {
    return new LocalFit(
        this, context.options().valueTolerance() / RegressionTuning.SIGNIFICANT, random);
  }

  /** The scatter of a quantity at a point, or near it if its own repeats are few. */
  Scatter noise(Repeats at, ToDoubleFunction<Evaluation> quantity) {
    Scatter own = at.scatter(quantity);
    return own.freedom() >= FREEDOM
        ? own
        : sampler.noise(sampler.around(at.location(), ellipsoid), quantity, FREEDOM);
  }

  /** The nonlinear constraints whose means at a point miss by more than chance explains. */
  List<String> missed(Repeats at) {
    List<String> names = new ArrayList<>();
    for (int j = 0; j < responses.constraints().size(); j++) {
      NonlinearConstraint constraint = responses.constraints().get(j);
      double error = noise(at, responses.constraint(j)).deviation() / Math.sqrt(at.count());
      double tolerance = context.merit() instanceof ConstrainedMerit merit ? merit.tolerance(j) : 0;
      if (constraint.slack(at.mean(responses.constraint(j)))
          < -(tolerance + RegressionTuning.SIGNIFICANT * error)) {
        names.add(constraint.name());
      }
    }
    return names;
  }

  private Ellipsoid holdingMoves(Ellipsoid shape) {
    Ellipsoid held = shape;
    for (double[] move : moves) {
      double[] u = held.fromStep(move);
      held = Vectors.norm(u) > 1 ? held.stretched(u, Vectors.norm(u)) : held;
    }
    return held;
  }

  private Supplier<Optional<FeasiblePoint>> design(FeasiblePoint around) {
    Ellipsoid shape = ellipsoid;
    Halfspaces faces = shape.faces(sampler.space(), around);
    return new Design(shape.dimension(), faces, u -> sampler.end(around, shape, u), random)::next;
  }
}
