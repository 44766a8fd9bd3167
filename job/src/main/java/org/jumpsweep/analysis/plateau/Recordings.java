package org.jumpsweep.analysis.plateau;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.analysis.cell.CellColumns;
import org.jumpsweep.analysis.cell.Queries;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;
import org.jumpsweep.store.ResultsFolder;
import org.jumpsweep.store.parquet.Table;

/** What the probes have stored in a folder. Each question is one Spark job with a small answer. */
public final class Recordings {
  private final SparkSession spark;
  private final ResultsFolder folder;

  public Recordings(SparkSession spark, ResultsFolder folder) {
    this.spark = spark;
    this.folder = folder;
  }

  /** The cells with diversity samples, in the order of cells. */
  public List<Cell> cellsWithDiversity() {
    return cells(Table.DIVERSITY, "SELECT DISTINCT $cell FROM $table").sorted().toList();
  }

  /** The cells with transitions, those in which the largest species had the most sizes first. */
  public List<Cell> cellsWithTransitions() {
    String query =
        """
        SELECT $cell FROM $table WHERE event != 'far' GROUP BY $cell
        ORDER BY count(DISTINCT size) DESC, n DESC, $cell
        """;
    return cells(Table.TRANSITIONS, query).toList();
  }

  /** Figure 1 for one of {@link #cellsWithDiversity}. */
  public DistanceCurves distances(Cell cell) {
    return DistanceCurves.of(cell, rowsOf(Table.DIVERSITY, cell));
  }

  /** The measured p+ and p− of a cell, by event and ascending size. */
  public Map<Event, List<StepRates>> stepRates(Cell cell) {
    return StepRates.of(cell, rowsOf(Table.TRANSITIONS, cell));
  }

  /** The phases of every cell, in the order of cells. */
  public List<PhaseTimes> phases() {
    return folder.has(Table.PHASES) ? PhaseTimes.of(folder.read(spark, Table.PHASES)) : List.of();
  }

  private Stream<Cell> cells(Table table, String query) {
    return folder.has(table)
        ? Queries.on(folder.read(spark, table), query).collectAsList().stream()
            .map(CellColumns::read)
        : Stream.empty();
  }

  private Dataset<Row> rowsOf(Table table, Cell cell) {
    return folder.read(spark, table).where(CellColumns.matching(cell));
  }
}
