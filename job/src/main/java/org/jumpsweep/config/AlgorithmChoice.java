package org.jumpsweep.config;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jumpsweep.config.fault.Context;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.config.key.Fields;
import org.jumpsweep.config.key.Keys;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Spelling;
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
    return grid.read(key, (json, place) -> entries(json, place)).orElse(List.of());
  }

  private static List<AlgorithmChoice> entries(Json json, Place place) throws Fault {
    if (json.items().isEmpty()) {
      throw new Fault("the list is empty; give at least one algorithm");
    }
    List<AlgorithmChoice> choices = new ArrayList<>();
    for (Json entry : json.items()) {
      Place at = place.at(entry.offset());
      at.charge(Price.LABEL, 1);
      try {
        choices.add(read(entry, at));
      } catch (Fault fault) {
        at.fault(fault.text());
      }
    }
    return choices;
  }

  static AlgorithmChoice read(Json json, Place place) throws Fault {
    if (!(json instanceof Json.Text text) || text.text().length() > Formula.LONGEST) {
      throw new Fault(json.describe() + " cannot stand here; give a name such as \"ea\"");
    }
    String label = AlgorithmNames.inLabel(text.text()).toLowerCase(Locale.ROOT);
    int bracket = label.indexOf('(') > 0 ? label.indexOf('(') : label.length();
    String typed = label.substring(0, bracket);
    Algorithm algorithm =
        Spelling.find(typed, Algorithms.all().stream().map(Algorithm::name).toList())
            .flatMap(Algorithms::find)
            .orElseThrow(() -> new Fault(Defaults.unknown(typed)));
    try {
      Variant.of(algorithm.name() + label.substring(bracket));
    } catch (IllegalArgumentException e) {
      throw new Fault(
          json.describe()
              + " is no label; write one like \"ea(beta=1.5)\", and give a list or an expression"
              + " under the parameter's own key");
    }
    // Not from the variant, which drops a value at its default: that too may clash with a key.
    Map<String, String> stated = new HashMap<>();
    SETTING.matcher(label).results().forEach(each -> stated.put(each.group(1), each.group(2)));
    List<String> names = algorithm.parameters().stream().map(Axis::name).toList();
    for (String name : stated.keySet()) {
      if (!names.contains(name)) {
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
            Algorithms.all().stream()
                .filter(other -> Defaults.takes(other, axis))
                .map(Algorithm::name)
                .collect(Collectors.joining(" or "));
        grid.place(axis.name())
            .fault(
                lacks(choices.get(0).algorithm, axis.name())
                    + ", and only "
                    + owners
                    + " takes it"
                    + (axis.equals(Axis.MU) ? "; " + Defaults.WHICH_IS_WHICH : ""));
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
