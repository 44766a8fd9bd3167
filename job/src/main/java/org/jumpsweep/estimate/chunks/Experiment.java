package org.jumpsweep.estimate.chunks;

import java.io.Serializable;

/** The work of a chunk. */
public interface Experiment extends Serializable {
  /**
   * The result, as the plain numbers that tasks and checkpoints carry. It may use 2^20 seeds from
   * the one given. It throws {@link Work.LimitMet} if the limit comes first.
   */
  double[] perform(long seed, Work work);

  /** The first seed of the chunk with this index, far from those that people give to runs. */
  static long firstSeed(int index) {
    return Long.MIN_VALUE + ((long) index << 20);
  }
}
