package org.jumpsweep.estimate;

import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.estimate.levels.Work;

/** A random measurement of a cell, of which many together give its expected runtime. */
interface Replicate extends Serializable {
  /** Independent and alike for all indices; empty if the work limit came first. */
  Optional<double[]> measure(int index, Work work);

  /** The runtime from two or more measurements. */
  PooledMean pool(List<double[]> measurements);

  /** The first of 2^20 seeds that belong to an index, far from those that people give to runs. */
  static long firstSeed(int index) {
    return Long.MIN_VALUE + ((long) index << 20);
  }
}
