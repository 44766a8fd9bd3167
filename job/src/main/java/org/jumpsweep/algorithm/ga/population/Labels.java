package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;

/**
 * A small stock of labels that stands for n positions. A position outside the stock is a one in
 * every individual, and so is one whose label nobody holds; the two may trade places unnoticed.
 */
final class Labels {
  private final int size;
  private final long[] held;
  private int unheld;
  private int word;

  /** Starts with no label to spare; {@code size} is a multiple of 64. */
  Labels(int size) {
    this.size = size;
    held = new long[size / Long.SIZE];
  }

  /** Whether fewer than this many labels are known to be free. */
  boolean areShortOf(int count) {
    return unheld < count;
  }

  /** Frees all labels but these. */
  void keepOnly(int[] labels) {
    Arrays.fill(held, 0);
    unheld = size;
    word = 0;
    for (int label : labels) {
      hold(label);
    }
  }

  /** The label for a position that is about to become a zero. */
  int of(int position) {
    int label = position;
    if (position >= size) {
      while (held[word] == -1) {
        word++;
      }
      label = word * Long.SIZE + Long.numberOfTrailingZeros(~held[word]);
    }
    hold(label);
    return label;
  }

  private void hold(int label) {
    unheld -= (int) (~held[label >>> 6] >>> label) & 1;
    held[label >>> 6] |= 1L << label;
  }
}
