package org.jumpsweep.stats;

import java.math.BigInteger;
import java.util.OptionalDouble;

/**
 * Exact sums over waiting times, some of them censored. They are integers of any size, so they
 * neither overflow nor depend on the order in which times are added.
 */
public final class WaitingTimes {
  /** Fewer times than this say too little about their spread. */
  private static final int FEW = 5;

  private long count;
  private long finished;
  private BigInteger sum = BigInteger.ZERO;
  private BigInteger sumFinished = BigInteger.ZERO;
  private BigInteger sumOfSquares = BigInteger.ZERO;

  /** Adds waits that ended at this time: some finished there, the others were cut off. */
  public void add(long time, long finishedThere, long censoredThere) {
    BigInteger value = BigInteger.valueOf(time);
    BigInteger total = value.multiply(BigInteger.valueOf(finishedThere + censoredThere));
    count += finishedThere + censoredThere;
    finished += finishedThere;
    sum = sum.add(total);
    sumFinished = sumFinished.add(value.multiply(BigInteger.valueOf(finishedThere)));
    sumOfSquares = sumOfSquares.add(total.multiply(value));
  }

  public long count() {
    return count;
  }

  public long finished() {
    return finished;
  }

  /** All time spent, by finished and censored waits. */
  public double total() {
    return sum.doubleValue();
  }

  /** The standard error of {@link #ert} as a share of it; NaN if no wait finished. */
  public double relativeError() {
    return finished == 0 ? Double.NaN : Math.sqrt(relativeVariance());
  }

  private double relativeVariance() {
    double total = total();
    return count < 2 || total == 0
        ? 0
        : residualSquares() / (total * total) * count / (count - 1.0);
  }

  /** The sample standard deviation; empty if a time is censored or there is only one. */
  public OptionalDouble sd() {
    return count < 2 || finished < count
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.sqrt(residualSquares() / (count - 1.0)));
  }

  /**
   * All time spent per finished wait: the mean, if none is censored. With none finished, only the
   * lower end is finite.
   *
   * <p>The mean of r exponential times is a gamma variable of shape r, which gives an exact, skewed
   * interval. Other times get the shape that matches the estimate's measured relative variance, so
   * that concentrated times get a narrow interval.
   */
  public Interval ert() {
    double total = total();
    if (finished == 0) {
      // At a smaller ERT, exponential waits all stay unfinished with chance below 2.5 %.
      double lo = total / Quantiles.gamma(1, Interval.Z);
      return new Interval(Double.POSITIVE_INFINITY, lo, Double.POSITIVE_INFINITY);
    }
    double ert = total / finished;
    double variance = relativeVariance();
    double z = Interval.Z;
    if (count < FEW) {
      variance = Math.max(variance, 1.0 / finished);
    } else {
      // The spread of skewed times is known about as well as that of half as many normal ones.
      z = Quantiles.student((count + 1) / 2.0);
    }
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

  /** The sum of (time − ERT · [finished])², with the subtraction done in integers. */
  private double residualSquares() {
    BigInteger scaled =
        sumOfSquares
            .multiply(BigInteger.valueOf(finished))
            .add(sum.multiply(sum.subtract(sumFinished.shiftLeft(1))));
    return scaled.doubleValue() / finished;
  }
}
