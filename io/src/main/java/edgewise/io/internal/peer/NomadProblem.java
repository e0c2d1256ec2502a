package edgewise.io.internal.peer;

import edgewise.io.internal.Hints;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** What a parameter file of NOMAD 3 or 4 asks for. */
final class NomadProblem {
  private static final Map<String, String> UNSUPPORTED_FLAGS =
      new TreeMap<>(
          Map.of(
              "USE_IBEX", "state these constraints in a problem file",
              "DISCO_MADS_OPTIMIZATION",
                  "it keeps away from discontinuities, which is another task",
              "EVAL_SURROGATE_OPTIMIZATION", "name the surrogate in BB_EXE to optimize it",
              "OPT_ONLY_SGTE", "name the surrogate in BB_EXE to optimize it",
              "BB_INPUT_INCLUDE_SEED", "the program finds a seed in EDGEWISE_SEED",
              "BB_INPUT_INCLUDE_TAG", "the program finds its number in EDGEWISE_EVALUATION"));
  // Any value is as good as this target, and only a feasible point can reach a target.
  private static final BigDecimal ANY_VALUE = new BigDecimal("1e308");

  private final NomadText text;
  private final Translation out = new Translation("NOMAD");

  NomadProblem(NomadText text) {
    this.text = text;
  }

  Translation translate() {
    refuseOtherTasks();
    Parameter types = NomadText.unbracketed(text.require("BB_OUTPUT_TYPE"));
    List<String> outputs = outputs(types);
    Parameter exe = text.require("BB_EXE");
    out.program(NomadProgram.command(exe, outputs.size()), exe.line());
    // The protocol takes an answer file if there is one, and else stdout.
    text.get("BB_REDIRECTION").ifPresent(NomadText::isOn);
    if (outputs.size() > 1) {
      out.put("objective", "outputs", Translation.list(outputs), types.line());
      out.put("objective", "minimize", Translation.quote("f"), types.line());
    }
    new NomadVariables(text).addTo(out);
    Optional<BigDecimal> tolerance = text.get("H_MIN").flatMap(Parameter::number);
    outputs.stream()
        .filter(name -> name.startsWith("c"))
        .forEach(name -> out.nonlinear(name, "<=", tolerance, types.line()));
    options();
    out.ignore(text.ignored());
    return out;
  }

  private void refuseOtherTasks() {
    UNSUPPORTED_FLAGS.forEach(
        (keyword, advice) -> refuse(text.get(keyword).filter(NomadText::isOn), advice));
    refuse(
        text.all("PERIODIC_VARIABLE").stream().findFirst(), "widen the variable's bounds instead");
    refuse(
        text.get("LH_EVAL").filter(it -> it.count(0, Integer.MAX_VALUE) > 0),
        "edgewise sample draws points without optimizing");
  }

  private static void refuse(Optional<Parameter> parameter, String advice) {
    if (parameter.isPresent()) {
      throw parameter.get().error("not supported; " + advice);
    }
  }

  /** Names the objective f, the constraints c1, c2 and so on, and the rest extra1, extra2. */
  private static List<String> outputs(Parameter types) {
    List<String> names = new ArrayList<>();
    int constraints = 0;
    int extras = 0;
    for (String type : types.words()) {
      names.add(
          switch (type.toUpperCase(Locale.ROOT).replaceFirst("-R$", "")) {
            case "OBJ" -> "f";
            case "EB", "PB", "CSTR", "PEB", "F" -> "c" + ++constraints;
            case "CNT_EVAL", "NOTHING", "EXTRA_O", "-", "BBO_UNDEFINED", "STAT_AVG", "STAT_SUM" ->
                "extra" + ++extras;
            default -> throw types.error("the type " + Hints.quote(type) + " is not supported");
          });
    }
    int objectives = Collections.frequency(names, "f");
    if (objectives != 1) {
      throw types.error(
          objectives == 0
              ? "no output is an OBJ"
              : "several objectives are not supported; keep one OBJ and make the others EXTRA_O");
    }
    return names;
  }

  private void options() {
    out.budget(Stream.of("MAX_BB_EVAL", "MAX_EVAL").map(text::get).flatMap(Optional::stream));
    text.get("MAX_TIME").ifPresent(it -> out.option("max-time", it, it.limit()));
    text.get("NB_THREADS_PARALLEL_EVAL").ifPresent(it -> out.option("workers", it, it.limit()));
    Optional<Parameter> target = text.get("F_TARGET").map(NomadText::unbracketed);
    text.get("STOP_IF_FEASIBLE")
        .filter(NomadText::isOn)
        .ifPresentOrElse(
            flag -> out.option("target", flag, Optional.of(ANY_VALUE)),
            () -> target.ifPresent(it -> out.option("target", it, it.number())));
  }
}
