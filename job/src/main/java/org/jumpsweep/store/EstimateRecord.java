package org.jumpsweep.store;

import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.kernel.Cell;

/**
 * A row of the estimates table.
 *
 * @param seconds the time spent in all its chunks
 * @param targetRelError the relative standard error that was asked for
 * @param maxSteps the work limit that applied
 */
public record EstimateRecord(
    Cell cell, Estimate estimate, double seconds, double targetRelError, long maxSteps) {}
