package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;

/**
 * A small stock of labels that stands for n positions. A position outside the stock is a one in
 * every individual, and so is one whose label nobody holds; the two may trade places unnoticed.
 */
final class Labels {
  /** The labels below this are in the stock. */
  int size;

  private final long[] held;
  private int heldCount;
  private int word;

  /** Starts with no label to spare; {@code size} is a multiple of 64. */
  Labels(int size) {
    this.size = size;
    heldCount = size;
    held = new long[size / Long.SIZE];
  }

  /** Whether fewer than this many labels are known to be free. */
  boolean areShortOf(int count) {
    return size - heldCount < count;
  }

  void freeAll() {
    Arrays.fill(held, 0);
    heldCount = 0;
    word = 0;
  }

  /** The label for a position that is about to become a zero: its own, or the lowest free one. */
  int of(int position) {
    int label = position;
    if (position >= size) {
      while (held[word] == -1) {
        word++;
      }
      label = word * Long.SIZE + Long.numberOfTrailingZeros(~held[word]);
    }
    hold(label >>> 6, 1L << label);
    return label;
  }

  /** Holds some of the 64 labels of a word, and returns how many are held in all. */
  int hold(int w, long bits) {
    heldCount += Long.bitCount(bits & ~held[w]);
    held[w] |= bits;
    return heldCount;
  }
}
