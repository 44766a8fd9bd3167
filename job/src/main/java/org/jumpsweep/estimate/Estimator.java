package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.estimate.chunks.Round;

/**
 * One cell's estimate, in rounds of independent chunks. A round depends on the cell, the request
 * and the chunks before it alone, so scheduling cannot change the result.
 */
public interface Estimator {
  /** The method used, never {@link Method#AUTO}. */
  Method method();

  /** The round that follows these chunks, given in order; empty when the work is done. */
  Optional<Round> nextRound(List<double[]> chunks);

  /** The estimator that goes on from the same chunks to another error, within another limit. */
  default Estimator aimingAt(double relError, long maxSteps) {
    return this;
  }

  /** The estimate from all chunks, in order. */
  Estimate finish(List<double[]> chunks);
}
