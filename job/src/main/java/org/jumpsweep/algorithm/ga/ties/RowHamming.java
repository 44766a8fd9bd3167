package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jumpsweep.algorithm.ga.population.BitRows;

/**
 * The member of W with the least sum of Hamming distances to the other μ leaves, on rows. The sums
 * count the distance to the spare row as well, which is the last to have left until the next
 * offspring takes it over. So one pass over W, in the positions where those two differ, updates
 * them.
 */
final class RowHamming extends RowRule {
  // By index in W: a member's row, and the sum of its distances to the μ individuals and the spare.
  private final long[][] members = new long[mu][];
  private final long[] sums = scores.values;

  private long[] spare = new long[0];
  private int chosen;

  RowHamming(BitRows population, FitnessBuckets buckets) {
    super(population, buckets);
  }

  /** Computes the sums anew, with the present offspring as the spare row. */
  @Override
  void meetLeastFit() {
    readNewLabels();
    spare = Arrays.copyOf(rows[mu], population.words);
    for (int i = 0; i < buckets.ties(); i++) {
      int x = buckets.leastFit(i);
      members[i] = rows[x];
      sums[i] = distanceSum(members[i]) + population.hammingDistance(x, mu);
    }
  }

  @Override
  int leaver(int parent, int mate) {
    if (isRelabelled()) {
      meetLeastFit();
    }
    int size = buckets.ties();
    long[] offspring = rows[mu];
    for (int w = 0; w < spare.length; w++) {
      changeSpare(w, offspring[w], size);
    }
    if (offspringTies) {
      // An unlabelled flip adds μ to this sum, and 1 to each of the others, which leave it out.
      sums[size] = distanceSum(offspring) + (mu - 1L) * population.unlabelledFlips();
    }
    chosen = scores.anyLeast(candidates(), random);
    int leaver = candidate(chosen);
    if (leaver != OFFSPRING) {
      System.arraycopy(members[chosen], 0, spare, 0, spare.length);
    }
    return leaver;
  }

  /** Where the spare changes, a sum rises by 1 if its member had agreed, and else falls by 1. */
  private void changeSpare(int word, long bits, int size) {
    long changed = spare[word] ^ bits;
    if (changed != 0) {
      spare[word] = bits;
      int positions = Long.bitCount(changed);
      for (int i = 0; i < size; i++) {
        sums[i] += 2L * Long.bitCount((members[i][word] ^ bits) & changed) - positions;
      }
    }
  }

  @Override
  void entered(int individual) {
    super.entered(individual);
    int last = buckets.ties() - 1;
    int unlabelled = population.unlabelledFlips();
    // The offspring takes the leaver's index if it ties, and otherwise the last of W does.
    members[chosen] = offspringTies ? rows[individual] : members[last];
    sums[chosen] = sums[offspringTies ? last + 1 : last];
    for (int i = 0; unlabelled > 0 && i <= last; i++) {
      sums[i] += unlabelled;
    }
  }
}
