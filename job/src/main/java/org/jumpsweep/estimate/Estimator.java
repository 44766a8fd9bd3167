package org.jumpsweep.estimate;

import java.util.Optional;
import org.jumpsweep.estimate.chunks.Round;
import org.jumpsweep.kernel.Heartbeat;

/**
 * One cell's estimate in the making, in rounds of independent chunks. A round depends on the cell,
 * the request and the chunks before it alone, so scheduling cannot change the result.
 */
public interface Estimator {
  /** The method used, never {@link Method#AUTO}. */
  default Method method() {
    return result(EstimateRequest.DEFAULT).method();
  }

  /** The next round, once all of the last is delivered; empty if the request is met or hopeless. */
  Optional<Round> nextRound(EstimateRequest request);

  /** The estimate from the chunks so far. */
  Estimate result(EstimateRequest request);

  /** Makes all rounds on this thread. A sweep runs the same loop with the chunks as tasks. */
  default Estimate complete(EstimateRequest request, Heartbeat heartbeat) {
    long steps = 0;
    for (var round = nextRound(request); round.isPresent(); round = nextRound(request)) {
      for (int i = 0; i < round.get().size(); i++) {
        long before = steps;
        steps +=
            round.get().deliver(i, round.get().compute(i, done -> heartbeat.beat(before + done)));
        heartbeat.beat(steps);
      }
    }
    return result(request);
  }
}
