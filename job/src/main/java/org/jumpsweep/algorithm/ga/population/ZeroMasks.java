package org.jumpsweep.algorithm.ga.population;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/**
 * Each individual as a bit mask over a few words of {@link Labels}, so that crossover has no loop
 * over zeros. Most populations stay within the first word.
 */
public final class ZeroMasks extends PlateauPopulation {
  /** Unheld labels beyond an offspring's k, so that collecting is rare. Decides trajectories. */
  private static final int SLACK = 12;

  private final int stride;
  private final long[] masks;

  /** Where the mask of individual μ begins, which is made in place. */
  private final int child;

  private final long[] lost;
  private final Labels labels;
  private int words;
  private int childZeros;

  /** The words that hold any population of this cell, and an offspring. */
  public static int mostWords(Cell cell) {
    return SlottedRows.wordsFor((int) Math.min(cell.n(), (cell.mu() + 1L) * cell.k()));
  }

  /** From the zeros of each individual in turn, labelled below n and below μk. */
  public ZeroMasks(Cell cell, RandomStream random, int[] zeros) {
    super(cell, random);
    stride = mostWords(cell);
    masks = new long[(mu + 1) * stride];
    child = mu * stride;
    lost = new long[stride];
    labels = new Labels(Long.SIZE * stride);
    for (int i = 0; i < zeros.length; i++) {
      masks[i / k * stride + (zeros[i] >>> 6)] |= 1L << zeros[i];
    }
    words = stride;
    collectLabels();
  }

  @Override
  public int crossover(int x, int y) {
    int zeros = cross(x * stride, y * stride, 0);
    for (int w = 1; w < words; w++) {
      zeros += cross(x * stride, y * stride, w);
    }
    childZeros = zeros;
    return zeros;
  }

  private int cross(int parent, int mate, int w) {
    long bits = masks[parent + w];
    bits ^= (bits ^ masks[mate + w]) & random.nextLong();
    masks[child + w] = bits;
    return Long.bitCount(bits);
  }

  @Override
  public void mutate(int flippedZeros) {
    if (flippedZeros > 0) {
      flipBoth(flippedZeros);
    } else if (childZeros < k) {
      flipOnes(k - childZeros);
    }
  }

  /** The chosen zeros turn into ones only at the end, so that none of them can flip back. */
  private void flipBoth(int flippedZeros) {
    for (int i = 0; i < flippedZeros; i++) {
      int rank = random.nextInt(childZeros - i);
      int w = 0;
      while (rank >= Long.bitCount(masks[child + w] ^ lost[w])) {
        rank -= Long.bitCount(masks[child + w] ^ lost[w]);
        w++;
      }
      lost[w] |= nthBit(masks[child + w] ^ lost[w], rank);
    }
    flipOnes(k - childZeros + flippedZeros);
    for (int w = 0; w < stride; w++) {
      masks[child + w] ^= lost[w];
      lost[w] = 0;
    }
  }

  private void flipOnes(int count) {
    if (labels.areShortOf(count) && labels.size < n) {
      collectLabels();
    }
    while (count > 0) {
      int label = labels.of(random.nextInt(n));
      count -= (int) (~masks[child + (label >>> 6)] >>> label) & 1;
      masks[child + (label >>> 6)] |= 1L << label;
    }
  }

  /** Frees the labels that have died out, and fits the number of words to the others. */
  private void collectLabels() {
    labels.freeAll();
    int inUse = 0;
    int last = 0;
    for (int w = 0; w < words; w++) {
      long any = 0;
      for (int i = w; i < child; i += stride) {
        any |= masks[i];
      }
      inUse = labels.hold(w, any);
      last = any == 0 ? last : w;
    }
    words = Math.max(last + 1, Math.min(stride, SlottedRows.wordsFor(inUse + k + SLACK)));
    labels.size = Math.min(n, words * Long.SIZE);
  }

  @Override
  public int hammingDistance(int x, int y) {
    int distance = 0;
    for (int w = 0; w < words; w++) {
      distance += Long.bitCount(masks[x * stride + w] ^ masks[y * stride + w]);
    }
    return distance;
  }

  @Override
  public void admit(int individual) {
    masks[individual * stride] = masks[child];
    for (int w = 1; w < words; w++) {
      masks[individual * stride + w] = masks[child + w];
    }
  }

  @Override
  public void listZeros(int x, int[] into) {
    int from = 0;
    for (int w = 0; w < words; w++) {
      for (long bits = masks[x * stride + w]; bits != 0; bits &= bits - 1) {
        into[from++] = w * Long.SIZE + Long.numberOfTrailingZeros(bits);
      }
    }
  }

  @Override
  public int cost() {
    return 15 + 2 * words;
  }
}
