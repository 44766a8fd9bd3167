package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Formulas;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;

/** What to record and to estimate. A grid's own settings replace those at the top. */
record Settings(List<Probe> recorded, double lambda, Optional<EstimateRequest> estimate) {
  static final Settings DEFAULT = new Settings(List.of(), Probes.DEFAULT_LAMBDA, Optional.empty());
  static final String KEEPS_NO_LOG =
      "does not report its best; let it implement PlainAlgorithm, or keep a ProgressLog and override recordsProgress";

  /** These settings, but for the recordings and the estimate that the object gives. */
  Settings overriddenBy(Fields fields) {
    return new Settings(
        fields.read(Keys.RECORD, (json, at) -> probes(json, at)).orElse(recorded),
        lambda,
        fields.read(Keys.ESTIMATE, (json, at) -> estimate(json, at)).orElse(estimate));
  }

  /** These settings, with the object's {@code lambda} as Lemma 10's. */
  Settings withLambdaOf(Fields fields) {
    return new Settings(
        recorded, fields.read(Keys.LAMBDA, Settings::lambda).orElse(lambda), estimate);
  }

  /**
   * Refuses the object's {@code record} if none of the algorithms and functions under it can be
   * recorded.
   */
  void checkRecorded(Fields fields, Stream<Algorithm> algorithms, Stream<Objective> functions) {
    if (!fields.has(Keys.RECORD) || recorded.isEmpty()) {
      return;
    }
    List<Algorithm> all = algorithms.toList();
    Place place = fields.place(Keys.RECORD);
    String onPlateau = plateauProbes(recorded);
    if (recorded.contains(Probe.PROGRESS) && all.stream().noneMatch(Algorithm::recordsProgress)) {
      place.fault("\"progress\" cannot be recorded, since the plug-in here " + KEEPS_NO_LOG);
    } else if (!onPlateau.isEmpty() && all.stream().noneMatch(Algorithm::canRecord)) {
      place.fault(
          "no algorithm here has a population to record; remove %s, or use ga"
              .formatted(onPlateau));
    } else if (!onPlateau.isEmpty() && functions.noneMatch(Objective::isJump)) {
      place.fault(
          "all recordings but \"progress\" follow the plateau of plain jump, which is not among the functions here; remove %s, or add \"jump\""
              .formatted(onPlateau));
    }
  }

  static boolean canRecord(Algorithm algorithm, Probe probe) {
    return probe.needsPlateau() ? algorithm.canRecord() : algorithm.recordsProgress();
  }

  /** Those of the probes that follow the plateau, in quotes. */
  static String plateauProbes(Collection<Probe> probes) {
    return probes.stream()
        .filter(Probe::needsPlateau)
        .sorted()
        .map(probe -> '"' + probe.label() + '"')
        .collect(Collectors.joining(", "));
  }

  /** Only phases depend on λ, so other probes are equal whatever it is. */
  Probes probes() {
    return new Probes(
        Set.copyOf(recorded), recorded.contains(Probe.PHASES) ? lambda : Probes.DEFAULT_LAMBDA);
  }

  private static List<Probe> probes(Json json, Place place) {
    List<Probe> all = List.of(Probe.values());
    Set<String> chosen = json.someOf(all.stream().map(Probe::label).toList(), place);
    return all.stream().filter(probe -> chosen.contains(probe.label())).toList();
  }

  private static double lambda(Json json, Place place) throws Fault {
    try {
      return belowOne(Formulas.constant(json, place), "0.5", "0.75");
    } catch (Fault fault) {
      throw new Fault(
          fault.text()
              + " (this is Lemma 10's λ; that of the (1+(λ,λ)) GA is \"offspring\", with \"algorithm\": \"ollga\")");
    }
  }

  private static Method method(Json json) throws Fault {
    List<String> labels = Stream.of(Method.values()).map(Method::label).toList();
    return List.of(Method.values()).get(labels.indexOf(json.oneOf(labels)));
  }

  private static Optional<EstimateRequest> estimate(Json json, Place place) throws Fault {
    EstimateRequest usual = EstimateRequest.DEFAULT;
    if (json instanceof Json.Word word && !word.word().equals("null")) {
      return word.word().equals("true") ? Optional.of(usual) : Optional.empty();
    }
    if (!(json instanceof Json.Members members)) {
      throw new Fault(
          json.describe()
              + " cannot stand here; write true, or an object with \"method\", \"rel_error\" or \"max_steps\"");
    }
    Fields fields = new Fields(members, place, Keys.OF_ESTIMATE);
    return Optional.of(
        new EstimateRequest(
            fields.read(Keys.METHOD, (v, at) -> method(v)).orElse(usual.method()),
            fields
                .read(Keys.REL_ERROR, (v, at) -> belowOne(Formulas.constant(v, at), "0", "0.05"))
                .orElse(usual.relError()),
            fields
                .read(Keys.MAX_STEPS, (v, at) -> steps(Formulas.constant(v, at)))
                .orElse(usual.maxSteps())));
  }

  private static long steps(BigDecimal value) throws Fault {
    return Bounds.count(Keys.MAX_STEPS).check(value).longValueExact();
  }

  static double belowOne(BigDecimal value, String above, String example) throws Fault {
    double fraction = value.doubleValue();
    if (!(fraction > Double.parseDouble(above) && fraction < 1)) {
      throw new Fault(
          "%s is out of range; give a number above %s and below 1, such as %s"
              .formatted(Decimals.show(value), above, example));
    }
    return fraction;
  }
}
