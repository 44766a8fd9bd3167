package org.jumpsweep.store;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;

/**
 * What a sweep needs to know of a stored run.
 *
 * @param recorded the probes whose recordings are stored and intact
 * @param file the name of its file in {@code runs/}
 */
public record StoredRun(
    Cell cell, long seed, boolean solved, long maxEvaluations, Probes recorded, String file) {}
