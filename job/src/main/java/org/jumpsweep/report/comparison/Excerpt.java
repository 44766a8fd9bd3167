package org.jumpsweep.report.comparison;

import java.util.List;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.text.Numbers;

/**
 * As many contests' cells as a table can hold.
 *
 * @param contests evenly spaced ones, each with its fastest cells
 * @param omission the sentence, if one is needed, that says what is left out
 */
public record Excerpt(List<Contest> contests, List<String> omission) {
  private static final int MAX_CELLS = 1000;

  /** Contests are left out before any is cut to fewer cells than this. */
  private static final int MIN_PER_CONTEST = 25;

  public static Excerpt of(List<Contest> all) {
    if (cells(all) <= MAX_CELLS) {
      return new Excerpt(all, List.of());
    }
    int largest = all.stream().mapToInt(Contest::size).max().orElseThrow();
    int each = Math.min(largest, Math.max(MIN_PER_CONTEST, MAX_CELLS / all.size()));
    List<Contest> shown =
        Selection.spread(all, MAX_CELLS / each).stream()
            .map(
                one ->
                    new Contest(
                        one.fastest(),
                        one.others().stream().limit(each - 1).toList(),
                        one.standings()))
            .toList();
    return new Excerpt(
        shown,
        List.of(
            "%s of %s cells are shown: up to %s, the fastest first, for %s of the %s choices of n, k and start. The tables cells and comparisons have them all."
                .formatted(
                    Numbers.grouped(cells(shown)),
                    Numbers.grouped(cells(all)),
                    Numbers.grouped(each),
                    Numbers.grouped(shown.size()),
                    Numbers.grouped(all.size()))));
  }

  private static long cells(List<Contest> contests) {
    return contests.stream().mapToLong(Contest::size).sum();
  }
}
