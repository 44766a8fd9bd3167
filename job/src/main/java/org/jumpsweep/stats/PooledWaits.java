package org.jumpsweep.stats;

import java.io.Serializable;

/**
 * What the interval of a mean waiting time rests on.
 *
 * @param total all time spent, by finished and censored waits
 * @param relativeVariance of the time per finished wait; any value if none finished
 */
public record PooledWaits(long count, long finished, double total, double relativeVariance)
    implements Serializable {
  /** Fewer times than this say too little about their spread. */
  private static final int FEW = 5;

  /**
   * All time spent per finished wait: the mean, if none is censored. With none finished, only the
   * lower end is finite.
   *
   * <p>The mean of r exponential times is a gamma variable of shape r, which gives an exact, skewed
   * interval. Other times get the shape that matches the estimate's measured relative variance, so
   * that concentrated times get a narrow interval.
   *
   * @param normal the standard normal's quantile at the interval's upper end
   */
  public Interval ert(double normal) {
    if (finished == 0) {
      // At a smaller ERT, exponential waits hardly ever all stay unfinished.
      double lo = total / Quantiles.gamma(1, normal);
      return new Interval(Double.POSITIVE_INFINITY, lo, Double.POSITIVE_INFINITY);
    }
    return count < FEW
        ? gamma(atLeastExponential(), normal)
        : gamma(relativeVariance, student(normal));
  }

  /**
   * The same at a level far above 95 %, as many comparisons at once need. There Student's quantile
   * of a few times is vast, and would hide any difference. So the interval is cut to that of times
   * that are at least as spread as exponential ones, with the quantile widened only as at 95 %.
   *
   * <p>A gamma interval reaches less far down than up, so a sample that drew a few rare long times
   * would too often lie above one that drew none. The lower end is therefore at most the normal
   * interval's, as far as half of the mean.
   */
  public Interval ertAmongMany(double normal) {
    Interval measured = ert(normal);
    if (finished == 0 || count < FEW) {
      return measured;
    }
    Interval cut = gamma(atLeastExponential(), normal * student(Interval.Z) / Interval.Z);
    double normalLo = measured.value() * Math.max(0.5, 1 - normal * Math.sqrt(relativeVariance));
    double lo = Math.min(normalLo, Math.max(measured.lo(), cut.lo()));
    return new Interval(measured.value(), lo, Math.min(measured.hi(), cut.hi()));
  }

  private double atLeastExponential() {
    return Math.max(relativeVariance, 1.0 / finished);
  }

  /** The spread of skewed times is known about as well as that of half as many normal ones. */
  private double student(double normal) {
    return Quantiles.student((count + 1) / 2.0, normal);
  }

  private Interval gamma(double variance, double z) {
    double ert = total / finished;
    if (variance == 0) {
      return Interval.around(ert, 0);
    }
    double shape = 1 / variance;
    // Under heavy censoring the count of finished waits is Poisson; Jeffreys' half then applies.
    double corrected = shape + 0.5 * (count - finished) / count;
    return new Interval(
        ert,
        ert * shape / Quantiles.gamma(corrected, z),
        ert * shape / Quantiles.gamma(corrected, -z));
  }
}
