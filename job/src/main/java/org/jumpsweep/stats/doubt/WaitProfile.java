package org.jumpsweep.stats.doubt;

import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.commons.math3.special.Beta;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.WaitingTimes;

/**
 * Waiting times, some of them censored, as exact sums and as a histogram with 32 bins to each
 * doubling. The histogram shows whether the chance to finish changes with the time waited.
 */
public final class WaitProfile {
  /** Fewer finished waits say nothing of how that chance changes, and are too few to fit. */
  public static final int MIN_FINISHED = 5;

  /** With a larger share cut off, the test of the rate has too little power to vouch for them. */
  public static final double MOST_CENSORED = 0.1;

  private static final int BINS_PER_DOUBLING_LOG2 = 5;

  /** The stretches that are tested start at these shares of the budget, and end with it. */
  private static final double[] STRETCH_STARTS = {1.0 / 16, 1.0 / 4, 1.0 / 2, 3.0 / 4, 7.0 / 8};

  private static final double SIGNIFICANCE = 0.02;

  /** In standard errors. A smaller shift of the mean mostly stays within its interval. */
  private static final double HARMLESS_SHIFT = 1.3;

  private static final class TimeBin {
    long least = Long.MAX_VALUE;
    long finished;
    long censored;
    double sum;

    long count() {
      return finished + censored;
    }
  }

  private final WaitingTimes sums = new WaitingTimes();

  /** By the time at which a bin starts. */
  private final NavigableMap<Long, TimeBin> bins = new TreeMap<>();

  /** Adds waits that ended at this time, in any order: some finished, the others were cut off. */
  public void add(long time, long finished, long censored) {
    sums.add(time, finished, censored);
    TimeBin bin = bins.computeIfAbsent(binStart(time), start -> new TimeBin());
    bin.least = Math.min(bin.least, time);
    bin.finished += finished;
    bin.censored += censored;
    bin.sum += (double) time * (finished + censored);
  }

  private static long binStart(long time) {
    return time & -Math.max(1, Long.highestOneBit(time) >> BINS_PER_DOUBLING_LOG2);
  }

  public WaitingTimes sums() {
    return sums;
  }

  /**
   * A lower 97.5 % confidence limit of the mean that holds for every distribution and any
   * censoring.
   *
   * <p>If the mean is at most m, then for any stake s from 0 to 1 the product of 1 − s + s·time/m
   * over all waits has an expectation of at most 1. So has its average over several stakes, which
   * by Markov's inequality reaches 40 with a chance of at most 2.5 %. The limit is the largest m at
   * which it does. Cutting a wait off, or rounding it down, can only lower the limit.
   */
  public double meanLo() {
    TimeBin[] ascending = bins.values().toArray(TimeBin[]::new);
    double ruledOut = 0;
    double possible = bins.isEmpty() ? 0 : bins.lastEntry().getValue().least;
    while (possible - ruledOut > 1e-4 * possible && possible > 1e-3) {
      double mean = (ruledOut + possible) / 2;
      if (averageProduct(ascending, mean) >= 40) {
        ruledOut = mean;
      } else {
        possible = mean;
      }
    }
    return ruledOut;
  }

  private double averageProduct(TimeBin[] ascending, double mean) {
    // The best stake for exponential times is about 3/√count; heavier tails need smaller ones.
    int stakes = 1 + (int) (StrictMath.log((double) sums.count()) / StrictMath.log(4));
    double total = 0;
    for (int i = 0; i < stakes; i++) {
      double stake = Math.scalb(1.0, -i);
      double product = 1;
      double log = 0;
      for (TimeBin bin : ascending) {
        double factor = 1 - stake + stake * bin.least / mean;
        // A logarithm is slow, so it is taken only where the product could leave a double's range.
        if (bin.count() > 8 || product > 1e100 || product < 1e-100) {
          log += bin.count() * StrictMath.log(factor);
        } else {
          for (int wait = 0; wait < bin.count(); wait++) {
            product *= factor;
          }
        }
      }
      total += StrictMath.exp(log + StrictMath.log(product));
    }
    return total / stakes;
  }

  /**
   * Whether the time spent per finished wait may be far from the mean. It is the mean if a wait
   * that was cut off would have gone on to finish at the average rate seen. That is doubted if over
   * a tenth was cut off, if too few finished to tell, or if the rate in a last stretch before the
   * budget differs from the average, both significantly and by enough to matter beside the sampling
   * error.
   */
  public boolean isBiasedByCensoring() {
    if (sums.finished() == sums.count()) {
      return false;
    }
    if (sums.finished() < Math.max(MIN_FINISHED, (1 - MOST_CENSORED) * sums.count())) {
      return true;
    }
    double budget = (double) medianCutOff();
    for (double share : STRETCH_STARTS) {
      if (rateDiffersFrom(binStart((long) (share * budget)))) {
        return true;
      }
    }
    return false;
  }

  /** How many finished at this time, which is below 64. */
  long finishedAt(long time) {
    TimeBin bin = bins.get(time);
    return bin == null ? 0 : bin.finished;
  }

  /** The budget, where all waits have the same. */
  long medianCutOff() {
    long toPass = (sums.count() - sums.finished() + 1) / 2;
    for (var entry : bins.entrySet()) {
      toPass -= entry.getValue().censored;
      if (toPass <= 0) {
        return entry.getKey();
      }
    }
    throw new IllegalStateException("No wait is censored");
  }

  private boolean rateDiffersFrom(long start) {
    double timeInStretch = 0;
    long finishedInStretch = 0;
    for (TimeBin bin : bins.tailMap(start).values()) {
      timeInStretch += bin.sum - (double) start * bin.count();
      finishedInStretch += bin.finished;
    }
    Interval ert = sums.ert();
    long finished = sums.finished();
    // At a constant rate, a finish falls into the stretch with the stretch's share of all time.
    double chance = Math.min(1, timeInStretch / (ert.value() * finished));
    double pValue =
        Math.min(
            chanceOfAtLeast(finishedInStretch, finished, chance),
            chanceOfAtLeast(finished - finishedInStretch, finished, 1 - chance));
    double censoredShare = 1 - (double) finished / sums.count();
    double shift = censoredShare * Math.abs(timeInStretch / finishedInStretch - ert.value());
    return pValue < SIGNIFICANCE && shift > HARMLESS_SHIFT * ert.value() * sums.relativeError();
  }

  /** The binomial distribution's upper tail. */
  private static double chanceOfAtLeast(long successes, long trials, double chance) {
    return successes == 0
        ? 1
        : Beta.regularizedBeta(chance, (double) successes, trials - successes + 1.0);
  }
}
