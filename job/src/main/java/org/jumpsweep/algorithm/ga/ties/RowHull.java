package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jumpsweep.algorithm.ga.population.BitRows;
import org.jumpsweep.kernel.RandomStream;

/**
 * Convex hull maximisation on rows. An individual takes with it the positions in which it alone,
 * among the μ + 1, has its bit value. So one with the fewest such positions leaves.
 */
final class RowHull extends TieBreaker {
  private final BitRows rows;
  private final SlotCounts counts;
  private final Scores scores;

  RowHull(BitRows rows, FitnessBuckets buckets, RandomStream random) {
    super(buckets, random);
    this.rows = rows;
    counts = new SlotCounts(rows);
    scores = new Scores(mu + 1);
  }

  @Override
  int leaver(int parent, int mate) {
    if (candidates() == 1) {
      return candidate(0);
    }
    counts.readNewLabels();
    int size = buckets.ties();
    long[] alone = scores.values;
    Arrays.fill(alone, 0, size, 0);
    alone[size] = rows.unlabelledFlips();
    for (int w = 0; w < rows.words(); w++) {
      long offspring = rows.row(mu)[w];
      alone[size] +=
          Long.bitCount(
              (offspring & counts.withCount(w, 0)) | (~offspring & counts.withCount(w, mu)));
      // Whoever else is alone in a column differs there from the offspring.
      long columns =
          (~offspring & counts.withCount(w, 1)) | (offspring & counts.withCount(w, mu - 1));
      for (int i = 0; columns != 0 && i < size; i++) {
        alone[i] += Long.bitCount((rows.row(buckets.leastFit(i))[w] ^ offspring) & columns);
      }
    }
    return candidate(scores.anyLeast(candidates(), random));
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
