package org.jumpsweep.estimate;

import java.io.Serializable;
import java.util.Optional;
import org.jumpsweep.estimate.levels.Work;

/** A random measurement of time and successes, whose expectations have the runtime as quotient. */
@FunctionalInterface
interface Replicate extends Serializable {
  /** log10 of both, independent and alike for all indices; empty if the work limit came first. */
  Optional<double[]> measure(int index, Work work);

  /** The first of 2^20 seeds that belong to an index, far from those that people give to runs. */
  static long firstSeed(int index) {
    return Long.MIN_VALUE + ((long) index << 20);
  }
}
