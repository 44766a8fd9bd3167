package org.jumpsweep.estimate;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jumpsweep.estimate.levels.Work;
import org.jumpsweep.kernel.Heartbeat;
import org.jumpsweep.theory.Log10;

/**
 * Repeats a measurement until its error is small enough and can be trusted.
 *
 * <p>Stopping as soon as the error looks small would favour samples that lack the rare large
 * values. So there is a least number of chunks, a skewed sample needs more, and a round aims beyond
 * the target, which keeps the looks at the data few.
 *
 * @param initialEvaluations what the measured time leaves out
 */
record Replicated(
    Method method, Replicate replicate, int initialEvaluations, EstimateRequest request)
    implements Estimator {
  private static final int FIRST_ROUND = 8;
  static final int LEAST_CHUNKS = 32;
  private static final int LARGEST_ROUND = 4096;
  private static final double CHUNKS_PER_SQUARED_SKEWNESS = 16;
  private static final double OVERSHOOT = 1.2;

  // A chunk's numbers. One that met its limit has the first alone.
  private static final int STEPS = 0;
  private static final int TIME = 1;
  private static final int SUCCESSES = 2;

  @Override
  public double[] compute(int index, Heartbeat heartbeat) {
    // With this share, the first round cannot overspend even if no chunk ends.
    Work work = new Work(request.maxSteps() / FIRST_ROUND, heartbeat);
    return replicate
        .measure(index, work)
        .map(pair -> new double[] {(double) work.steps(), pair[0], pair[1]})
        .orElseGet(() -> new double[] {(double) work.steps()});
  }

  @Override
  public int nextRound(List<double[]> chunks) {
    if (chunks.isEmpty()) {
      return FIRST_ROUND;
    }
    int done = chunks.size();
    double needed = ratio(chunks).map(ratio -> chunksNeeded(ratio, done)).orElse(0.0);
    if (needed <= done) {
      return 0;
    }
    double aim = done < LEAST_CHUNKS ? LEAST_CHUNKS : Math.min(4.0 * done, OVERSHOOT * needed);
    double steps = (double) steps(chunks);
    double affordable = (request.maxSteps() - steps) / (steps / done);
    return (int) Math.max(0, Math.min(LARGEST_ROUND, Math.min(Math.ceil(aim) - done, affordable)));
  }

  @Override
  public Estimate finish(List<double[]> chunks) {
    Optional<Ratio> ratio = ratio(chunks);
    if (ratio.isEmpty()) {
      return new Estimate(
          method, OptionalDouble.empty(), OptionalDouble.empty(), false, steps(chunks));
    }
    return new Estimate(
        method,
        OptionalDouble.of(log10Mean(ratio.get())),
        OptionalDouble.of(relError(ratio.get())),
        chunksNeeded(ratio.get(), chunks.size()) <= chunks.size(),
        steps(chunks));
  }

  private double chunksNeeded(Ratio ratio, int done) {
    double excess = relError(ratio) / request.relError();
    // An error this far below the target may be rounding alone, whose shape says nothing.
    double skewness = excess < 1e-3 ? 0 : ratio.skewness();
    double forShape = CHUNKS_PER_SQUARED_SKEWNESS * skewness * skewness;
    return Math.max(LEAST_CHUNKS, Math.max(forShape, done * excess * excess));
  }

  private double log10Mean(Ratio ratio) {
    return Log10.sum(ratio.log10Value(), Log10.of(initialEvaluations));
  }

  private double relError(Ratio ratio) {
    return ratio.relError() * Log10.value(ratio.log10Value() - log10Mean(ratio));
  }

  /** Empty if a chunk was cut off: the others are the short ones, and would bias the result. */
  private static Optional<Ratio> ratio(List<double[]> chunks) {
    if (chunks.size() < 2 || chunks.stream().anyMatch(chunk -> chunk.length <= TIME)) {
      return Optional.empty();
    }
    List<double[]> pairs =
        chunks.stream().map(chunk -> new double[] {chunk[TIME], chunk[SUCCESSES]}).toList();
    return Optional.of(Ratio.of(pairs)).filter(ratio -> Double.isFinite(ratio.log10Value()));
  }

  private static long steps(List<double[]> chunks) {
    double steps = 0;
    for (double[] chunk : chunks) {
      steps += chunk[STEPS];
    }
    return (long) steps;
  }
}
