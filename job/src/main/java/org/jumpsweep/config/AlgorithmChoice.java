package org.jumpsweep.config;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.fault.Price;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Formula;
import org.jumpsweep.expression.Spelling;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Variant;

/**
 * One entry under {@code algorithm}: a name, a title or an alias, in any spelling.
 *
 * @param stated the parameters in its brackets, as they were typed
 */
record AlgorithmChoice(Place place, Algorithm algorithm, Map<String, String> stated) {
  /** The literature's names are easily taken for the wrong one of ours. */
  static final String WHICH_IS_WHICH =
      "ea is the (1+1) EA, ga the (mu+1) GA and ollga the (1+(λ,λ)) GA; the (mu+1) EA is ga with \"p_c\": 0, and \"beta\" makes mutation heavy-tailed";

  private static final Pattern SETTING = Pattern.compile("(\\w+)\\s*=\\s*([^\\s,)]+)");

  static AlgorithmChoice read(Json json, Place place) throws Fault {
    place.charge(Price.LABEL, 1);
    if (!(json instanceof Json.Text) || json.text().length() > Formula.LONGEST) {
      throw json.misplaced("give a name such as \"ea\"");
    }
    String label = inLabel(json.text().strip());
    Algorithm algorithm = Algorithms.find(StringUtils.substringBefore(label, "(")).orElseThrow();
    try {
      Variant.of(label);
    } catch (IllegalArgumentException e) {
      throw new Fault(
          json.describe()
              + " is no label; write one like \"ea(beta=1.5)\", and give a list or an expression under the parameter's own key");
    }
    // Not from the variant, which drops a value at its default: that too may clash with a key.
    AlgorithmChoice choice = new AlgorithmChoice(place, algorithm, new HashMap<>());
    SETTING.matcher(label).results().forEach(one -> choice.stated.put(one.group(1), one.group(2)));
    for (String name : choice.stated.keySet()) {
      if (!choice.parameters().contains(name)) {
        throw new Fault(choice.lacks(Fault.quote(name)));
      }
    }
    return choice;
  }

  List<String> parameters() {
    return algorithm.parameters().stream().map(Axis::name).toList();
  }

  String lacks(String parameter) {
    String names = parameters().isEmpty() ? "none" : String.join(", ", parameters());
    return "%s has no parameter %s; it has %s".formatted(algorithm.name(), parameter, names);
  }

  /** A label such as "SD-EA(reliability=9)" in lower case, and with the name of the tables. */
  private static String inLabel(String text) throws Fault {
    // A title may have brackets of its own.
    for (int end : new int[] {text.length(), text.lastIndexOf('('), text.indexOf('(')}) {
      Optional<String> name = end > 0 ? nameOf(text.substring(0, end)) : Optional.empty();
      if (name.isPresent()) {
        return name.get() + text.substring(end).toLowerCase(Locale.ROOT);
      }
    }
    String name = text.toLowerCase(Locale.ROOT).replaceFirst("(?s)^([^(]+)\\(.*", "$1");
    String ofPlugins =
        System.getenv().getOrDefault("JUMPSWEEP_CLASSPATH", "").isEmpty()
            ? "a plug-in must be a public class of a file under \"plugins\" or --plugin, or its jar must be on JUMPSWEEP_CLASSPATH"
            : "nothing on JUMPSWEEP_CLASSPATH declares it: a plug-in's jar must name its class in the file META-INF/services/"
                + Algorithm.class.getName();
    String advice = Spelling.advice(name, names(any -> true)) + " (" + ofPlugins + ")";
    String which = name.matches("(?s).*(ea|ga|\\+).*") ? "; " + WHICH_IS_WHICH : "";
    throw new Fault("there is no algorithm " + Fault.quote(name) + "; " + advice + which);
  }

  private static Optional<String> nameOf(String typed) {
    Predicate<String> isTyped = title -> Spelling.fold(title).equals(Spelling.fold(typed));
    List<String> titled =
        names(one -> isTyped.test(one.title()) || one.aliases().stream().anyMatch(isTyped));
    // A plug-in may share a title with another algorithm, and then neither is meant for certain.
    return Spelling.find(typed, names(any -> true))
        .or(() -> titled.stream().filter(only -> titled.size() == 1).findAny());
  }

  static List<String> names(Predicate<Algorithm> test) {
    return Algorithms.all().stream().filter(test).map(Algorithm::name).toList();
  }
}
