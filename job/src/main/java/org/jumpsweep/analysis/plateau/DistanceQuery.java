package org.jumpsweep.analysis.plateau;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.struct;
import static org.apache.spark.sql.functions.when;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.analysis.plateau.DistanceCurves.PairShare;
import org.jumpsweep.analysis.runs.CellColumns;
import org.jumpsweep.analysis.runs.Queries;
import org.jumpsweep.kernel.Cell;

/** Reads the table {@code diversity}, with the same few queries however many cells are drawn. */
final class DistanceQuery {
  /** A run's stride is a power of two, so every run is sampled at the multiples of the longest. */
  private static final String RUNS =
      """
      SELECT $cell, count(*) AS runs, min(seed) AS seed, coalesce(max(stride), 1L) AS stride
      FROM (SELECT $cell, seed, min(nullif(iteration, 0)) AS stride FROM $table GROUP BY $cell, seed)
      GROUP BY $cell
      """;

  // Decimal sums do not depend on the order of the rows.
  private static final String COMMONEST =
      """
      SELECT $cell, distance FROM (
        SELECT $cell, distance, row_number() OVER (
          PARTITION BY $cell ORDER BY sum(CAST(frequency AS DECIMAL(16, 15))) DESC, distance) AS place
        FROM $table GROUP BY $cell, distance)
      WHERE place <= %s
      """
          .formatted(DistanceCurves.MAX_DISTANCES);

  private static final String CURVES =
      """
      SELECT $cell, distance, iteration, max(if(seed = drawn.seed, frequency, NULL)) AS single,
        if(iteration % max(drawn.stride) = 0 AND count(*) >= greatest(2, max(drawn.runs) / 4),
          CAST(avg(CAST(frequency AS DECIMAL(16, 15))) AS DOUBLE), NULL) AS mean
      FROM $table WHERE seed = drawn.seed OR iteration % drawn.stride = 0
      GROUP BY $cell, distance, iteration
      """;

  private final Dataset<Row> table;

  /** Each cell's row of {@link #RUNS}. */
  private final Map<Cell, Row> runs = new TreeMap<>();

  DistanceQuery(Dataset<Row> table) {
    this.table = table;
    Queries.on(table, RUNS).collectAsList().forEach(row -> runs.put(CellColumns.read(row), row));
  }

  List<Cell> cells() {
    return List.copyOf(runs.keySet());
  }

  List<DistanceCurves> curves(List<Cell> cells) {
    Column drawn = lit(null);
    for (Cell cell : cells) {
      Column values =
          struct(
              Stream.of("runs", "seed", "stride")
                  .map(name -> lit(ofRuns(cell, name)).as(name))
                  .toArray(Column[]::new));
      drawn = when(CellColumns.matching(cell), values).otherwise(drawn);
    }
    Dataset<Row> rows = table.withColumn("drawn", drawn).where(col("drawn").isNotNull());
    if (cells.stream().anyMatch(cell -> cell.k() >= DistanceCurves.MAX_DISTANCES)) {
      Dataset<Row> commonest = Queries.on(rows, COMMONEST);
      rows = rows.join(commonest, commonest.columns());
    }
    Map<Cell, DistanceCurves> curves = new TreeMap<>();
    List<Row> samples = new ArrayList<>(Queries.on(rows, CURVES).collectAsList());
    samples.sort(Comparator.comparingLong(row -> row.<Long>getAs("iteration")));
    for (Row row : samples) {
      DistanceCurves ofCell = curves.computeIfAbsent(CellColumns.read(row), this::empty);
      add(row, "single", ofCell.single());
      add(row, "mean", ofCell.mean());
    }
    return List.copyOf(curves.values());
  }

  private long ofRuns(Cell cell, String column) {
    return Objects.requireNonNull(runs.get(cell)).<Long>getAs(column);
  }

  private DistanceCurves empty(Cell cell) {
    return new DistanceCurves(
        cell, ofRuns(cell, "runs"), ofRuns(cell, "seed"), new TreeMap<>(), new TreeMap<>());
  }

  private static void add(Row row, String column, Map<Integer, List<PairShare>> byDistance) {
    if (row.getAs(column) instanceof Double frequency) {
      byDistance
          .computeIfAbsent(row.getAs("distance"), distance -> new ArrayList<>())
          .add(new PairShare(row.<Long>getAs("iteration"), frequency));
    }
  }
}
