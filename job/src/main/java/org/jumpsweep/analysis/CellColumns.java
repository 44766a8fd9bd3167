package org.jumpsweep.analysis;

import org.apache.spark.sql.Row;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/** The six columns with which a table names its cell. */
final class CellColumns {
  /** Their names, for SQL. */
  static final String NAMES = "n, k, mu, chi, p_c, start";

  private CellColumns() {}

  /** The cell in a row's first six columns. */
  static Cell read(Row row) {
    return new Cell(
        row.getInt(0),
        row.getInt(1),
        row.getInt(2),
        row.getDouble(3),
        row.getDouble(4),
        Start.of(row.getString(5)));
  }
}
