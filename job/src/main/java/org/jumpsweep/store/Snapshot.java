package org.jumpsweep.store;

import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jumpsweep.store.parquet.StoredRow;
import org.jumpsweep.store.parquet.Table;

/** What a command reads of a folder. */
public record Snapshot(ResultsFolder folder) {
  public List<Invocation> invocations() {
    return folder.invocations();
  }

  public Verdicts verdicts() {
    return new Verdicts(java.util.Map.of());
  }

  public boolean has(Table table) {
    return folder.has(table);
  }

  public boolean isSmall(Table table) {
    return folder.isSmall(table);
  }

  public Dataset<Row> read(SparkSession spark, Table table) {
    return folder.read(spark, table);
  }

  public void forEachRow(Table table, Consumer<StoredRow> action) {
    folder.forEachRow(table, action);
  }

  public void scan(Consumer<StoredRun> runs, Consumer<EstimateRecord> estimates) {
    folder.scan(runs, estimates);
  }
}
