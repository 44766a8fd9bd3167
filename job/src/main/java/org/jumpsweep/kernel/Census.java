package org.jumpsweep.kernel;

import java.util.Arrays;
import java.util.List;

/**
 * Counts all pairs of a population on the plateau by distance, 64 pairs at a time. Two individuals
 * with z zeros each that share s of them are at distance 2(z − s). For a block of 64 individuals, a
 * position has a word of those who hold a zero there. Adding up the words of one individual's zeros
 * digit by binary digit gives what it shares with each of the 64.
 */
final class Census {
  /** Up to this many zeros, three digits hold what is shared, and they stay in registers. */
  private static final int FEW = 7;

  private final int mu;
  private final int k;
  private final Clock clock;

  /** By label: who in the block has a zero there. All clear between blocks. */
  private long[] holders = new long[0];

  private final long[] digits = new long[Integer.SIZE];

  /** By individual: how many before it belong to its species. */
  private final int[] earlierTwins;

  Census(Cell cell, Clock clock) {
    this.clock = clock;
    mu = cell.mu();
    k = cell.k();
    earlierTwins = new int[mu];
  }

  static long memoryBytes(Cell cell) {
    return 40L * cell.mu() * cell.k() + (1 << 17);
  }

  /** From the zeros of each individual in turn. The sample's iteration is left at 0. */
  DiversitySample take(int[] labels) {
    int[] zeros = withSmallLabels(labels);
    int each = zeros.length / mu;
    long[] pairsSharing = new long[Math.max(each, FEW) + 1];
    Arrays.fill(earlierTwins, 0);
    for (int first = 0; first < mu; first += Long.SIZE) {
      int end = Math.min(mu, first + Long.SIZE);
      for (int x = first; x < end; x++) {
        for (int i = x * each; i < x * each + each; i++) {
          holders[zeros[i]] |= 1L << x;
        }
      }
      for (int x = first + 1; x < mu; x++) {
        long earlier = x - first < Long.SIZE ? (1L << x) - 1 : -1L;
        long twinsBefore = pairsSharing[each];
        if (each <= FEW) {
          compareFew(zeros, x * each, each, earlier, pairsSharing);
        } else {
          compareMany(zeros, x * each, each, earlier, pairsSharing);
        }
        earlierTwins[x] += (int) (pairsSharing[each] - twinsBefore);
      }
      for (int i = first * each; i < end * each; i++) {
        holders[zeros[i]] = 0;
      }
      clock.worked(2L * (mu - first) * each);
    }
    return summarize(pairsSharing, each);
  }

  /** Replaces labels by ranks if a table over them would be far larger than the population. */
  private int[] withSmallLabels(int[] labels) {
    int highest = 0;
    for (int label : labels) {
      highest = Math.max(highest, label);
    }
    int[] zeros = labels;
    if (highest > Math.max(1 << 14, 2L * labels.length)) {
      int[] sorted = labels.clone();
      Arrays.sort(sorted);
      zeros = new int[labels.length];
      // The search is deterministic, so equal labels find the same one of their copies.
      Arrays.setAll(zeros, i -> Arrays.binarySearch(sorted, labels[i]));
      highest = labels.length;
    }
    if (highest >= holders.length) {
      holders = new long[highest + highest / 4 + 1];
    }
    return zeros;
  }

  private void compareFew(int[] zeros, int from, int each, long among, long[] pairsSharing) {
    long ones = 0;
    long twos = 0;
    long fours = 0;
    for (int i = from; i < from + each; i++) {
      long word = holders[zeros[i]];
      long carry = ones & word;
      ones ^= word;
      fours |= twos & carry;
      twos ^= carry;
    }
    tally(among & ~fours, ones, twos, pairsSharing, 0);
    tally(among & fours, ones, twos, pairsSharing, 4);
  }

  private static void tally(long among, long ones, long twos, long[] pairsSharing, int base) {
    pairsSharing[base] += Long.bitCount(among & ~twos & ~ones);
    pairsSharing[base + 1] += Long.bitCount(among & ~twos & ones);
    pairsSharing[base + 2] += Long.bitCount(among & twos & ~ones);
    pairsSharing[base + 3] += Long.bitCount(among & twos & ones);
  }

  private void compareMany(int[] zeros, int from, int each, long among, long[] pairsSharing) {
    int length = Integer.SIZE - Integer.numberOfLeadingZeros(each);
    Arrays.fill(digits, 0, length, 0);
    for (int i = from; i < from + each; i++) {
      long carry = holders[zeros[i]];
      for (int digit = 0; digit < length; digit++) {
        long next = digits[digit] & carry;
        digits[digit] ^= carry;
        carry = next;
      }
    }
    split(among, length - 1, 0, pairsSharing);
  }

  /** Splits a set of individuals by their digits from this one down. */
  private void split(long among, int digit, int shared, long[] pairsSharing) {
    if (among == 0) {
      return;
    }
    if (digit < 0) {
      pairsSharing[shared] += Long.bitCount(among);
      return;
    }
    split(among & ~digits[digit], digit - 1, shared, pairsSharing);
    split(among & digits[digit], digit - 1, shared + (1 << digit), pairsSharing);
  }

  private DiversitySample summarize(long[] pairsSharing, int each) {
    double pairs = mu * (mu - 1.0) / 2;
    Double[] frequencies = new Double[k + 1];
    Arrays.setAll(frequencies, d -> d <= each ? pairsSharing[each - d] / pairs : 0.0);
    int species = 0;
    int largest = 0;
    for (int twins : earlierTwins) {
      species += twins == 0 ? 1 : 0;
      largest = Math.max(largest, twins + 1);
    }
    return new DiversitySample(0, List.of(frequencies), species, largest);
  }
}
