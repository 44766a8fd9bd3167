package org.jumpsweep.analysis.plateau;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.analysis.plateau.StepRates.StepCount;
import org.jumpsweep.analysis.runs.CellColumns;
import org.jumpsweep.analysis.runs.Queries;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Event;

/** Reads the table {@code transitions} once. Spark keeps the sums for the cells that are drawn. */
final class StepQuery {
  private static final String SUMS =
      """
      SELECT $cell, event, size,
        CAST(sum(CAST(iterations AS DECIMAL(19))) AS DOUBLE) AS iterations,
        CAST(sum(CAST(up AS DECIMAL(19))) AS DOUBLE) AS up,
        CAST(sum(CAST(down AS DECIMAL(19))) AS DOUBLE) AS down
      FROM $table GROUP BY $cell, event, size DISTRIBUTE BY $cell SORT BY $cell, size, event
      """;

  private final JavaRDD<Row> sums;

  StepQuery(Dataset<Row> table) {
    sums = Queries.on(table, SUMS).javaRDD();
  }

  List<StepSummary> summaries() {
    return sums.mapPartitions(rows -> eachCell(rows, StepSummary::of)).collect().stream()
        .sorted(Comparator.comparing(StepSummary::cell))
        .toList();
  }

  List<CellSteps> of(List<Cell> cells) {
    Set<Cell> wanted = Set.copyOf(cells);
    return sums
        .filter(row -> wanted.contains(CellColumns.read(row)))
        .mapPartitions(rows -> eachCell(rows, steps -> steps))
        .collect()
        .stream()
        .sorted(Comparator.comparing(CellSteps::cell))
        .toList();
  }

  private static <T> Iterator<T> eachCell(Iterator<Row> rows, Function<CellSteps, T> result) {
    List<T> results = new ArrayList<>();
    Row row = rows.hasNext() ? rows.next() : null;
    while (row != null) {
      Cell cell = CellColumns.read(row);
      List<StepCount> counts = new ArrayList<>();
      while (row != null && CellColumns.read(row).equals(cell)) {
        counts.add(count(row));
        row = rows.hasNext() ? rows.next() : null;
      }
      results.add(result.apply(new CellSteps(cell, new StepRates(counts))));
    }
    return results.iterator();
  }

  private static StepCount count(Row row) {
    return new StepCount(
        Event.valueOf(row.<String>getAs("event").toUpperCase(Locale.ROOT)),
        row.<Integer>getAs("size"),
        row.<Double>getAs("iterations"),
        row.<Double>getAs("up"),
        row.<Double>getAs("down"));
  }
}
