package org.jumpsweep.config;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import org.jumpsweep.expression.Fault;
import org.jumpsweep.expression.Spelling;
import org.jumpsweep.kernel.Algorithm;
import org.jumpsweep.kernel.Algorithms;

/** Finds an algorithm by what people call it: its name, its title or an alias, in any spelling. */
final class AlgorithmNames {
  /** The literature's names are easily taken for the wrong one of ours. */
  static final String WHICH_IS_WHICH =
      "ea is the (1+1) EA, ga the (mu+1) GA and ollga the (1+(λ,λ)) GA; the (mu+1) EA is ga with \"p_c\": 0, and \"beta\" makes mutation heavy-tailed";

  private AlgorithmNames() {}

  /** A label such as "SD-EA(reliability=9)" in lower case, and with the name of the tables. */
  static String inLabel(String text) throws Fault {
    // A title may have brackets of its own.
    for (int end : new int[] {text.length(), text.lastIndexOf('('), text.indexOf('(')}) {
      Optional<String> name = end > 0 ? nameOf(text.substring(0, end)) : Optional.empty();
      if (name.isPresent()) {
        return name.get() + text.substring(end).toLowerCase(Locale.ROOT);
      }
    }
    String name = text.toLowerCase(Locale.ROOT).replaceFirst("(?s)^([^(]+)\\(.*", "$1");
    throw new Fault(
        "there is no algorithm %s; %s (%s)%s"
            .formatted(
                Fault.quote(name),
                Spelling.advice(name, names(any -> true)),
                System.getenv().getOrDefault("JUMPSWEEP_CLASSPATH", "").isEmpty()
                    ? "a plug-in must be a public class of a file under \"plugins\" or --plugin, or its jar must be on JUMPSWEEP_CLASSPATH"
                    : "nothing on JUMPSWEEP_CLASSPATH declares it: a plug-in's jar must name its class in the file META-INF/services/"
                        + Algorithm.class.getName(),
                name.matches("(?s).*(ea|ga|\\+).*") ? "; " + WHICH_IS_WHICH : ""));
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
