package org.jumpsweep.estimate.chunks;

import java.io.Serializable;
import org.jumpsweep.kernel.Heartbeat;

/** Chunks of an estimate that may be computed in any order, and anywhere. */
public interface Round extends Serializable {
  /** How many chunks it has. */
  int size();

  /** The chunk at a position from 0 on: seconds of work, as a few numbers. */
  double[] compute(int position, Heartbeat heartbeat);
}
