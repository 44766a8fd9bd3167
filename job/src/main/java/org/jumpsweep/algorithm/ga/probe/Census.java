package org.jumpsweep.algorithm.ga.probe;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongConsumer;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.DiversitySample;

/**
 * Counts all pairs of a population on the plateau by distance, 64 pairs at a time. Two individuals
 * with z zeros each that share s of them are at distance 2(z − s). For a block of 64 individuals, a
 * position has a word of those who hold a zero there. Adding up the words of one individual's zeros
 * digit by binary digit gives what it shares with each of the 64.
 */
final class Census {
  /** Up to this many zeros, three digits hold what is shared. */
  private static final int FEW = 7;

  private final int mu;
  private final int k;
  private final LongConsumer worked;

  /** By label: who in the block has a zero there. All clear between blocks. */
  private long[] zeroAt = new long[0];

  // The digits of what is shared: three for each individual, or any number for one.
  private final long[] ones;
  private final long[] twos;
  private final long[] fours;
  private final long[] digits = new long[Integer.SIZE];

  /** By individual: how many before it belong to its species. */
  private final int[] earlierCopies;

  Census(Cell cell, LongConsumer worked) {
    this.worked = worked;
    mu = cell.mu();
    k = cell.k();
    earlierCopies = new int[mu];
    ones = new long[mu];
    twos = new long[mu];
    fours = new long[mu];
  }

  static long memoryBytes(Cell cell) {
    return 40L * cell.mu() * (cell.k() + 1) + (1 << 17);
  }

  /** From the zeros of each individual in turn. The sample's iteration is left at 0. */
  DiversitySample take(int[] labels) {
    int[] zeros = withSmallLabels(labels);
    int each = zeros.length / mu;
    long[] pairsSharing = new long[Math.max(each, FEW) + 1];
    Arrays.fill(earlierCopies, 0);
    for (int first = 0; first < mu; first += Long.SIZE) {
      int end = Math.min(mu, first + Long.SIZE);
      for (int zero = 0; zero < each; zero++) {
        for (int x = first; x < end; x++) {
          zeroAt[zeros[x * each + zero]] |= 1L << x;
        }
      }
      if (each <= FEW) {
        compareFew(zeros, each, first, pairsSharing);
      } else {
        compareMany(zeros, each, first, pairsSharing);
      }
      for (int i = first * each; i < end * each; i++) {
        zeroAt[zeros[i]] = 0;
      }
      worked.accept(2L * (mu - first) * each);
    }
    return summarize(pairsSharing, each);
  }

  /** Replaces labels by ranks if a table over them would be far larger than the population. */
  private int[] withSmallLabels(int[] labels) {
    int highest = Arrays.stream(labels).max().orElse(0);
    int[] zeros = labels;
    if (highest > Math.max(1 << 14, 2L * labels.length)) {
      int[] sorted = Arrays.stream(labels).sorted().toArray();
      // The search is deterministic, so equal labels find the same one of their copies.
      zeros = Arrays.stream(labels).map(label -> Arrays.binarySearch(sorted, label)).toArray();
      highest = labels.length;
    }
    if (highest >= zeroAt.length) {
      zeroAt = new long[highest + highest / 4 + 1];
    }
    return zeros;
  }

  /** Those in the block from {@code first} who come before x, so that each pair counts once. */
  private static long earlier(int first, int x) {
    return x - first < Long.SIZE ? (1L << x) - 1 : -1L;
  }

  /** The individuals are the inner loop, because a loop over a few zeros is mostly overhead. */
  private void compareFew(int[] zeros, int each, int first, long[] pairsSharing) {
    Arrays.fill(ones, first, mu, 0);
    Arrays.fill(twos, first, mu, 0);
    Arrays.fill(fours, first, mu, 0);
    for (int zero = 0; zero < each; zero++) {
      for (int x = first + 1, i = x * each + zero; x < mu; x++, i += each) {
        long word = zeroAt[zeros[i]];
        long carry = ones[x] & word;
        ones[x] ^= word;
        fours[x] |= twos[x] & carry;
        twos[x] ^= carry;
      }
    }
    for (int x = first + 1; x < mu; x++) {
      long among = earlier(first, x);
      long copiesBefore = pairsSharing[each];
      tally(among & ~fours[x], ones[x], twos[x], pairsSharing, 0);
      tally(among & fours[x], ones[x], twos[x], pairsSharing, 4);
      earlierCopies[x] += (int) (pairsSharing[each] - copiesBefore);
    }
  }

  private static void tally(long among, long odd, long two, long[] pairsSharing, int base) {
    pairsSharing[base] += Long.bitCount(among & ~two & ~odd);
    pairsSharing[base + 1] += Long.bitCount(among & ~two & odd);
    pairsSharing[base + 2] += Long.bitCount(among & two & ~odd);
    pairsSharing[base + 3] += Long.bitCount(among & two & odd);
  }

  private void compareMany(int[] zeros, int each, int first, long[] pairsSharing) {
    int length = Integer.SIZE - Integer.numberOfLeadingZeros(each);
    for (int x = first + 1; x < mu; x++) {
      Arrays.fill(digits, 0, length, 0);
      for (int i = x * each; i < x * each + each; i++) {
        long carry = zeroAt[zeros[i]];
        for (int digit = 0; digit < length; digit++) {
          long next = digits[digit] & carry;
          digits[digit] ^= carry;
          carry = next;
        }
      }
      long copiesBefore = pairsSharing[each];
      split(earlier(first, x), length - 1, 0, pairsSharing);
      earlierCopies[x] += (int) (pairsSharing[each] - copiesBefore);
    }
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
    for (int copies : earlierCopies) {
      species += copies == 0 ? 1 : 0;
      largest = Math.max(largest, copies + 1);
    }
    return new DiversitySample(0, List.of(frequencies), species, largest);
  }
}
