package org.jumpsweep.report.series;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.kernel.Cell;

/**
 * What is shown of a list, which stays small whatever the size of the sweep.
 *
 * @param all how many there are to choose from
 * @param method how they are chosen, for a note
 */
public record Selection<T>(List<T> shown, int all, String method) {

  public Selection(List<T> shown, int all) {
    this(shown, all, "evenly spaced");
  }

  /** At most {@code limit} items, at least 2: the first, the last and evenly spaced ones. */
  public static <T> Selection<T> of(List<T> items, int limit) {
    return new Selection<>(spread(items, limit), items.size());
  }

  /**
   * At most {@code limit} items in their order, from evenly spaced contests of which none is cut,
   * so that what is shown can be compared. If no contest fits, they are evenly spaced themselves.
   */
  public static <T> Selection<T> ofContests(List<T> items, Function<T, Cell> cell, int limit) {
    List<List<T>> contests = contests(items, cell);
    List<List<T>> chosen = within(contests, List::size, limit);
    if (chosen.isEmpty() || contests.size() == items.size()) {
      return of(items, limit);
    }
    Set<Cell> kept = chosen.stream().flatMap(List::stream).map(cell).collect(toSet());
    List<T> shown = items.stream().filter(item -> kept.contains(cell.apply(item))).toList();
    return new Selection<>(shown, items.size(), "all of those in evenly spaced contests");
  }

  /** The items that share the function, n, k and start. */
  public static <T> List<List<T>> contests(List<T> items, Function<T, Cell> cell) {
    return groups(
        items, item -> Contest.SHARED.stream().map(axis -> axis.value(cell.apply(item))).toList());
  }

  /** As many evenly spaced items as fit into this room; if just one, the last that fits. */
  static <T> List<T> within(List<T> items, ToIntFunction<T> size, int room) {
    for (int count = Math.min(items.size(), room); count > 1; count--) {
      List<T> some = spread(items, count);
      if (some.stream().mapToInt(size).sum() <= room) {
        return some;
      }
    }
    List<T> fitting = items.stream().filter(item -> size.applyAsInt(item) <= room).toList();
    return fitting.subList(Math.max(0, fitting.size() - 1), fitting.size());
  }

  /** Evenly spaced items where nothing need be said of the rest, as among the points of a line. */
  public static <T> List<T> spread(List<T> items, int limit) {
    if (items.size() <= limit) {
      return items;
    }
    double step = (items.size() - 1.0) / (limit - 1);
    return IntStream.range(0, limit).mapToObj(i -> items.get((int) Math.round(i * step))).toList();
  }

  /** So many parts of about one size. */
  public static <T> List<List<T>> parts(List<T> items, int parts) {
    return IntStream.range(0, parts)
        .mapToObj(i -> items.subList(i * items.size() / parts, (i + 1) * items.size() / parts))
        .toList();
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
        "%s of %s " + items + " are shown, " + method + "; the table " + table + " has them all.");
  }
}
