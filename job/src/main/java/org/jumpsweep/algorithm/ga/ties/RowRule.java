package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.algorithm.ga.population.BitRows;

/**
 * A rule on rows that scores W by the columns' counts: how many of the μ rows have their bit set
 * there. A count's binary digits lie in different words, so 64 counts are read or changed at once.
 */
abstract class RowRule extends TieBreaker {
  final BitRows population;
  final long[][] rows;
  final Scores scores = new Scores(mu + 1);
  private final int digits;

  /** The digits of the counts of each word in turn, lowest first. */
  private long[] counts = new long[0];

  private long total;
  private long labelling = -1;

  RowRule(BitRows population, FitnessBuckets buckets) {
    super(buckets, population.random);
    this.population = population;
    rows = population.rows;
    digits = digits(mu);
  }

  static int digits(int mu) {
    return Integer.SIZE - Integer.numberOfLeadingZeros(mu);
  }

  final boolean isRelabelled() {
    return labelling != population.labelling;
  }

  /** Counts anew if the columns have been relabelled. */
  final void readNewLabels() {
    if (isRelabelled()) {
      labelling = population.labelling;
      counts = new long[population.words * digits];
      total = 0;
      for (int x = 0; x < mu; x++) {
        for (int w = 0; w < population.words; w++) {
          change(w, 0, rows[x][w]);
        }
      }
    }
  }

  @Override
  void entered(int individual) {
    for (int w = 0; !isRelabelled() && w < population.words; w++) {
      change(w, rows[mu][w], rows[individual][w]);
    }
  }

  @Override
  public final long cost() {
    return (buckets.ties() + 30L) * (population.words + 2);
  }

  /** A count that rises carries past digits that become 0, and one that falls past 1s. */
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
    for (int w = 0; w < population.words; w++) {
      sum += (long) mu * Long.bitCount(row[w]);
      for (int digit = 0; digit < digits; digit++) {
        sum -= (long) Long.bitCount(row[w] & counts[w * digits + digit]) << (digit + 1);
      }
    }
    return sum;
  }
}
