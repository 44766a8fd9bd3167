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
final class Averaging<R extends Experiment.Packable> implements Estimator {
  private final Method method;
  private final Repeats<R> chunks;
  private final Function<List<R>, PooledMean> pool;
  private double leastChunks = Repeats.LEAST_CHUNKS;

  /** {@code pool} gives the runtime from two or more results. */
  Averaging(Method method, Experiment<R> experiment, Function<List<R>, PooledMean> pool) {
    this.method = method;
    this.chunks = new Repeats<>(experiment);
    this.pool = pool;
  }

  @Override
  public Method method() {
    return method;
  }

  @Override
  public Optional<Round<?>> nextRound(EstimateRequest request) {
    double needed = mean().map(mean -> chunksNeeded(mean, request)).orElse(leastChunks);
    return chunks.towards(needed, request.maxSteps() - chunks.steps());
  }

  @Override
  public Estimate result(EstimateRequest request) {
    return mean()
        .map(
            mean ->
                new Estimate(
                    method,
                    OptionalDouble.of(mean.log10Value()),
                    OptionalDouble.of(mean.relError()),
                    chunksNeeded(mean, request) <= count(),
                    chunks.steps()))
        .orElseGet(() -> Estimate.withoutValue(method, chunks.steps()));
  }

  Optional<List<R>> results() {
    return chunks.results();
  }

  int count() {
    return chunks.count();
  }

  /** From now on the mean does not converge on fewer chunks. */
  void demand(double count) {
    leastChunks = count;
  }

  private double chunksNeeded(PooledMean mean, EstimateRequest request) {
    return Math.max(leastChunks, mean.chunksNeeded(count(), request.relError()));
  }

  private Optional<PooledMean> mean() {
    return chunks
        .results()
        .map(pool)
        .filter(mean -> Double.isFinite(mean.log10Value()) && Double.isFinite(mean.relError()));
  }
}
