package org.jumpsweep.analysis.comparison;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.comparison.RankTest.Endings;
import org.jumpsweep.analysis.runs.CellColumns;
import org.jumpsweep.analysis.runs.SortedRuns;
import org.jumpsweep.kernel.Cell;

/**
 * Tests every cell against the fastest of its contest. An executor passes once over a contest's
 * {@link SortedRuns}, with a few numbers per cell.
 */
final class RankQuery {
  /** A cell's result in {@link RankTest}. */
  record Ranking(Cell cell, double pValue, double shareSlower) implements Serializable {}

  private final Iterator<Row> rows;
  private @Nullable Row next;

  private RankQuery(Iterator<Row> rows) {
    this.rows = rows;
    advance();
  }

  static Map<Cell, Ranking> against(Set<Cell> fastest, SortedRuns runs) {
    return runs
        .by(Contest.SHARED)
        .mapPartitions(rows -> new RankQuery(rows).allContests(fastest))
        .collect()
        .stream()
        .collect(Collectors.toMap(Ranking::cell, ranking -> ranking));
  }

  private Iterator<Ranking> allContests(Set<Cell> fastestOfEach) {
    List<Ranking> rankings = new ArrayList<>();
    while (next != null) {
      Map<Cell, Endings> totals = nextTime();
      rankContest(totals, fastestOfEach)
          .forEach(
              (cell, test) -> rankings.add(new Ranking(cell, test.pValue(), test.shareSlower())));
    }
    return rankings.iterator();
  }

  private Map<Cell, RankTest> rankContest(Map<Cell, Endings> totals, Set<Cell> fastestOfEach) {
    Cell fastest =
        totals.keySet().stream().filter(fastestOfEach::contains).findFirst().orElseThrow();
    long runsOfFastest = Objects.requireNonNull(totals.remove(fastest)).runs();
    Map<Cell, RankTest> tests = new HashMap<>();
    totals.forEach((cell, total) -> tests.put(cell, new RankTest(total.runs(), runsOfFastest)));
    while (next != null && next.getAs("evaluations") != null) {
      Map<Cell, Endings> endings = nextTime();
      Endings ofFastest = endings.getOrDefault(fastest, Endings.NONE);
      for (Cell cell : endings.containsKey(fastest) ? tests.keySet() : endings.keySet()) {
        Objects.requireNonNull(tests.get(cell))
            .add(endings.getOrDefault(cell, Endings.NONE), ofFastest);
      }
    }
    return tests;
  }

  /** Takes the rows with the same time as the next one, or else all the contest's totals. */
  private Map<Cell, Endings> nextTime() {
    Long time = Objects.requireNonNull(next).getAs("evaluations");
    Map<Cell, Endings> endings = new HashMap<>();
    while (next != null && Objects.equals(next.getAs("evaluations"), time)) {
      long runs = next.<Long>getAs("runs");
      boolean solved = Objects.equals(next.getAs("solved"), true);
      endings.merge(
          CellColumns.read(next),
          solved ? new Endings(runs, 0) : new Endings(0, runs),
          Endings::plus);
      advance();
    }
    return endings;
  }

  private void advance() {
    next = rows.hasNext() ? rows.next() : null;
  }
}
