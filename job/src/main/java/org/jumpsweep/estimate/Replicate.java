package org.jumpsweep.estimate;

import java.util.List;
import org.jumpsweep.estimate.chunks.Measure;
import org.jumpsweep.estimate.chunks.PooledMean;

/** A measure that gives the expected runtime by itself, if it is repeated often enough. */
interface Replicate extends Measure {
  /** The runtime from two or more measurements. */
  PooledMean pool(List<double[]> measurements);
}
