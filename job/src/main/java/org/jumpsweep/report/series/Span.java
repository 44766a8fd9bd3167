package org.jumpsweep.report.series;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.jumpsweep.stats.Interval;

/**
 * Like findings in one sentence: the least and the greatest of some values, and whose they are.
 *
 * @param name what tells an item from the others
 */
public record Span<T>(List<T> items, Function<T, Name> name) {

  /**
   * The sentence with the values in the place of "%s" in this clause, such as "between 1.21 [1.15,
   * 1.27] for p_c = 1, and 3.00 [2.94, 3.07] for p_c = 0". It is empty if there is no item.
   */
  public String says(
      String clause, Function<T, Interval> value, Function<Interval, String> format) {
    return saysPlainly(clause, item -> value.apply(item).value(), value.andThen(format));
  }

  /** The same for values that have no interval. */
  public String saysPlainly(String clause, ToDoubleFunction<T> value, Function<T, String> text) {
    if (items.isEmpty()) {
      return "";
    }
    Name subject = Name.subject(items, name);
    String values = items.size() == 1 ? text.apply(items.get(0)) : ends(subject, value, text);
    return subject.says(clause.replace("%s", values));
  }

  /** The least and the greatest, each with its name beyond this subject. */
  public String ends(Name subject, ToDoubleFunction<T> value, Function<T, String> text) {
    List<T> ascending = items.stream().sorted(Comparator.comparingDouble(value)).toList();
    return Selection.spread(ascending, 2).stream()
        .map(item -> text.apply(item) + " for " + name.apply(item).beyond(subject).noun())
        .collect(joining(", and ", items.size() > 2 ? "between " : "", ""));
  }
}
