package org.jumpsweep.analysis.cell;

import static org.apache.spark.sql.functions.col;

import org.apache.spark.sql.Column;
import org.apache.spark.sql.Row;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Start;

/** The six columns with which a table names its cell. */
public final class CellColumns {
  /** Their names, for SQL. */
  static final String NAMES = "n, k, mu, chi, p_c, start";

  private CellColumns() {}

  /** The cell in a row's first six columns. */
  public static Cell read(Row row) {
    return new Cell(
        row.getInt(0),
        row.getInt(1),
        row.getInt(2),
        row.getDouble(3),
        row.getDouble(4),
        Start.of(row.getString(5)));
  }

  /** The condition that a row belongs to this cell. */
  public static Column matching(Cell cell) {
    return col("n")
        .equalTo(cell.n())
        .and(col("k").equalTo(cell.k()))
        .and(col("mu").equalTo(cell.mu()))
        .and(col("chi").equalTo(cell.chi()))
        .and(col("p_c").equalTo(cell.pC()))
        .and(col("start").equalTo(cell.start().label()));
  }
}
