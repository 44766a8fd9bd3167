package org.jumpsweep.analysis.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.distribution.HypergeometricDistribution;

/**
 * The distribution of {@link RankTest}'s statistic if the ranks are dealt out to two cells at
 * random. The runs that are never added are the unfinished ones, and tie in the last place.
 */
final class RankPermutations {
  /** Counting takes about the square of {@link #size} steps: a millisecond at this limit. */
  private static final int MAX_SIZE_TO_COUNT = 1000;

  private final long ownRuns;
  private final long all;
  private final long smaller;
  private long finished;
  private long ownFinished;

  /** The sum over all runs of (runs before it − runs after it)². */
  private double squares;

  /** How many runs share each rank; complete only while there are few enough to count. */
  private final List<Integer> ties = new ArrayList<>();

  RankPermutations(long runs, long otherRuns) {
    ownRuns = runs;
    all = runs + otherRuns;
    smaller = Math.min(runs, otherRuns);
  }

  /** Adds the runs of each cell that finished at the next time. */
  void addTie(long own, long other) {
    long tied = own + other;
    squares += (double) tied * (all - finished) * (all - finished - tied);
    finished += tied;
    ownFinished += own;
    if (tied > 0 && size() <= MAX_SIZE_TO_COUNT) {
      ties.add((int) tied);
    }
  }

  private long size() {
    return finished * Math.min(smaller, finished);
  }

  /** The chance of a statistic at least this far from 0. */
  double pValue(double statistic) {
    if (size() <= MAX_SIZE_TO_COUNT) {
      return Math.min(1, counted(Math.abs(statistic)));
    }
    if (2 * finished < all && (double) smaller * finished / all < RankTest.FEW_EXPECTED) {
      return Math.min(1, byNumberFinished());
    }
    double variance = (double) smaller * (all - smaller) / all / (all - 1) * squares;
    return RankTest.normalPValue(statistic, variance);
  }

  /**
   * The exact chance. A run's lead is twice the number of finished runs after it plus the number in
   * its tie. If the smaller cell has j finished runs, the statistic is, up to its sign, smaller ·
   * finished − j · unfinished − the sum of their leads.
   */
  private double counted(double distance) {
    int most = (int) Math.min(smaller, finished);
    int widest = 2 * (int) finished;
    // By j and by sum, in how many ways j finished runs have leads with that sum.
    double[][] ways = new double[most + 1][];
    Arrays.setAll(ways, j -> new double[j * widest + 1]);
    ways[0][0] = 1;
    int after = (int) finished;
    for (int tied : ties) {
      after -= tied;
      for (int run = 0; run < tied; run++) {
        addRun(ways, 2 * after + tied);
      }
    }
    double chance = 0;
    for (int j = 0; j <= most; j++) {
      double asFar = 0;
      for (int sum = 0; sum < ways[j].length; sum++) {
        long statistic = smaller * finished - j * (all - finished) - sum;
        asFar += Math.abs(statistic) >= distance ? ways[j][sum] : 0;
      }
      chance += chanceOfFinished(j) * asFar / Arrays.stream(ways[j]).sum();
    }
    return chance;
  }

  /** The chance that the smaller cell has this number of finished runs. */
  private double chanceOfFinished(int number) {
    // Where it is certain, Commons Math gives NaN if one cell has under a tenth of the runs.
    if (finished == 0 || finished == all) {
      return number == Math.min(smaller, finished) ? 1 : 0;
    }
    return numberFinished().probability(number);
  }

  private static void addRun(double[][] ways, int lead) {
    for (int j = ways.length - 1; j > 0; j--) {
      for (int sum = 0; sum < ways[j - 1].length; sum++) {
        ways[j][sum + lead] += ways[j - 1][sum];
      }
    }
  }

  /**
   * Where a cell expects few finished runs, their number all but decides the statistic, and is far
   * from normal. Fisher's exact test takes that number alone.
   */
  private double byNumberFinished() {
    long seen = ownRuns == smaller ? ownFinished : finished - ownFinished;
    double mirrored = 2.0 * smaller * finished / all - seen;
    HypergeometricDistribution number = numberFinished();
    return number.cumulativeProbability((int) Math.floor(Math.min((double) seen, mirrored)))
        + number.upperCumulativeProbability((int) Math.ceil(Math.max((double) seen, mirrored)));
  }

  /** In the smaller cell. Nothing is sampled, so the distribution gets no generator. */
  private HypergeometricDistribution numberFinished() {
    return new HypergeometricDistribution(
        null, Math.toIntExact(all), (int) finished, (int) smaller);
  }
}
