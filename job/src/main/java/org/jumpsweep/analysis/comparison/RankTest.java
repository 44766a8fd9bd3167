package org.jumpsweep.analysis.comparison;

import org.apache.commons.math3.special.Erf;
import org.jumpsweep.stats.SortedWaits;
import org.jumpsweep.stats.SortedWaits.Endings;

/**
 * The two-sided Mann-Whitney test of a cell's runs against another's, with ties, and in Gehan's
 * form where runs are unfinished. It takes one pass over ascending times.
 *
 * <p>The statistic counts the pairs of runs in which the cell's is known to be slower, less those
 * in which it is known to be faster. Up to the first time at which a run is cut off, both cells are
 * watched alike, whatever their budgets. So if they have one distribution, every way to deal out
 * the ranks is equally likely, with all later runs tied in the last place. Mostly no pair is
 * decided after that time. Where some are, because a cell has several budgets, Breslow's variance
 * applies.
 */
final class RankTest {
  /** The normal approximation needs each cell to expect this many finished runs. */
  static final double FEW_EXPECTED = 5;

  private final RankPermutations permutations;
  private final double pairs;
  private long going;
  private long otherGoing;
  private boolean hasCutOff;
  private double statistic;
  private double statisticToCutOff;
  private double breslowVariance;
  private double expected;
  private double otherExpected;
  private boolean isDecidedAfterCutOff;

  private RankTest(long runs, long otherRuns) {
    permutations = new RankPermutations(runs, otherRuns);
    pairs = (double) runs * otherRuns;
    going = runs;
    otherGoing = otherRuns;
  }

  /** The test of these packed waits against the others. It sorts both in place. */
  static RankTest of(long[] waits, long[] otherWaits) {
    RankTest test = new RankTest(waits.length, otherWaits.length);
    SortedWaits own = new SortedWaits(waits);
    SortedWaits other = new SortedWaits(otherWaits);
    while (own.hasNext() || other.hasNext()) {
      long time = Math.min(own.nextTime(), other.nextTime());
      test.add(own.take(time), other.take(time));
    }
    return test;
  }

  /** Adds the next time at which a run of either cell ended. */
  private void add(Endings own, Endings other) {
    double finished = (double) (own.finished() + other.finished());
    if (finished > 0 && going > 0 && otherGoing > 0) {
      double all = (double) (going + otherGoing);
      statistic += (double) other.finished() * going - (double) own.finished() * otherGoing;
      breslowVariance += finished * going * otherGoing * (all - finished) / (all - 1);
      expected += finished * going / all;
      otherExpected += finished * otherGoing / all;
      isDecidedAfterCutOff |= hasCutOff;
    }
    if (!hasCutOff) {
      permutations.addTie(own.finished(), other.finished());
      statisticToCutOff = statistic;
    }
    hasCutOff |= own.cutOff() + other.cutOff() > 0;
    going -= own.finished() + own.cutOff();
    otherGoing -= other.finished() + other.cutOff();
  }

  double pValue() {
    return usesAllTimes()
        ? normalPValue(statistic, breslowVariance)
        : permutations.pValue(statisticToCutOff);
  }

  /** The share of pairs in which the cell's run is slower. An undecided pair counts half. */
  double shareSlower() {
    return (1 + (usesAllTimes() ? statistic : statisticToCutOff) / pairs) / 2;
  }

  private boolean usesAllTimes() {
    return isDecidedAfterCutOff && Math.min(expected, otherExpected) >= FEW_EXPECTED;
  }

  /** Without ties the statistic moves in steps of 2, so its continuity correction is 1. */
  static double normalPValue(double statistic, double variance) {
    double distance = Math.abs(statistic) - 1;
    return distance <= 0 ? 1 : Erf.erfc(distance / Math.sqrt(2 * variance));
  }
}
