package org.jumpsweep.report.page;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * What is shown of a list, which stays small whatever the size of the sweep.
 *
 * @param all how many there are to choose from
 */
public record Selection<T>(List<T> shown, int all) {

  /**
   * At most {@code limit} items, at least 2: the first, the last, and evenly spaced ones between.
   */
  public static <T> Selection<T> of(List<T> items, int limit) {
    return new Selection<>(spread(items, limit), items.size());
  }

  /** The same where nothing need be said of the rest, as among the points of a line. */
  public static <T> List<T> spread(List<T> items, int limit) {
    if (items.size() <= limit) {
      return items;
    }
    double step = (items.size() - 1.0) / (limit - 1);
    return IntStream.range(0, limit).mapToObj(i -> items.get((int) Math.round(i * step))).toList();
  }

  /** The items that have the same key, in the order of their first ones. */
  public static <T> List<List<T>> groups(List<T> items, Function<T, ?> key) {
    return List.copyOf(
        items.stream().collect(groupingBy(key, LinkedHashMap::new, toList())).values());
  }

  public <R> List<R> map(Function<T, R> function) {
    return shown.stream().map(function).toList();
  }

  /** This sentence on the numbers shown and of all; empty if nothing is left out. */
  public String omission(String template) {
    return shown.size() == all ? "" : template.formatted(grouped(shown.size()), grouped(all));
  }

  /** The omission below a sheet of these items, which a stored table has too. */
  public String ofRows(String items, String table) {
    return omission(
        "%s of %s " + items + " are shown, evenly spaced; the table " + table + " has them all.");
  }

  /** The omission beside figures of some of a stored table's cells. */
  public String ofCells(String table) {
    return omission("The figures show %s of the %s cells in the table " + table + ".");
  }
}
