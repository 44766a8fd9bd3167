package org.jumpsweep.analysis.runs;

import java.util.UUID;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** Spark SQL on one table, without leaving a view behind in the user's session. */
public final class Queries {
  private Queries() {}

  /** Runs a query in which {@code $table} is the table and {@code $cell} the cell's columns. */
  public static Dataset<Row> on(Dataset<Row> table, String query) {
    String view = "t_" + UUID.randomUUID().toString().replace('-', '_');
    table.createOrReplaceTempView(view);
    try {
      return table
          .sparkSession()
          .sql(query.replace("$table", view).replace("$cell", CellColumns.NAMES));
    } finally {
      table.sparkSession().catalog().dropTempView(view);
    }
  }
}
