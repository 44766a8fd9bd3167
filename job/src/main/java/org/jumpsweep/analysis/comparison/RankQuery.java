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
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellColumns;
import org.jumpsweep.analysis.cell.Queries;
import org.jumpsweep.analysis.comparison.RankTest.Endings;
import org.jumpsweep.kernel.Cell;

/**
 * Tests every cell against the fastest of its contest. Spark sorts each contest's runs, spilling to
 * disk if it must, and an executor passes over them once with a few numbers per cell.
 */
final class RankQuery {
  /** Per contest: a row with each cell's totals, then one per run in order of time. */
  private static final String ENDINGS =
      """
      SELECT * FROM (
        SELECT $cell, NULL AS evaluations, count_if(solved) AS finished, count_if(NOT solved) AS cut_off
        FROM $table GROUP BY $cell
        UNION ALL
        SELECT $cell, evaluations, if(solved, 1L, 0L), if(solved, 0L, 1L) FROM $table)
      DISTRIBUTE BY %1$s SORT BY %1$s, evaluations NULLS FIRST
      """
          .formatted(
              Contest.SHARED.stream().map(Object::toString).collect(Collectors.joining(", ")));

  /** A cell's result in {@link RankTest}. */
  record Ranking(Cell cell, double pValue, double shareSlower) implements Serializable {}

  private final Iterator<Row> rows;
  private @Nullable Row next;

  private RankQuery(Iterator<Row> rows) {
    this.rows = rows;
    advance();
  }

  static Map<Cell, Ranking> against(Set<Cell> fastest, Dataset<Row> runs) {
    return Queries.on(runs, ENDINGS)
        .javaRDD()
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
      endings.merge(
          CellColumns.read(next),
          new Endings(next.<Long>getAs("finished"), next.<Long>getAs("cut_off")),
          Endings::plus);
      advance();
    }
    return endings;
  }

  private void advance() {
    next = rows.hasNext() ? rows.next() : null;
  }
}
