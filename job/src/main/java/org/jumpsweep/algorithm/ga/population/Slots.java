package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;
import org.jumpsweep.kernel.Cell;

/**
 * The columns of a population's bit rows. A position on which individuals may differ has a slot;
 * the others, on which all agree, are two counts. A row's bit says that the individual differs from
 * the slot's base value, so a position takes a free slot without a write to any row.
 */
final class Slots {
  private final int n;
  private final int mu;

  /** The μ individuals' rows, which the caller supplies, then a spare one for the offspring. */
  final long[][] rows;

  /** The slots whose base value is a zero. */
  long[] baseZeros;

  /** The slots that hold no position. Their bits are clear in every row and in the base. */
  long[] free;

  /** The words of each row that count. */
  int words;

  /** Whether the set bits of a row are just its zeros, as they are until a slot is first freed. */
  boolean bitsAreZeros;

  int agreedZeros;
  int agreedOnes;

  /** Raised whenever a slot may have lost its position. */
  long labelling;

  private int freeCount;
  private int firstFreeWord;

  private Slots(Cell cell, int words) {
    this.words = words;
    n = cell.n();
    mu = cell.mu();
    rows = new long[mu + 1][];
    rows[mu] = new long[words];
    baseZeros = new long[words];
    free = new long[words];
  }

  /** A slot for every position, on a base of ones. */
  static Slots forAll(Cell cell) {
    Slots slots = new Slots(cell, wordsFor(cell.n()));
    slots.bitsAreZeros = true;
    return slots;
  }

  /** One species with k zeros. */
  static Slots agreed(Cell cell) {
    Slots slots = new Slots(cell, 1);
    slots.agreedZeros = cell.k();
    slots.agreedOnes = cell.n() - cell.k();
    slots.free[0] = slots.validBits(0);
    slots.freeCount = slots.count();
    return slots;
  }

  static int wordsFor(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  int count() {
    return Math.min(n, words * Long.SIZE);
  }

  /** The bits of a word that are slots: all, but for the end of the last of n. */
  long validBits(int word) {
    return word < n / Long.SIZE ? -1L : (1L << n) - 1;
  }

  /** Gives slots to this many agreed zeros and ones, which have flipped in a new individual. */
  void dispute(int individual, int zeros, int ones) {
    agreedZeros -= zeros;
    agreedOnes -= ones;
    if (freeCount < zeros + ones) {
      release(zeros + ones);
    }
    long[] row = rows[individual];
    for (int i = 0; i < zeros + ones; i++) {
      int slot = takeFree();
      row[slot >>> 6] |= 1L << slot;
      baseZeros[slot >>> 6] |= (i < zeros ? 1L : 0L) << slot;
    }
  }

  /** With one word: the free slots but these have gone to agreed ones, which have flipped. */
  void takeForNewZeros(long stillFree) {
    int taken = Long.bitCount(free[0] ^ stillFree);
    agreedOnes -= taken;
    freeCount -= taken;
    free[0] = stillFree;
  }

  private int takeFree() {
    while (free[firstFreeWord] == 0) {
      firstFreeWord++;
    }
    long bits = free[firstFreeWord];
    free[firstFreeWord] = bits & (bits - 1);
    freeCount--;
    return firstFreeWord * Long.SIZE + Long.numberOfTrailingZeros(bits);
  }

  /** Shortens the rows if that saves a third of them. Decides trajectories. */
  void tidy() {
    // In a diverse population a few individuals show already that it does not.
    if (words > 1 && savesAThird(disputedAmong(mu / 16))) {
      long[] disputed = disputedAmong(mu);
      if (savesAThird(disputed)) {
        release(disputed, 0);
      }
    }
  }

  /** Decides trajectories. */
  private boolean savesAThird(long[] disputed) {
    return 3 * roomFor(bitCount(disputed)) <= 2 * words;
  }

  /** Frees the slots on which all agree, and leaves room for more positions. */
  void release(int more) {
    release(disputedAmong(mu), more);
  }

  private void release(long[] disputed, int more) {
    labelling++;
    bitsAreZeros = false;
    for (int w = 0; w < words; w++) {
      long agreed = validBits(w) & ~free[w] & ~disputed[w];
      long differing = rows[0][w] & agreed;
      int zeros = Long.bitCount((baseZeros[w] & agreed) ^ differing);
      agreedZeros += zeros;
      agreedOnes += Long.bitCount(agreed) - zeros;
      baseZeros[w] &= ~agreed;
      free[w] |= agreed;
      for (int x = 0; differing != 0 && x < mu; x++) {
        rows[x][w] ^= differing;
      }
    }
    int inUse = bitCount(disputed);
    int wanted = roomFor(inUse + more);
    firstFreeWord = 0;
    if (wanted > words) {
      lengthen(wanted);
    } else if (3 * wanted <= 2 * words) {
      shorten(wanted, disputed);
    }
    freeCount = count() - inUse;
  }

  /** With slack, so that looking for agreement is rare. Decides trajectories. */
  private int roomFor(int positions) {
    return wordsFor(Math.min(n, positions + positions / 3 + 24));
  }

  /** The slots in which the first {@code individuals} individuals do not all agree. */
  private long[] disputedAmong(int individuals) {
    long[] disputed = new long[words];
    long[] first = rows[0];
    for (int x = 1; x < individuals; x++) {
      long[] row = rows[x];
      for (int w = 0; w < disputed.length; w++) {
        disputed[w] |= row[w] ^ first[w];
      }
    }
    return disputed;
  }

  private static int bitCount(long[] bits) {
    int count = 0;
    for (long word : bits) {
      count += Long.bitCount(word);
    }
    return count;
  }

  private void lengthen(int length) {
    for (int x = 0; x < rows.length; x++) {
      rows[x] = lengthened(rows[x], length);
    }
    baseZeros = lengthened(baseZeros, length);
    free = lengthened(free, length);
    for (; words < length; words++) {
      free[words] = validBits(words);
    }
  }

  private long[] lengthened(long[] row, int length) {
    long[] longer = row.length < length ? Arrays.copyOf(row, length) : row;
    Arrays.fill(longer, words, length, 0);
    return longer;
  }

  /** Moves the positions beyond this length into the first free slots. */
  private void shorten(int length, long[] disputed) {
    int[] target = new int[Long.SIZE];
    for (int w = length; w < words; w++) {
      if (disputed[w] != 0) {
        for (long bits = disputed[w]; bits != 0; bits &= bits - 1) {
          target[Long.numberOfTrailingZeros(bits)] = takeFree();
        }
        move(baseZeros, w, target);
        for (int x = 0; x < mu; x++) {
          move(rows[x], w, target);
        }
      }
    }
    words = length;
  }

  private static void move(long[] row, int word, int[] target) {
    for (long bits = row[word]; bits != 0; bits &= bits - 1) {
      int slot = target[Long.numberOfTrailingZeros(bits)];
      row[slot >>> 6] |= 1L << slot;
    }
  }
}
