package org.jumpsweep.store;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Probes;
import org.jumpsweep.kernel.Run;
import org.jumpsweep.store.parquet.StoredRow;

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
    int kernelVersion) {

  /** The sum of the {@link StoredRow#digest}s of its recordings' rows. */
  public int recordingsDigest() {
    int[] sum = {0};
    probes.kinds().forEach(probe -> Rows.recording(this, probe, row -> sum[0] += row.digest()));
    return sum[0];
  }
}
