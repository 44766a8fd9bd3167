package org.jumpsweep.config;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.lang3.StringUtils;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Objective;
import org.jumpsweep.kernel.Variant;

/**
 * One entry under {@code algorithm}.
 *
 * @param stated the parameters in its brackets, as they were typed
 */
record AlgorithmChoice(Place place, Algorithm algorithm, Map<String, String> stated) {
  private static final Pattern SETTING = Pattern.compile("(\\w+)\\s*=\\s*([^\\s,)]+)");

  /** A grid's entries, without those that were refused. */
  static List<AlgorithmChoice> of(Fields grid) {
    String key = Axis.ALGORITHM.name();
    if (!grid.mentions(key)) {
      Algorithm usual = Algorithms.find(Variant.ALGORITHM_1.name()).orElseThrow();
      return List.of(new AlgorithmChoice(grid.place(key), usual, Map.of()));
    }
    Json.Reader<List<AlgorithmChoice>> entries =
        (json, at) ->
            json.filledOr("give at least one algorithm").readEach(at, AlgorithmChoice::read);
    return grid.read(key, entries).orElse(List.of());
  }

  static AlgorithmChoice read(Json json, Place place) throws Fault {
    place.charge(Price.LABEL, 1);
    if (!(json instanceof Json.Text) || json.text().length() > Formula.LONGEST) {
      throw json.misplaced("give a name such as \"ea\"");
    }
    String label = AlgorithmNames.inLabel(json.text().strip());
    Algorithm algorithm = Algorithms.find(StringUtils.substringBefore(label, "(")).orElseThrow();
    try {
      Variant.of(label);
    } catch (IllegalArgumentException e) {
      throw new Fault(
          json.describe()
              + " is no label; write one like \"ea(beta=1.5)\", and give a list or an expression"
              + " under the parameter's own key");
    }
    // Not from the variant, which drops a value at its default: that too may clash with a key.
    Map<String, String> stated = new HashMap<>();
    SETTING.matcher(label).results().forEach(each -> stated.put(each.group(1), each.group(2)));
    for (String name : stated.keySet()) {
      if (algorithm.parameters().stream().noneMatch(axis -> axis.name().equals(name))) {
        throw new Fault(lacks(algorithm, Fault.quote(name)));
      }
    }
    return new AlgorithmChoice(place, algorithm, stated);
  }

  /** Whether a grid's {@code lambda} is a parameter. Otherwise it is Lemma 10's, as at the top. */
  static boolean takeLambda(List<AlgorithmChoice> choices, Fields grid) {
    return grid.place(Keys.LAMBDA).context().origin == Context.Origin.OPTIONS
        || choices.stream()
            .flatMap(choice -> choice.algorithm.parameters().stream())
            .anyMatch(axis -> axis.name().equals(Keys.LAMBDA));
  }

  /** Refuses each parameter in a grid that none of its algorithms has. */
  static void refuseUnused(List<AlgorithmChoice> choices, Fields grid) {
    for (Axis axis : Keys.axes()) {
      if (grid.has(axis.name())
          && !axis.equals(Objective.WIDTH)
          && (!axis.name().equals(Keys.LAMBDA) || takeLambda(choices, grid))
          && choices.stream().noneMatch(choice -> Defaults.takes(choice.algorithm, axis))) {
        String owners =
            String.join(" or ", AlgorithmNames.names(other -> Defaults.takes(other, axis)));
        String hint = axis.equals(Axis.MU) ? "; " + AlgorithmNames.WHICH_IS_WHICH : "";
        String lack = lacks(choices.get(0).algorithm, axis.name());
        grid.place(axis.name()).fault(lack + ", and only " + owners + " takes it" + hint);
      }
    }
  }

  private static String lacks(Algorithm algorithm, String parameter) {
    String names =
        algorithm.parameters().stream().map(Axis::name).collect(Collectors.joining(", "));
    return "%s has no parameter %s; it has %s"
        .formatted(algorithm.name(), parameter, names.isEmpty() ? "none" : names);
  }
}
