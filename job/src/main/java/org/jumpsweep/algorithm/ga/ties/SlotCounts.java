package org.jumpsweep.algorithm.ga.ties;

import java.util.Arrays;
import org.jumpsweep.algorithm.ga.population.BitRows;

/**
 * For each column of a population's rows, how many of the μ rows have their bit set there. A
 * count's binary digits lie in different words, so that 64 counts are read or changed at once.
 */
final class SlotCounts {
  private final BitRows rows;
  private final int digits;

  /** The digits of the counts of each word in turn, lowest first. */
  private long[] counts = new long[0];

  private long total;
  private long labelling = -1;

  SlotCounts(BitRows rows) {
    this.rows = rows;
    digits = digits(rows.mu);
  }

  static int digits(int mu) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(mu);
  }

  /** Counts anew if the columns have been relabelled. */
  void readNewLabels() {
    if (labelling == rows.labelling()) {
      return;
    }
    labelling = rows.labelling();
    if (counts.length < rows.words() * digits) {
      counts = new long[rows.words() * digits];
    }
    Arrays.fill(counts, 0, rows.words() * digits, 0);
    total = 0;
    for (int x = 0; x < rows.mu; x++) {
      long[] row = rows.row(x);
      for (int w = 0; w < rows.words(); w++) {
        change(w, 0, row[w]);
      }
    }
  }

  /** Follows a replacement, after which row μ is that of the individual that has left. */
  void replaced(int individual) {
    if (labelling == rows.labelling()) {
      long[] before = rows.row(rows.mu);
      long[] after = rows.row(individual);
      for (int w = 0; w < rows.words(); w++) {
        change(w, before[w], after[w]);
      }
    }
  }

  /**
   * A count that rises carries past digits that become 0, and one that falls past those that become
   * 1.
   */
  private void change(int word, long before, long after) {
    total += Long.bitCount(after) - Long.bitCount(before);
    long carry = before ^ after;
    for (int i = word * digits; i < (word + 1) * digits; i++) {
      counts[i] ^= carry;
      carry &= counts[i] ^ after;
    }
  }

  /** The columns of a word that have this count. */
  long withCount(int word, int count) {
    long columns = -1;
    for (int digit = 0; digit < digits; digit++) {
      columns &= counts[word * digits + digit] ^ ((count >>> digit & 1) - 1L);
    }
    return columns;
  }

  /** The sum of a row's distances to the μ rows: a set bit differs from μ − count of them. */
  long distanceSum(long[] row) {
    long sum = total;
    for (int w = 0; w < rows.words(); w++) {
      sum += (long) rows.mu * Long.bitCount(row[w]);
      for (int digit = 0; digit < digits; digit++) {
        sum -= (long) Long.bitCount(row[w] & counts[w * digits + digit]) << (digit + 1);
      }
    }
    return sum;
  }
}
