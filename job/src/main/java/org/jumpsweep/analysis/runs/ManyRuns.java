package org.jumpsweep.analysis.runs;

import java.util.List;
import java.util.stream.Collectors;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.jumpsweep.kernel.Axis;

/** Sorts any number of runs with Spark SQL, which spills to disk if it must. */
public record ManyRuns(Dataset<Row> runs) implements SortedRuns {
  private static final String BY_CELL =
      """
      SELECT $cell, evaluations, solved, plateau_evaluations, count(*) AS runs
      FROM $table
      GROUP BY GROUPING SETS (($cell), ($cell, evaluations, solved, plateau_evaluations))
      DISTRIBUTE BY $cell
      SORT BY $cell, evaluations NULLS FIRST, solved DESC
      """;

  private static final String BY_AXES =
      """
      SELECT * FROM (
        SELECT $cell, NULL AS evaluations, NULL AS solved, count(*) AS runs FROM $table GROUP BY $cell
        UNION ALL
        SELECT $cell, evaluations, solved, 1L FROM $table)
      DISTRIBUTE BY $axes SORT BY $axes, evaluations NULLS FIRST
      """;

  @Override
  public JavaRDD<Row> byCell() {
    return Queries.on(runs, BY_CELL).javaRDD();
  }

  @Override
  public JavaRDD<Row> by(List<Axis> shared) {
    String axes = shared.stream().map(Axis::name).collect(Collectors.joining(", "));
    return Queries.on(runs, BY_AXES.replace("$axes", axes)).javaRDD();
  }
}
