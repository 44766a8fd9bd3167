package org.jumpsweep.config;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.config.values.Bounds;
import org.jumpsweep.config.values.Scope;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.expression.Decimals;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Probe;
import org.jumpsweep.kernel.Probes;

/** What to record and to estimate. A grid's own settings replace those at the top. */
record Settings(Set<Probe> recorded, double lambda, Optional<EstimateRequest> estimate) {
  static final Settings DEFAULT = new Settings(Set.of(), Probes.DEFAULT_LAMBDA, Optional.empty());
  private static final String KEEPS_NO_LOG =
      "does not report its best; let it implement PlainAlgorithm, or keep a ProgressLog and override recordsProgress";

  /** These settings, but for the recordings and the estimate that the object gives. */
  Settings overriddenBy(Fields fields) {
    return new Settings(
        fields.read(Keys.RECORD, Settings::probes).orElse(recorded),
        lambda,
        fields.read(Keys.ESTIMATE, Settings::estimate).orElse(estimate));
  }

  /** These settings, with the object's {@code lambda} as Lemma 10's. */
  Settings withLambdaOf(Fields fields) {
    return new Settings(
        recorded, fields.read(Keys.LAMBDA, Settings::lambda).orElse(lambda), estimate);
  }

  /** Refuses the object's {@code record} if nothing that is chosen under it can be recorded. */
  void checkRecorded(Fields fields, List<Choices> chosen) {
    if (!fields.has(Keys.RECORD)) {
      return;
    }
    List<Algorithm> all =
        chosen.stream()
            .flatMap(one -> one.algorithms().stream())
            .map(AlgorithmChoice::algorithm)
            .toList();
    var functions = chosen.stream().flatMap(one -> one.functions().stream());
    Place place = fields.place(Keys.RECORD);
    String onPlateau = plateauProbes(recorded);
    if (recorded.contains(Probe.PROGRESS) && all.stream().noneMatch(Algorithm::recordsProgress)) {
      place.fault("\"progress\" cannot be recorded, since the plug-in here " + KEEPS_NO_LOG);
    } else if (!onPlateau.isEmpty() && all.stream().noneMatch(Algorithm::canRecord)) {
      place.fault(
          "no algorithm here has a population to record; remove " + onPlateau + ", or use ga");
    } else if (!onPlateau.isEmpty() && functions.noneMatch(one -> one.function().isJump())) {
      place.fault(
          "all recordings but \"progress\" follow the plateau of plain jump, which is not among the functions here; remove %s, or add \"jump\""
              .formatted(onPlateau));
    }
  }

  /** The probes that can watch this algorithm. Only phases depend on λ. */
  Probes probesOf(Algorithm algorithm, Place grid) {
    if (recorded.contains(Probe.PROGRESS) && !algorithm.recordsProgress()) {
      grid.note(
          algorithm.name() + " is run without \"progress\", since that plug-in " + KEEPS_NO_LOG);
    }
    return new Probes(recorded, recorded.contains(Probe.PHASES) ? lambda : Probes.DEFAULT_LAMBDA)
        .filter(
            probe -> probe.needsPlateau() ? algorithm.canRecord() : algorithm.recordsProgress());
  }

  /** Those of the probes that follow the plateau, in quotes. */
  static String plateauProbes(Collection<Probe> probes) {
    return probes.stream()
        .filter(Probe::needsPlateau)
        .sorted()
        .map(probe -> '"' + probe.label() + '"')
        .collect(Collectors.joining(", "));
  }

  private static Set<Probe> probes(Json json, Place place) {
    return Set.copyOf(
        json.readEach(place, (item, at) -> oneOf(Probe.values(), Probe::label, item)));
  }

  private static <T> T oneOf(T[] choices, Function<T, String> label, Json json) throws Fault {
    List<String> labels = Stream.of(choices).map(label).toList();
    return choices[labels.indexOf(json.oneOf(labels))];
  }

  private static double lambda(Json json, Place place) throws Fault {
    try {
      return belowOne(Scope.constant(json, place), "0.5", "0.75");
    } catch (Fault fault) {
      throw new Fault(
          fault.text()
              + " (this is Lemma 10's λ; that of the (1+(λ,λ)) GA is \"offspring\", with \"algorithm\": \"ollga\")");
    }
  }

  private static Optional<EstimateRequest> estimate(Json json, Place place) throws Fault {
    EstimateRequest usual = EstimateRequest.DEFAULT;
    if (!(json instanceof Json.Members members)) {
      String fix = "write true, or an object with \"method\", \"rel_error\" or \"max_steps\"";
      return json.truthOr(fix) ? Optional.of(usual) : Optional.empty();
    }
    Fields fields = new Fields(members, place, Keys.OF_ESTIMATE);
    Json.Reader<Method> method = (value, at) -> oneOf(Method.values(), Method::label, value);
    Json.Reader<Double> error = (value, at) -> belowOne(Scope.constant(value, at), "0", "0.05");
    Json.Reader<Long> steps = Bounds.count(Keys.MAX_STEPS)::read;
    return Optional.of(
        new EstimateRequest(
            fields.read(Keys.METHOD, method).orElse(usual.method()),
            fields.read(Keys.REL_ERROR, error).orElse(usual.relError()),
            fields.read(Keys.MAX_STEPS, steps).orElse(usual.maxSteps())));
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
