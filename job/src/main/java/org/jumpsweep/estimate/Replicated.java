package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.estimate.chunks.Measurements;
import org.jumpsweep.estimate.chunks.PooledMean;
import org.jumpsweep.estimate.chunks.Round;

/** Repeats a measurement until its error is small enough and can be trusted. */
record Replicated(
    Method method, Replicate replicate, double relError, long maxSteps, int leastChunks)
    implements Estimator {
  Replicated(Method method, Replicate replicate, EstimateRequest request) {
    this(method, replicate, request.relError(), request.maxSteps(), Measurements.LEAST_CHUNKS);
  }

  @Override
  public Optional<Round> nextRound(List<double[]> chunks) {
    Measurements done = new Measurements(chunks);
    double needed = mean(done).map(mean -> chunksNeeded(mean, done)).orElse((double) leastChunks);
    return done.towards(needed, replicate, maxSteps - done.steps());
  }

  @Override
  public Estimator aimingAt(double otherError, long otherLimit) {
    return new Replicated(method, replicate, otherError, otherLimit, leastChunks);
  }

  @Override
  public Estimate finish(List<double[]> chunks) {
    Measurements done = new Measurements(chunks);
    return mean(done)
        .map(
            mean ->
                new Estimate(
                    method,
                    OptionalDouble.of(mean.log10Value()),
                    OptionalDouble.of(mean.relError()),
                    chunksNeeded(mean, done) <= done.count(),
                    done.steps()))
        .orElseGet(() -> Estimate.withoutValue(method, done.steps()));
  }

  private double chunksNeeded(PooledMean mean, Measurements done) {
    return Math.max(leastChunks, mean.chunksNeeded(done.count(), relError));
  }

  private Optional<PooledMean> mean(Measurements done) {
    return done.complete()
        .map(replicate::pool)
        .filter(mean -> Double.isFinite(mean.log10Value()) && Double.isFinite(mean.relError()));
  }
}
