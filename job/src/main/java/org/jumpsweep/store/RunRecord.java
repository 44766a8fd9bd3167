package org.jumpsweep.store;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;

/**
 * A run to publish: its row in the runs table and its recordings.
 *
 * @param seconds the time spent in the kernel
 */
public record RunRecord(
    Cell cell,
    long seed,
    long maxEvaluations,
    Probes probes,
    Run run,
    double seconds,
    int kernelVersion) {}
