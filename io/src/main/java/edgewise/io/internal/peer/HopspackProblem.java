package edgewise.io.internal.peer;

import edgewise.io.error.InputException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a HOPSPACK parameter file asks for. */
final class HopspackProblem {
  private static final int MAX_CONSTRAINTS = 100_000;
  // HOPSPACK measures a percent error against the target's size, but against no less than this.
  private static final BigDecimal LEAST_TARGET_SIZE = new BigDecimal("1e-4");

  private final Path file;
  private final HopspackText text;
  private final HopspackText.Sublist definition;
  private final Translation out = new Translation("HOPSPACK");

  HopspackProblem(Path file, HopspackText text) {
    this.file = file;
    this.text = text;
    definition = text.sublist("Problem Definition");
  }

  Translation translate() {
    Parameter unknowns =
        definition
            .get("Number Unknowns")
            .orElseThrow(
                () -> new InputException(file, "\"Problem Definition\" needs \"Number Unknowns\""));
    List<String> equalities = outputs("Number Nonlinear Eqs", "eq");
    List<String> inequalities = outputs("Number Nonlinear Ineqs", "ineq");
    program();
    objective(Stream.of(List.of("f"), equalities, inequalities).flatMap(List::stream).toList());
    HopspackText.Sublist linear = text.sublist("Linear Constraints");
    new HopspackRegion(unknowns, definition, linear).addTo(out);
    Optional<BigDecimal> tolerance =
        definition.get("Nonlinear Active Tolerance").flatMap(Parameter::number);
    equalities.forEach(name -> out.nonlinear(name, "=", tolerance, 0));
    inequalities.forEach(name -> out.nonlinear(name, ">=", tolerance, 0));
    target();
    effort();
    definition.refuseMisspellings();
    linear.refuseMisspellings();
    out.ignore(text.ignored());
    return out;
  }

  private List<String> outputs(String counter, String stem) {
    int count = definition.get(counter).map(it -> it.count(0, MAX_CONSTRAINTS)).orElse(0);
    return IntStream.rangeClosed(1, count).mapToObj(k -> stem + k).toList();
  }

  private void program() {
    HopspackText.Sublist evaluator = text.sublist("Evaluator");
    Optional<Parameter> type = evaluator.get("Evaluator Type");
    if (type.filter(it -> !it.word().equals("System Call")).isPresent()) {
      throw type.get().error("only \"System Call\" is supported");
    }
    Optional<Parameter> name = evaluator.get("Executable Name");
    out.program(
        ShellText.words(name.map(Parameter::word).orElse("a.out")),
        name.map(Parameter::line).orElse(0));
    evaluator.get("Input Prefix").ifPresent(it -> prefix("input-prefix", it));
    evaluator.get("Output Prefix").ifPresent(it -> prefix("output-prefix", it));
  }

  private void prefix(String key, Parameter prefix) {
    out.put("objective", key, Translation.quote(prefix.word()), prefix.line());
  }

  private void objective(List<String> outputs) {
    Optional<Parameter> count = definition.get("Number Objectives");
    if (count.filter(it -> it.count(1, Integer.MAX_VALUE) > 1).isPresent()) {
      throw count.get().error("several objectives are not supported");
    }
    if (outputs.size() > 1) {
      out.put("objective", "outputs", Translation.list(outputs), 0);
    }
    if (isMaximized()) {
      out.put("objective", "sense", Translation.quote("maximize"), 0);
    }
  }

  private boolean isMaximized() {
    Optional<Parameter> type = definition.get("Objective Type");
    if (type.filter(it -> !it.word().matches("(?i)m(in|ax)imize")).isPresent()) {
      throw type.get().error("only \"Minimize\" and \"Maximize\" are supported");
    }
    return type.filter(it -> it.word().equalsIgnoreCase("maximize")).isPresent();
  }

  private void target() {
    BigDecimal percent =
        definition.get("Objective Percent Error").flatMap(Parameter::limit).orElse(BigDecimal.ZERO);
    BigDecimal share = (isMaximized() ? percent.negate() : percent).movePointLeft(2);
    UnaryOperator<BigDecimal> eased = f -> f.add(share.multiply(f.abs().max(LEAST_TARGET_SIZE)));
    definition
        .get("Objective Target")
        .ifPresent(it -> out.option("target", it, it.number().map(eased)));
  }

  /** Several citizens share the work, so the limits of one say nothing about the whole. */
  private void effort() {
    HopspackText.Sublist mediator = text.sublist("Mediator");
    Optional<HopspackText.Sublist> citizen =
        text.citizens().stream().findFirst().filter(any -> text.citizens().size() == 1);
    out.budget(
        Stream.concat(Stream.of(mediator), citizen.stream())
            .flatMap(sublist -> sublist.get("Maximum Evaluations").stream()));
    // The mediator takes a thread or a processor for itself.
    Stream.of("Number Threads", "Number Processors")
        .flatMap(name -> mediator.get(name).stream())
        .max(Comparator.comparingInt(it -> it.count(0, Integer.MAX_VALUE)))
        .filter(it -> it.count(0, Integer.MAX_VALUE) > 2)
        .ifPresent(
            it -> out.option("workers", it, it.number().map(n -> n.subtract(BigDecimal.ONE))));
    BiConsumer<String, String> copy =
        (option, name) ->
            citizen
                .flatMap(it -> it.get(name))
                .ifPresent(it -> out.option(option, it, it.number()));
    copy.accept("step-tolerance", "Step Tolerance");
    copy.accept("initial-step", "Initial Step");
  }
}
