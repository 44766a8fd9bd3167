package org.jumpsweep.store;

import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Estimators;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.store.parquet.StoredRow;

/**
 * A row of the estimates table.
 *
 * @param seconds the time spent in all its chunks
 * @param targetRelError the relative standard error that was asked for
 * @param maxSteps the work limit that applied
 */
public record EstimateRecord(
    Cell cell, Estimate estimate, double seconds, double targetRelError, long maxSteps) {
  /** Whether a row has a value from a method that has since been found to err in its cell. */
  public static boolean mayBeTooHigh(StoredRow row) {
    return Estimators.hadShortExcursions(row.cell(), Rows.estimate(row).estimate());
  }
}
