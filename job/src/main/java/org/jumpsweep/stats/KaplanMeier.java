package org.jumpsweep.stats;

import java.util.OptionalLong;

/** Kaplan and Meier's quantiles of censored times, in one ascending pass and constant memory. */
public final class KaplanMeier {
  /** Lets a survival of exactly 1/2 count as 1/2 after rounding. One run in 10^9 weighs more. */
  private static final double ROUNDING = 1e-12;

  private final double[] levels;
  private final long[] quantiles;
  private int reached;
  private long atRisk;

  // Between two censorings the product telescopes, so rounding errors do not pile up.
  private double survivalAtCensoring = 1;
  private long atRiskAtCensoring;

  /** For this many times in all, and ascending levels above 0 and at most 1. */
  public KaplanMeier(long count, double... levels) {
    this.levels = levels.clone();
    this.quantiles = new long[levels.length];
    this.atRisk = count;
    this.atRiskAtCensoring = count;
  }

  /** Adds waits that ended at this time. Times ascend, and at one time the finished come first. */
  public void add(long time, long finished, long censored) {
    atRisk -= finished;
    double survival = survivalAtCensoring * atRisk / atRiskAtCensoring;
    while (reached < levels.length && survival <= 1 - levels[reached] + ROUNDING) {
      quantiles[reached++] = time;
    }
    if (censored > 0) {
      atRisk -= censored;
      survivalAtCensoring = survival;
      atRiskAtCensoring = atRisk;
    }
  }

  /** The first time by which the share at this index of the levels had finished, if any. */
  public OptionalLong quantile(int level) {
    return level < reached ? OptionalLong.of(quantiles[level]) : OptionalLong.empty();
  }
}
