package org.jumpsweep.report.comparison;

import java.util.List;
import java.util.stream.LongStream;
import org.jumpsweep.analysis.comparison.Comparison;
import org.jumpsweep.analysis.comparison.Contest;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.text.Numbers;

/**
 * As many contests' cells as a table can hold.
 *
 * @param contests evenly spaced ones, each with its fastest cells
 * @param omission the sentence that says what is left out; empty if nothing is
 */
public record Excerpt(List<Contest> contests, String omission) {
  private static final int MAX_CELLS = 1000;

  /** Contests are left out before any is cut to fewer cells than this. */
  private static final int MIN_PER_CONTEST = 25;

  public static Excerpt of(List<Contest> all) {
    if (cells(all) <= MAX_CELLS) {
      return new Excerpt(all, "");
    }
    int largest = all.stream().mapToInt(Contest::size).max().orElseThrow();
    int each = Math.min(largest, Math.max(MIN_PER_CONTEST, MAX_CELLS / all.size()));
    Selection<Contest> chosen = Selection.of(all, MAX_CELLS / each);
    List<Contest> shown = chosen.map(contest -> fastest(contest, each));
    String omission =
        "%s of %s cells are shown: up to %s, the fastest first, for %s of the %s choices of n, k and start. The tables cells and comparisons have them all.";
    LongStream counts = LongStream.of(cells(shown), cells(all), each, shown.size(), all.size());
    return new Excerpt(shown, omission.formatted(counts.mapToObj(Numbers::grouped).toArray()));
  }

  private static Contest fastest(Contest contest, int cells) {
    List<Comparison> others = contest.others().stream().limit(cells - 1).toList();
    return new Contest(contest.fastest(), others, contest.standings());
  }

  private static long cells(List<Contest> contests) {
    return contests.stream().mapToLong(Contest::size).sum();
  }
}
