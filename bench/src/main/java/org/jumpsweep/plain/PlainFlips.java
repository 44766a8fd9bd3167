package org.jumpsweep.plain;

import org.jumpsweep.kernel.RandomStream;

/** A mutant, as the list of the bits in which it differs from its parent. */
final class PlainFlips {
  private final int n;

  /** The bits drawn so far. All clear between two mutants. */
  private final long[] taken;

  private int[] bits = new int[8];
  private int count;

  PlainFlips(int n) {
    this.n = n;
    taken = new long[(n + 63) / 64];
  }

  /** Draws so many of all bits, and returns the zeros that their flips would add to the row. */
  int draw(int flips, long[] row, RandomStream random) {
    resize(flips);
    if (flips <= 1) {
      return flips == 0 ? 0 : list(0, random.nextInt(n), row);
    }
    int change = 0;
    for (int i = 0; i < flips; ) {
      int bit = random.nextInt(n);
      if ((taken[bit >>> 6] & 1L << bit) == 0) {
        taken[bit >>> 6] |= 1L << bit;
        change += list(i++, bit, row);
      }
    }
    applyTo(taken);
    return change;
  }

  /** The same from the bits of another mutant, whose list is shuffled on the way. */
  int drawFrom(PlainFlips mutant, int flips, long[] row, RandomStream random) {
    resize(flips);
    int change = 0;
    for (int i = 0; i < flips; i++) {
      int index = i + random.nextInt(mutant.count - i);
      int bit = mutant.bits[index];
      mutant.bits[index] = mutant.bits[i];
      mutant.bits[i] = bit;
      change += list(i, bit, row);
    }
    return change;
  }

  private void resize(int flips) {
    count = flips;
    if (flips > bits.length) {
      bits = new int[2 * flips];
    }
  }

  private int list(int index, int bit, long[] row) {
    bits[index] = bit;
    return 1 - 2 * (int) (row[bit >>> 6] >>> bit & 1);
  }

  /** Becomes the other mutant, which is used up. */
  void take(PlainFlips other) {
    int[] spare = bits;
    bits = other.bits;
    count = other.count;
    other.bits = spare;
  }

  void applyTo(long[] row) {
    for (int i = 0; i < count; i++) {
      row[bits[i] >>> 6] ^= 1L << bits[i];
    }
  }
}
