package org.jumpsweep.estimate.chunks;

import java.util.List;
import org.jumpsweep.stats.Log10;

/**
 * An expected runtime from two or more independent chunks.
 *
 * @param relError the relative standard error
 * @param skewness of the chunks' contributions to the error
 */
public record PooledMean(double log10Value, double relError, double skewness) {
  private static final double CHUNKS_PER_SQUARED_SKEWNESS = 16;

  /** A chunk's residual is by how much it moves the value, as a share of the value. */
  public static PooledMean of(double log10Value, double[] residuals) {
    double squares = 0;
    double cubes = 0;
    for (double residual : residuals) {
      squares += residual * residual;
      cubes += residual * residual * residual;
    }
    double count = residuals.length;
    double skewness = squares == 0 ? 0 : cubes / squares * Math.sqrt(count / squares);
    return new PooledMean(log10Value, Math.sqrt(squares * count / (count - 1)), skewness);
  }

  /**
   * All time divided by all successes, with the error of the delta method. A chunk is log10 of its
   * time, and of the successes in it.
   */
  public static PooledMean ofRatio(List<double[]> chunks) {
    double time = Log10.sum(chunks.stream().mapToDouble(chunk -> chunk[0]).toArray());
    double successes = Log10.sum(chunks.stream().mapToDouble(chunk -> chunk[1]).toArray());
    double[] residuals =
        chunks.stream()
            .mapToDouble(chunk -> Log10.value(chunk[0] - time) - Log10.value(chunk[1] - successes))
            .toArray();
    return of(time - successes, residuals);
  }

  /** With a known number of evaluations added. */
  public PooledMean plus(int evaluations) {
    double sum = Log10.sum(log10Value, Log10.of(evaluations));
    return new PooledMean(sum, relError * Log10.value(log10Value - sum), skewness);
  }

  /** With an independent error that is not skewed. */
  public PooledMean withFurtherError(double further) {
    double total = StrictMath.hypot(relError, further);
    double share = total == 0 ? 0 : relError / total;
    return new PooledMean(log10Value, total, skewness * share * share * share);
  }

  /**
   * How many chunks it takes to reach an error, if this is from {@code done} of them. A skewed
   * sample needs more, since its error looks smallest just when it lacks its rare large values.
   */
  public double chunksNeeded(int done, double target) {
    double excess = relError / target;
    // An error this far below the target may be rounding alone, whose shape says nothing.
    double forShape = excess < 1e-3 ? 0 : CHUNKS_PER_SQUARED_SKEWNESS * skewness * skewness;
    return Math.max(forShape, done * excess * excess);
  }
}
