package org.jumpsweep.theory;

import java.util.Arrays;

/**
 * A population up to the order of positions: how many columns there are of each pattern, where bit
 * i of a pattern says that individual i holds a zero.
 */
final class ColumnCounts {
  /** By pattern, of which there are 2^μ. */
  final int[] counts;

  ColumnCounts(int[] counts) {
    this.counts = counts;
  }

  int zerosOf(int individual) {
    int zeros = 0;
    for (int pattern = 0; pattern < counts.length; pattern++) {
      zeros += (pattern >> individual & 1) * counts[pattern];
    }
    return zeros;
  }

  /** With an individual replaced by one that has {@code zeros[p]} zeros in pattern p. */
  ColumnCounts replace(int individual, int[] zeros) {
    int[] next = new int[counts.length];
    for (int pattern = 0; pattern < counts.length; pattern++) {
      next[pattern | 1 << individual] += zeros[pattern];
      next[pattern & ~(1 << individual)] += counts[pattern] - zeros[pattern];
    }
    return new ColumnCounts(next);
  }

  /** The same for all orders of the individuals, given as their permutations of the patterns. */
  ColumnCounts canonical(int[][] orders) {
    int[] best = orders[0];
    for (int[] order : orders) {
      int i = 1;
      while (i < counts.length && counts[order[i]] == counts[best[i]]) {
        i++;
      }
      if (i < counts.length && counts[order[i]] > counts[best[i]]) {
        best = order;
      }
    }
    return new ColumnCounts(Arrays.stream(best).map(pattern -> counts[pattern]).toArray());
  }

  /** The μ! arguments for {@link #canonical}. */
  static int[][] orders(int mu) {
    if (mu == 0) {
      return new int[][] {{0}};
    }
    int[][] fewer = orders(mu - 1);
    int[][] orders = new int[fewer.length * mu][1 << mu];
    int half = 1 << (mu - 1);
    for (int i = 0; i < orders.length; i++) {
      int place = i % mu;
      for (int pattern = 0; pattern < half; pattern++) {
        int image = fewer[i / mu][pattern];
        int opened = (image >> place << (place + 1)) | (image & ((1 << place) - 1));
        orders[i][pattern] = opened;
        orders[i][half + pattern] = opened | 1 << place;
      }
    }
    return orders;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ColumnCounts columns && Arrays.equals(counts, columns.counts);
  }

  @Override
  public int hashCode() {
    int hash = 0;
    for (int count : counts) {
      // Counts are small and sum to n, so the usual factor 31 would collide often.
      hash = hash * 0x9e3779b1 + count;
    }
    return hash;
  }
}
