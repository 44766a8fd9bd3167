package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.jumpsweep.estimate.chunks.Experiment;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Repeats;
import org.jumpsweep.estimate.chunks.Round;

/** Repeats an experiment until the error of its mean is small enough and can be trusted. */
class Averaging implements Estimator {
  final Repeats chunks;

  /** The mean does not converge on fewer. */
  double leastChunks = Repeats.LEAST_CHUNKS;

  private final Method method;
  private final Function<List<double[]>, PooledMean> pool;

  /** {@code pool} gives the runtime from two or more results. */
  Averaging(Method method, Experiment experiment, Function<List<double[]>, PooledMean> pool) {
    this.method = method;
    this.chunks = new Repeats(experiment);
    this.pool = pool;
  }

  @Override
  public Optional<Round> nextRound(EstimateRequest request) {
    double needed = mean().map(mean -> chunksNeeded(mean, request)).orElse(leastChunks);
    return chunks.towards(needed, request.maxSteps() - chunks.steps());
  }

  @Override
  public Estimate result(EstimateRequest request) {
    PooledMean mean = mean().orElse(null);
    if (mean == null) {
      return Estimate.withoutValue(method, chunks.steps());
    }
    OptionalDouble value = OptionalDouble.of(mean.log10Value());
    boolean converged = chunksNeeded(mean, request) <= chunks.count();
    return new Estimate(
        method, value, OptionalDouble.of(mean.relError()), converged, chunks.steps());
  }

  private double chunksNeeded(PooledMean mean, EstimateRequest request) {
    return Math.max(leastChunks, chunks.needed(mean, request.relError()));
  }

  private Optional<PooledMean> mean() {
    Optional<PooledMean> pooled = chunks.results().map(pool);
    return pooled.filter(mean -> Double.isFinite(mean.log10Value() + mean.relError()));
  }
}
