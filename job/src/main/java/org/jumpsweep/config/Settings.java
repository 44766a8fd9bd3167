package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jumpsweep.config.expression.Decimals;
import org.jumpsweep.config.expression.Formulas;
import org.jumpsweep.config.fault.Fault;
import org.jumpsweep.config.fault.Faults;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Spelling;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Kernel;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Start;

/** The keys that may stand at the top or in a grid, where they replace those at the top. */
record Settings(
    List<Start> starts,
    long maxEvaluations,
    List<Probe> recorded,
    double lambda,
    Optional<EstimateRequest> estimate) {
  static final Settings DEFAULT =
      new Settings(
          List.of(Start.UNIFORM),
          Config.DEFAULT_MAX_EVALUATIONS,
          List.of(),
          Probes.DEFAULT_LAMBDA,
          Optional.empty());

  /** These settings, but for those that the object gives. */
  Settings overriddenBy(Fields fields, Formulas formulas, Faults faults) {
    return new Settings(
        fields.read(Key.START, (json, at) -> starts(json, at, faults)).orElse(starts),
        fields
            .read(Key.MAX_EVALUATIONS, (json, at) -> count(formulas.constant(json, at)))
            .orElse(maxEvaluations),
        fields
            .read(Key.RECORD, (json, at) -> some(json, at, Probe.values(), Probe::label, faults))
            .orElse(recorded),
        fields
            .read(Key.LAMBDA, (json, at) -> belowOne(formulas.constant(json, at), "0.5", "0.75"))
            .orElse(lambda),
        fields.read(Key.ESTIMATE, (json, at) -> estimate(json, formulas, faults)).orElse(estimate));
  }

  /** Only phases depend on λ, so other probes are equal whatever it is. */
  Probes probes() {
    return new Probes(
        Set.copyOf(recorded), recorded.contains(Probe.PHASES) ? lambda : Probes.DEFAULT_LAMBDA);
  }

  private static List<Start> starts(Json json, Place place, Faults faults) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; give \"uniform\", \"plateau\" or both");
    }
    List<Start> starts = some(json, place, Start.values(), Start::label, faults);
    return starts.isEmpty() ? DEFAULT.starts : starts;
  }

  private static <T extends Enum<T>> List<T> some(
      Json json, Place place, T[] choices, Function<T, String> label, Faults faults) {
    List<T> chosen = new ArrayList<>();
    for (Json item : json.items()) {
      try {
        chosen.add(Spelling.choose(item, List.of(choices), label));
      } catch (Fault problem) {
        faults.add(place.at(item), problem.text());
      }
    }
    return chosen.stream().distinct().sorted().toList();
  }

  private static Optional<EstimateRequest> estimate(Json json, Formulas formulas, Faults faults)
      throws Fault {
    EstimateRequest usual = EstimateRequest.DEFAULT;
    if (json instanceof Json.Word word && !word.word().equals("null")) {
      return word.word().equals("true") ? Optional.of(usual) : Optional.empty();
    }
    if (!(json instanceof Json.Members members)) {
      throw new Fault(
          json.describe()
              + " cannot stand here; write {\"method\": \"auto\", \"rel_error\": 0.05}");
    }
    Fields fields = new Fields(members, "estimate.", Key.OF_ESTIMATE, faults);
    return Optional.of(
        new EstimateRequest(
            fields
                .read(
                    Key.METHOD,
                    (v, at) -> Spelling.choose(v, List.of(Method.values()), Method::label))
                .orElse(usual.method()),
            fields
                .read(Key.REL_ERROR, (v, at) -> belowOne(formulas.constant(v, at), "0", "0.05"))
                .orElse(usual.relError()),
            fields
                .read(Key.MAX_STEPS, (v, at) -> count(formulas.constant(v, at)))
                .orElse(usual.maxSteps())));
  }

  private static long count(BigDecimal value) throws Fault {
    if (value.compareTo(BigDecimal.ONE) < 0
        || value.compareTo(BigDecimal.valueOf(Kernel.MAX_EVALUATIONS)) > 0) {
      throw new Fault(Decimals.show(value) + " is out of range; give a number from 1 to 9e18");
    }
    Decimals.requireWhole(value);
    return value.longValueExact();
  }

  private static double belowOne(BigDecimal value, String above, String example) throws Fault {
    double fraction = value.doubleValue();
    if (!(fraction > Double.parseDouble(above) && fraction < 1)) {
      throw new Fault(
          "%s is out of range; give a number above %s and below 1, such as %s"
              .formatted(Decimals.show(value), above, example));
    }
    return fraction;
  }
}
