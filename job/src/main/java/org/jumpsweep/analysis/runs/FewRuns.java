package org.jumpsweep.analysis.runs;

import static java.util.stream.Collectors.groupingBy;
import static org.jumpsweep.store.parquet.StoredColumn.EVALUATIONS;
import static org.jumpsweep.store.parquet.StoredColumn.PLATEAU;
import static org.jumpsweep.store.parquet.StoredColumn.SOLVED;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.expressions.GenericRowWithSchema;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.Snapshot;
import org.jumpsweep.store.parquet.Schemas;
import org.jumpsweep.store.parquet.Table;

/** Reads the runs into memory, and has Spark's tasks count and sort them without Spark SQL. */
final class FewRuns implements SortedRuns {
  private static final int NUMBERS_PER_RUN = 3;
  private static final long NO_PLATEAU = -1;

  private static final StructType COLUMNS = columns();

  private final JavaSparkContext context;
  private final List<CellRuns> cells = new ArrayList<>();

  /** The numbers are, run by run: its evaluations, 1 if it is solved, its plateau evaluations. */
  @SuppressWarnings("ArrayRecordComponent") // Objects would take long to send to a task.
  private record CellRuns(Cell cell, long[] numbers) implements Serializable {}

  private record Ending(long evaluations, boolean solved, long plateauEvaluations) {}

  private record Counted(Cell cell, Ending ending, long runs) {}

  FewRuns(SparkSession spark, Snapshot snapshot) {
    context = JavaSparkContext.fromSparkContext(spark.sparkContext());
    Map<Cell, LongStream.Builder> numbers = new LinkedHashMap<>();
    snapshot.forEachRow(
        Table.RUNS,
        row ->
            numbers
                .computeIfAbsent(row.cell(), cell -> LongStream.builder())
                .add(row.get(EVALUATIONS))
                .add(row.get(SOLVED) ? 1 : 0)
                .add(row.find(PLATEAU).orElse(NO_PLATEAU)));
    numbers.forEach((cell, all) -> cells.add(new CellRuns(cell, all.build().toArray())));
  }

  @Override
  public JavaRDD<Row> byCell() {
    return by(Axis.OF_CELL);
  }

  @Override
  public JavaRDD<Row> by(List<Axis> shared) {
    List<List<CellRuns>> groups =
        List.copyOf(
            cells.stream()
                .collect(groupingBy(one -> shared.stream().map(a -> a.value(one.cell)).toList()))
                .values());
    return context.parallelize(groups).flatMap(group -> rows(group).iterator());
  }

  private static Stream<Row> rows(List<CellRuns> group) {
    List<Counted> counts = new ArrayList<>();
    for (CellRuns one : group) {
      Map<Ending, Long> runs = new HashMap<>();
      long[] numbers = one.numbers;
      for (int i = 0; i < numbers.length; i += NUMBERS_PER_RUN) {
        runs.merge(new Ending(numbers[i], numbers[i + 1] == 1, numbers[i + 2]), 1L, Long::sum);
      }
      runs.forEach((ending, count) -> counts.add(new Counted(one.cell, ending, count)));
    }
    counts.sort(
        Comparator.comparingLong((Counted each) -> each.ending.evaluations)
            .thenComparing(each -> !each.ending.solved));
    return Stream.concat(
        group.stream().map(one -> row(one.cell, null, one.numbers.length / NUMBERS_PER_RUN)),
        counts.stream().map(each -> row(each.cell, each.ending, each.runs)));
  }

  private static Row row(Cell cell, @Nullable Ending ending, long runs) {
    Object[] values = new Object[COLUMNS.size()];
    int next = 0;
    for (Axis axis : Axis.OF_CELL) {
      values[next++] = axis.value(cell);
    }
    values[next++] = runs;
    if (ending != null) {
      values[next++] = ending.evaluations;
      values[next++] = ending.solved;
      if (ending.plateauEvaluations != NO_PLATEAU) {
        values[next] = ending.plateauEvaluations;
      }
    }
    return new GenericRowWithSchema(values, COLUMNS);
  }

  private static StructType columns() {
    StructType stored = Schemas.toSpark(Schemas.of(Table.RUNS));
    StructType columns = new StructType();
    for (Axis axis : Axis.OF_CELL) {
      columns = columns.add(stored.apply(axis.name()));
    }
    columns = columns.add("runs", stored.apply("evaluations").dataType());
    for (String name : List.of("evaluations", "solved", "plateau_evaluations")) {
      columns = columns.add(stored.apply(name));
    }
    return columns;
  }
}
