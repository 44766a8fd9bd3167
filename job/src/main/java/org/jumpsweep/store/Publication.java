package org.jumpsweep.store;

import java.util.List;

/**
 * Results that enter a folder together or not at all.
 *
 * @param runs may be gone through more than once
 */
public record Publication(
    Iterable<RunRecord> runs, List<EstimateRecord> estimates, List<Checkpoint> checkpoints) {}
