package org.jumpsweep.config.values;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jumpsweep.config.fault.Place;
import org.jumpsweep.config.json.Json;
import org.jumpsweep.expression.Fault;

/** Notes for values that are valid, but are often typed with another meaning in mind. */
public final class Misreadings {
  private record Habit(Pattern typed, String meaning) {
    Habit(String typed, String meaning) {
      this(Pattern.compile(typed, Pattern.CASE_INSENSITIVE), meaning);
    }
  }

  private static final String SUBTRACTION =
      "is a subtraction, and so one value; a range is written like \"1..100\" or \"100..1 step -1\"";
  private static final Pattern DIGITS = Pattern.compile("\\d++");
  private static final Pattern SEED_SUBTRACTION = Pattern.compile("^ *+\\d++ *+[-−–]");
  private static final Pattern POWER = Pattern.compile("(\\d++) *+(?:\\^|\\*\\*).*");
  private static final List<Habit> HABITS =
      List.of(
          new Habit("^[\\d. ]++(?:[-−–][\\d. ]++){1,2}$", SUBTRACTION),
          new Habit(
              "^[1-9]\\d{1,2}\\.000$", "has a decimal point; write thousands without a separator"),
          new Habit("^10e\\+?\\d++$", "is 10 times a power of ten; 10^6 is written 1e6"),
          new Habit("\\^ *+1 *+/", "divides after taking the power; write a root like n^(1/2)"),
          new Habit(
              "\\bn *+\\^ *+k *+[-−–] *+1\\b",
              "subtracts after taking the power; for a smaller exponent write n^(k-1)"));

  private Misreadings() {}

  /** Looks at one number or expression. */
  public static void note(Json json, Place place) {
    if (json instanceof Json.Text text
        && place.takesNote()
        && !DIGITS.matcher(text.text()).matches()) {
      HABITS.stream()
          .filter(habit -> habit.typed.matcher(text.text()).find())
          .findFirst()
          .ifPresent(habit -> place.note(json.describe() + " " + habit.meaning));
    }
  }

  /** Looks at all that stands under {@code seed}: 100 or [1, 100] may be meant as 100 runs. */
  static void noteSeeds(Json json, Place place) {
    if (json.items().size() > 2) {
      return;
    }
    List<String> seeds =
        json.items().stream().map(item -> item instanceof Json.Text t ? t.text() : "").toList();
    String last = seeds.get(seeds.size() - 1);
    if (last.matches("[1-9]\\d{0,4}0") && (seeds.size() == 1 || seeds.get(0).matches("[01]"))) {
      place.note(
          "each seed is one run, so a cell gets %s; for %s runs write \"runs\": %2$s"
              .formatted(seeds.size() == 1 ? "one" : "two", last));
    } else if (SEED_SUBTRACTION.matcher(last).find() && !last.contains("..")) {
      place.note(Fault.quote(last) + " " + SUBTRACTION);
    }
  }

  /** The base, if both ends of a range are powers of one number, as in 2^4..2^10. */
  static Optional<String> commonBase(String from, String to) {
    return base(from).filter(base -> base(to).equals(Optional.of(base)));
  }

  private static Optional<String> base(String power) {
    return POWER
        .matcher(power)
        .results()
        .filter(m -> m.start() == 0)
        .map(m -> m.group(1))
        .findAny();
  }
}
