package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jumpsweep.algorithm.ga.population.BitRows;

/**
 * Convex hull maximisation on rows. An individual takes with it the positions in which it alone,
 * among the μ + 1, has its bit value. So one with the fewest such positions leaves.
 */
final class RowHull extends RowRule {
  RowHull(BitRows population, FitnessBuckets buckets) {
    super(population, buckets);
  }

  @Override
  int leaver(int parent, int mate) {
    if (candidates() == 1) {
      return candidate(0);
    }
    readNewLabels();
    int size = buckets.ties();
    long[] alone = scores.values;
    Arrays.fill(alone, 0, size, 0);
    alone[size] = population.unlabelledFlips();
    for (int w = 0; w < population.words; w++) {
      long offspring = rows[mu][w];
      long unmatched = (offspring & withCount(w, 0)) | (~offspring & withCount(w, mu));
      alone[size] += Long.bitCount(unmatched);
      // Whoever else is alone in a column differs there from the offspring.
      long columns = (~offspring & withCount(w, 1)) | (offspring & withCount(w, mu - 1));
      for (int i = 0; columns != 0 && i < size; i++) {
        alone[i] += Long.bitCount((rows[buckets.leastFit(i)][w] ^ offspring) & columns);
      }
    }
    return candidate(scores.anyLeast(candidates(), random));
  }
}
