package org.jumpsweep.store;

import java.util.Map;
import org.jumpsweep.estimate.EstimateRequest;
import org.jumpsweep.kernel.Cell;

/**
 * The chunks of an estimate that are computed so far.
 *
 * @param chunks by index; a round that is under way has gaps
 * @param seconds the time spent in them
 */
public record Checkpoint(
    Cell cell, EstimateRequest request, Map<Integer, double[]> chunks, double seconds) {}
