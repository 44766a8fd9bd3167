package org.jumpsweep.analysis.plateau;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.analysis.cell.CellColumns;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Queries;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.doubt.WaitProfile;
import org.jumpsweep.kernel.Cell;

/** Sums up the table {@code phases} on the executors. */
final class PhaseQuery {
  private static final String ROWS =
      """
      SELECT $cell, collapse_lambda, iterations, iterations_to_half, iterations_diverse, collapsed
      FROM $table WHERE iterations IS NOT NULL DISTRIBUTE BY $cell
      """;

  private record PhaseOfCell(Cell cell, double lambda, ProofPhase phase) {}

  private final Map<PhaseOfCell, WaitProfile> waits = new HashMap<>();

  private PhaseQuery() {}

  static List<PhaseTime> times(Dataset<Row> phases) {
    return Queries.on(phases, ROWS).javaRDD().mapPartitions(PhaseQuery::fold).collect().stream()
        .sorted(
            Comparator.comparing(PhaseTime::cell)
                .thenComparingDouble(PhaseTime::lambda)
                .thenComparing(PhaseTime::phase))
        .toList();
  }

  private static Iterator<PhaseTime> fold(Iterator<Row> rows) {
    PhaseQuery query = new PhaseQuery();
    rows.forEachRemaining(query::add);
    return query.waits.entrySet().stream().map(e -> time(e.getKey(), e.getValue())).iterator();
  }

  private void add(Row row) {
    if (row.getAs("iterations_to_half") instanceof Long toHalf) {
      add(row, ProofPhase.TO_HALF, toHalf, 1);
      int ended = row.<Boolean>getAs("collapsed") ? 1 : 0;
      add(row, ProofPhase.DIVERSE, row.<Long>getAs("iterations_diverse"), ended);
    } else {
      add(row, ProofPhase.TO_HALF, row.<Long>getAs("iterations"), 0);
    }
  }

  private void add(Row row, ProofPhase phase, long iterations, int ended) {
    var key = new PhaseOfCell(CellColumns.read(row), row.<Double>getAs("collapse_lambda"), phase);
    waits.computeIfAbsent(key, unused -> new WaitProfile()).add(iterations, ended, 1 - ended);
  }

  private static PhaseTime time(PhaseOfCell key, WaitProfile waits) {
    return new PhaseTime(key.phase, key.lambda, CellSummary.of(key.cell, waits));
  }
}
