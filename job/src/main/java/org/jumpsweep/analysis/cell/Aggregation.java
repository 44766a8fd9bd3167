package org.jumpsweep.analysis.cell;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.kernel.Cell;

/**
 * Aggregates each cell's runs. Spark SQL counts them by outcome and sorts the counts, spilling to
 * disk if it must; the executors then reduce each cell's counts in one pass, in exact arithmetic.
 * The driver sees one small record per cell.
 */
public final class Aggregation {
  /** Per cell, a row with its number of runs, then one per outcome in order of time. */
  private static final String FREQUENCIES =
      """
      SELECT $cell, evaluations, solved, plateau_evaluations, count(*) AS runs
      FROM $table
      GROUP BY GROUPING SETS (($cell), ($cell, evaluations, solved, plateau_evaluations))
      DISTRIBUTE BY $cell
      SORT BY $cell, evaluations NULLS FIRST, solved DESC
      """;

  private final JavaRDD<Row> frequencies;

  public Aggregation(Dataset<Row> runs) {
    frequencies = Queries.on(runs, FREQUENCIES).javaRDD();
  }

  /** Every cell's summary, in the order of cells. */
  public List<CellSummary> summaries() {
    List<CellSummary> cells =
        new ArrayList<>(
            frequencies.mapPartitions(rows -> CellFold.each(rows, CellFold::summary)).collect());
    cells.sort(Comparator.comparing(CellSummary::cell));
    return cells;
  }

  /** The distributions of a few cells. Spark keeps the shuffle, so no run is read again. */
  public List<Distribution> distributions(Set<Cell> cells) {
    Set<Cell> wanted = new HashSet<>(cells);
    return frequencies
        .filter(row -> wanted.contains(CellColumns.read(row)))
        .mapPartitions(rows -> CellFold.each(rows, CellFold::distribution))
        .collect();
  }
}
