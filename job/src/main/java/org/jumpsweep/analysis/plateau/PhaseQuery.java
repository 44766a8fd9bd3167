package org.jumpsweep.analysis.plateau;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.plateau.PhaseTime.ProofPhase;
import org.jumpsweep.analysis.runs.CellColumns;
import org.jumpsweep.analysis.runs.Queries;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.doubt.WaitProfile;

/** Sums up the table {@code phases} on the executors. */
final class PhaseQuery {
  private static final String ROWS =
      """
      SELECT $cell, collapse_lambda, iterations, iterations_to_half, iterations_diverse, collapsed,
        solved
      FROM $table WHERE iterations IS NOT NULL DISTRIBUTE BY $cell
      """;

  private record PhaseOfCell(Cell cell, double lambda, ProofPhase phase) {}

  private static final class PhaseWaits {
    final WaitProfile profile = new WaitProfile();
    long cutByOptimum;
  }

  private final Map<PhaseOfCell, PhaseWaits> waits = new HashMap<>();

  private PhaseQuery() {}

  /** The runs say whether it was the optimum or the budget that cut a phase off. */
  static List<PhaseTime> times(Dataset<Row> phases, Dataset<Row> runs) {
    String[] run =
        Stream.concat(Axis.OF_CELL.stream().map(Axis::name), Stream.of("seed"))
            .toArray(String[]::new);
    return Queries.on(phases.join(runs, run), ROWS)
        .javaRDD()
        .mapPartitions(PhaseQuery::fold)
        .collect()
        .stream()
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
    PhaseWaits ofCell = waits.computeIfAbsent(key, unused -> new PhaseWaits());
    ofCell.profile.add(iterations, ended, 1 - ended);
    ofCell.cutByOptimum += row.<Boolean>getAs("solved") ? 1 - ended : 0;
  }

  private static PhaseTime time(PhaseOfCell key, PhaseWaits waits) {
    return new PhaseTime(
        key.phase, key.lambda, CellSummary.of(key.cell, waits.profile), waits.cutByOptimum);
  }
}
