package org.jumpsweep.estimate.chunks;

import java.io.Serializable;
import java.util.Optional;

/** A way to make random measurements of a cell, one to a chunk. */
public interface Measure extends Serializable {
  /** Independent and alike for all indices; empty if the work limit came first. */
  Optional<double[]> measure(int index, Work work);

  /** The first of 2^20 seeds that belong to an index, far from those that people give to runs. */
  static long firstSeed(int index) {
    return Long.MIN_VALUE + ((long) index << 20);
  }
}
