package org.jumpsweep.report.page;

import java.util.List;
import java.util.stream.IntStream;
import org.jumpsweep.text.Numbers;

/** Keeps what is shown small, whatever the size of the sweep. */
public final class Selection {
  private Selection() {}

  /**
   * At most {@code limit} items, at least 2: the first, the last, and evenly spaced ones between.
   */
  public static <T> List<T> spread(List<T> items, int limit) {
    if (items.size() <= limit) {
      return items;
    }
    double step = (items.size() - 1.0) / (limit - 1);
    return IntStream.range(0, limit).mapToObj(i -> items.get((int) Math.round(i * step))).toList();
  }

  /** The sentence, if one is needed, that only some of a table's cells are drawn. */
  public static List<String> omission(List<?> shown, List<?> all, String table) {
    return shown.size() == all.size()
        ? List.of()
        : List.of(
            "The figures show %s of the %s cells in the table %s."
                .formatted(shown.size(), Numbers.grouped(all.size()), table));
  }
}
