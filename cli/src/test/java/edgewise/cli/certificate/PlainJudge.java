package edgewise.cli.certificate;

import static edgewise.cli.certificate.Forgery.is;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import edgewise.checker.Claim;
import edgewise.number.Rational;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Retraces a run's records with the solver's numbers, and notes the claims that it finds false. */
final class PlainJudge {
  private static final Rational PROMISE = Rational.of(10).pow(-7);
  private static final Rational ANGLE = Rational.of(10).pow(-5);

  private final Forgery run;
  private final Set<Claim> refuted = EnumSet.noneOf(Claim.class);
  private final List<ObjectNode> constraints;
  private final Map<List<Rational>, Rational> values = new HashMap<>();
  private final List<List<Rational>> trials = new ArrayList<>();
  private final Set<List<Rational>> pollCentres = new HashSet<>();
  private final List<List<List<Rational>>> directions = new ArrayList<>();
  private ObjectNode rules;
  private JsonNode sides;
  private List<Rational> centre = List.of();
  private Optional<ObjectNode> previous = Optional.empty();
  private boolean polled;

  PlainJudge(Forgery run) {
    this.run = run;
    constraints = run.records.stream().filter(is("variable").or(is("row"))).toList();
    rules = run.first("search");
    sides = rules.path("sides");
    run.records.forEach(this::read);
  }

  boolean allows(Claim claim) {
    return !refuted.contains(claim);
  }

  boolean hasPolled() {
    return polled;
  }

  private void read(ObjectNode record) {
    switch (record.get("type").asText()) {
      case "search" -> {
        rules = record;
        directions.clear();
      }
      case "cone" -> {
        sides = record.get("sides");
        directions.add(new ArrayList<>());
      }
      case "line", "return", "ray" -> generator(record);
      case "start", "trial", "probe" -> evaluation(record);
      case "iteration" -> iteration(record);
      case "result" -> result(record);
      default -> {}
    }
  }

  private void generator(ObjectNode record) {
    List<Rational> vector = run.vector(record.get("vector"));
    List<Rational> scales = run.vector(rules.get("scales"));
    Rational unit = Rational.ONE;
    while (isExact() && dot(vector, vector).compareTo(unit.pow(2)) > 0) {
      unit = unit.add(unit);
    }
    Rational length = unit;
    List<Rational> inX = entries(j -> vector.get(j).multiply(scales.get(j)).divide(length));
    directions.get(directions.size() - 1).add(inX);
    for (JsonNode side : sides) {
      Rational rate = activity(side.asInt() / 2, inX);
      Rational outward = side.asInt() % 2 == 0 ? rate.negate() : rate;
      Rational leaves = record.get("type").asText().equals("ray") ? outward : rate.abs();
      require(Claim.FEASIBLE_GENERATORS, leaves.compareTo(isExact() ? Rational.ZERO : ANGLE) <= 0);
    }
  }

  private void evaluation(ObjectNode record) {
    List<Rational> x = run.vector(record.get("x"));
    require(Claim.FEASIBLE_POINTS, isFeasible(x, isExact() ? Rational.ZERO : PROMISE));
    if (record.has("value")) {
      require(
          Claim.SINGLE_VALUES,
          value(record).equals(values.computeIfAbsent(x, key -> value(record))));
    }
    if (is("start").test(record)) {
      centre = x;
      previous = Optional.empty();
      trials.clear();
    } else if (is("trial").test(record)) {
      trials.add(x);
    }
  }

  private void iteration(ObjectNode record) {
    List<Rational> next = record.has("x") ? run.vector(record.get("x")) : centre;
    require(
        Claim.DECREASE, next.equals(centre) || (trials.contains(next) && isBetter(next, centre)));
    Rational step = number(record, "step");
    previous.ifPresent(
        last -> {
          int change = step.compareTo(number(last, "step"));
          require(Claim.STEP_UPDATES, change <= 0 || last.get("success").asBoolean());
          require(Claim.STEP_UPDATES, change < 0 || !isFailedPoll(last));
          require(Claim.CONTRACTIONS, change >= 0 || isFailedPoll(last));
        });
    if (isFailedPoll(record)) {
      for (JsonNode cone : record.get("cones")) {
        for (List<Rational> direction : directions.get(cone.asInt())) {
          List<Rational> end = entries(j -> centre.get(j).add(step.multiply(direction.get(j))));
          require(
              Claim.CONTRACTIONS,
              end.equals(centre) || trials.contains(end) || !isFeasible(end, Rational.ZERO));
        }
      }
      pollCentres.add(centre);
    }
    polled |= !record.get("poll").asText().equals("none") && !trials.isEmpty();
    centre = next;
    previous = Optional.of(record);
    trials.clear();
  }

  private void result(ObjectNode record) {
    if (!record.has("x") || !record.has("value")) {
      require(Claim.RESULT, values.isEmpty());
      return;
    }
    List<Rational> x = run.vector(record.get("x"));
    require(Claim.RESULT, value(record).equals(values.get(x)));
    require(Claim.RESULT, values.keySet().stream().noneMatch(other -> isBetter(other, x)));
    require(
        Claim.RESULT,
        !record.get("status").asText().equals("converged") || pollCentres.contains(x));
  }

  private boolean isBetter(List<Rational> one, List<Rational> other) {
    Rational value = values.get(one);
    Rational rival = values.get(other);
    return value != null && (rival == null || value.compareTo(rival) < 0);
  }

  private boolean isFeasible(List<Rational> x, Rational allowed) {
    return IntStream.range(0, constraints.size())
        .allMatch(
            k -> {
              ObjectNode bounds = constraints.get(k);
              Rational at = activity(k, x);
              return (!bounds.has("min")
                      || number(bounds, "min").subtract(at).compareTo(allowed) <= 0)
                  && (!bounds.has("max")
                      || at.subtract(number(bounds, "max")).compareTo(allowed) <= 0);
            });
  }

  private Rational activity(int constraint, List<Rational> x) {
    return constraint < x.size()
        ? x.get(constraint)
        : dot(run.vector(constraints.get(constraint).get("vector")), x);
  }

  private boolean isExact() {
    return rules.get("arithmetic").asText().equals("exact");
  }

  private Rational value(ObjectNode record) {
    Rational value = number(record, "value");
    return rules.get("sense").asText().equals("minimize") ? value : value.negate();
  }

  private List<Rational> entries(IntFunction<Rational> entry) {
    return IntStream.range(0, run.variables()).mapToObj(entry).toList();
  }

  private void require(Claim claim, boolean met) {
    if (!met) {
      refuted.add(claim);
    }
  }

  private static boolean isFailedPoll(ObjectNode iteration) {
    return !iteration.get("poll").asText().equals("none") && !iteration.get("success").asBoolean();
  }

  private static Rational number(ObjectNode record, String key) {
    return Forgery.number(record.get(key).asText());
  }

  private static Rational dot(List<Rational> one, List<Rational> other) {
    return IntStream.range(0, one.size())
        .mapToObj(j -> one.get(j).multiply(other.get(j)))
        .reduce(Rational.ZERO, Rational::add);
  }
}
