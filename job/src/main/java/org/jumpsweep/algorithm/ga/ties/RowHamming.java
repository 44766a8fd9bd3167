package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.population.BitRows;

/** The member of W with the least sum of Hamming distances to the other μ leaves, on rows. */
final class RowHamming extends TieBreaker {
  private final BitRows rows;
  private final SlotCounts counts;

  /** Room for the members of W that have the least sum. */
  private final int[] closest;

  /** By member of W: the sum of its distances to the μ individuals. */
  private final long[] sums;

  RowHamming(BitRows rows, FitnessBuckets buckets, RandomStream random) {
    super(buckets, random);
    this.rows = rows;
    counts = new SlotCounts(rows);
    closest = new int[mu + 1];
    sums = new long[mu];
  }

  @Override
  void meetLeastFit() {
    counts.readNewLabels();
    for (int i = 0; i < buckets.ties(); i++) {
      int x = buckets.leastFit(i);
      sums[x] = counts.distanceSum(rows.row(x));
    }
  }

  @Override
  int leaver(int parent, int mate) {
    int unlabelled = rows.unlabelledFlips();
    long offspringSum = Long.MAX_VALUE;
    int count = 0;
    if (offspringTies) {
      counts.readNewLabels();
      offspringSum = counts.distanceSum(rows.row(mu)) + (long) mu * unlabelled;
      closest[count++] = OFFSPRING;
    }
    long least = offspringSum;
    for (int i = 0; i < buckets.ties(); i++) {
      int x = buckets.leastFit(i);
      // The distance to the offspring only adds to a sum, so most are ruled out without it.
      if (sums[x] <= least) {
        long sum = sums[x] + rows.hammingDistance(x, mu) + unlabelled;
        count = sum < least ? 0 : count;
        if (sum <= least) {
          least = sum;
          closest[count++] = x;
        }
      }
    }
    int leaver = closest[count == 1 ? 0 : random.nextInt(count)];
    if (leaver != OFFSPRING) {
      sums[leaver] = offspringSum - replaceInSums(leaver);
    }
    return leaver;
  }

  /**
   * Returns the distance between the leaver and the offspring. In each position in which they
   * differ, a sum rises by 1 if its individual agrees with the leaver, and otherwise falls by 1.
   */
  private int replaceInSums(int leaver) {
    int size = buckets.ties();
    int unlabelled = rows.unlabelledFlips();
    int distance = unlabelled;
    for (int w = 0; w < rows.words(); w++) {
      long offspring = rows.row(mu)[w];
      long differing = offspring ^ rows.row(leaver)[w];
      int positions = Long.bitCount(differing);
      distance += positions;
      for (int i = 0; differing != 0 && i < size; i++) {
        int x = buckets.leastFit(i);
        sums[x] += 2L * Long.bitCount((rows.row(x)[w] ^ offspring) & differing) - positions;
      }
    }
    for (int i = 0; unlabelled > 0 && i < size; i++) {
      sums[buckets.leastFit(i)] += unlabelled;
    }
    return distance;
  }

  @Override
  void entered(int individual) {
    counts.replaced(individual);
  }

  @Override
  public long cost() {
    return (buckets.ties() + 30L) * (rows.words() + 2);
  }
}
