package org.jumpsweep.analysis.cell;

import org.apache.spark.sql.Row;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;

/**
 * A row of {@code estimates}.
 *
 * @param cell the cell
 * @param method how it was computed
 * @param log10Mean NaN if unknown
 * @param relError the relative standard error: 0 if exact, NaN if unknown
 * @param converged whether it reached the error asked for
 */
public record CellEstimate(
    Cell cell, String method, double log10Mean, double relError, boolean converged)
    implements Measurement {

  public static CellEstimate of(Row row) {
    Double log10Mean = row.getAs("log10_mean");
    Double relError = row.getAs("rel_error");
    return new CellEstimate(
        CellColumns.read(row),
        row.<String>getAs("method").intern(),
        log10Mean == null ? Double.NaN : log10Mean,
        relError == null ? Double.NaN : relError,
        row.<Boolean>getAs("converged"));
  }

  @Override
  public Source source() {
    return Source.ESTIMATES;
  }

  @Override
  public Interval log10Runtime() {
    return Interval.around(log10Mean, Interval.Z * relError / StrictMath.log(10));
  }

  @Override
  public boolean isUsable() {
    return converged && log10Runtime().isBounded();
  }
}
