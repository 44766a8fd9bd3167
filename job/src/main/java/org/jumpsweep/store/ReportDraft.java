package org.jumpsweep.store;

import java.util.Iterator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.StructType;
import org.jumpsweep.store.parquet.Table;

/** Takes the derived tables. */
public record ReportDraft(ResultsFolder folder) {
  public void keep(Verdicts verdicts) {}

  public void table(Table table, StructType schema, Iterator<Row> rows) {
    folder.replace(table, schema, rows);
  }
}
