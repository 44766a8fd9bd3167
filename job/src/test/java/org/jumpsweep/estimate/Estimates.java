package org.jumpsweep.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.Heartbeat;

/** Estimates for tests, on the calling thread. */
public final class Estimates {
  private Estimates() {}

  static EstimateRequest request(Method method, double relError) {
    return new EstimateRequest(method, relError, EstimateRequest.DEFAULT.maxSteps());
  }

  static Estimate of(Cell cell, Method method, double relError) {
    return finish(Estimators.choose(cell, request(method, relError)));
  }

  public static Estimate finish(Estimator estimator) {
    List<double[]> chunks = new ArrayList<>();
    for (Optional<Round> round = estimator.nextRound(chunks);
        round.isPresent();
        round = estimator.nextRound(chunks)) {
      for (int i = 0; i < round.get().size(); i++) {
        chunks.add(round.get().compute(i, Heartbeat.NONE));
      }
    }
    return estimator.finish(chunks);
  }

  /** By how many of its own standard errors an estimate is above the truth. */
  static double score(Estimate estimate, double log10Truth) {
    assertThat(estimate.converged()).isTrue();
    return (1 - Math.pow(10, log10Truth - estimate.log10Mean().orElseThrow()))
        / estimate.relError().orElseThrow();
  }
}
