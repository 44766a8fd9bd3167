package org.jumpsweep.estimate;

import java.io.Serializable;
import java.util.List;
import org.jumpsweep.kernel.Heartbeat;

/**
 * One cell's estimate, in rounds of independent chunks. A chunk depends on the cell, the method and
 * its index alone, and a round on the chunks before it, so scheduling cannot change the result.
 */
public interface Estimator extends Serializable {
  /** The method used, never {@link Method#AUTO}. */
  Method method();

  /** How many chunks follow these, given in order of index from 0; none when the work is done. */
  int nextRound(List<double[]> chunks);

  /** One chunk: a few seconds of work at most, as a few numbers. */
  double[] compute(int index, Heartbeat heartbeat);

  /** The estimate from all chunks, in order of index. */
  Estimate finish(List<double[]> chunks);
}
