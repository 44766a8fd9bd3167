package org.jumpsweep.analysis.plateau;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellColumns;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Queries;
import org.jumpsweep.analysis.fit.Grouping;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.WaitingTimes;

/**
 * A cell's two phases, each summed up as runtimes are: a phase that ended counts as solved, and one
 * that the end of its run cut off counts with the iterations it had.
 *
 * @param lambda the share of the population at which diversity counts as lost
 * @param toHalf until the largest species is at most μ/2 (Lemma 9)
 * @param diverse from then until it reaches λμ (Lemma 10); null if no run got that far
 */
public record PhaseTimes(double lambda, CellSummary toHalf, @Nullable CellSummary diverse)
    implements Serializable {

  private static final String ROWS =
      """
      SELECT $cell, collapse_lambda, iterations, iterations_to_half, iterations_diverse, collapsed
      FROM $table WHERE iterations IS NOT NULL DISTRIBUTE BY $cell
      """;

  private static final int LAMBDA = 7;
  private static final int ITERATIONS = 8;
  private static final int TO_HALF = 9;
  private static final int DIVERSE = 10;
  private static final int COLLAPSED = 11;

  private record Key(Cell cell, double lambda) {}

  private record Tallies(WaitingTimes toHalf, WaitingTimes diverse) {}

  /** In the order of cells. Runs that never reached the plateau have no phases. */
  static List<PhaseTimes> of(Dataset<Row> phases) {
    return Queries.on(phases, ROWS).javaRDD().mapPartitions(PhaseTimes::fold).collect().stream()
        .sorted(
            Comparator.comparing((PhaseTimes times) -> times.toHalf.cell())
                .thenComparingDouble(PhaseTimes::lambda))
        .toList();
  }

  private static Iterator<PhaseTimes> fold(Iterator<Row> rows) {
    Map<Key, Tallies> cells = new HashMap<>();
    while (rows.hasNext()) {
      Row row = rows.next();
      Tallies tallies =
          cells.computeIfAbsent(
              new Key(CellColumns.read(row), row.getDouble(LAMBDA)),
              unused -> new Tallies(new WaitingTimes(), new WaitingTimes()));
      if (row.isNullAt(TO_HALF)) {
        tallies.toHalf.add(row.getLong(ITERATIONS), 0, 1);
      } else {
        long ended = row.getBoolean(COLLAPSED) ? 1 : 0;
        tallies.toHalf.add(row.getLong(TO_HALF), 1, 0);
        tallies.diverse.add(row.getLong(DIVERSE), ended, 1 - ended);
      }
    }
    List<PhaseTimes> times = new ArrayList<>();
    cells.forEach(
        (key, tallies) ->
            times.add(
                new PhaseTimes(
                    key.lambda,
                    summary(key.cell, tallies.toHalf),
                    tallies.diverse.count() == 0 ? null : summary(key.cell, tallies.diverse))));
    return times.iterator();
  }

  private static CellSummary summary(Cell cell, WaitingTimes tally) {
    return new CellSummary(
        cell,
        tally.count(),
        tally.finished(),
        tally.ert(),
        null,
        null,
        null,
        null,
        null,
        0,
        0,
        null,
        null);
  }

  /** The series along μ, or if there is none along n, of one summary per cell in their order. */
  public static List<Series> series(List<CellSummary> phases) {
    List<Series> alongMu = Grouping.along(Axis.MU, phases);
    return alongMu.isEmpty() ? new Grouping(phases).alongN() : alongMu;
  }
}
