package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/**
 * Any population, as a row of bits per individual. A position on which individuals may differ has a
 * column, its slot; the others, on which all agree, are two counts. A row's bit says that the
 * individual differs from the slot's base value, so a position takes a free slot without a write to
 * any row.
 */
public abstract class SlottedRows extends Population {
  /** By individual, the offspring included. Outside this package they are only read. */
  public final long[][] rows = new long[mu + 1][];

  /** By individual. */
  public final int[] zeros = new int[mu + 1];

  /** The slots whose base value is a zero. */
  long[] baseZeros;

  /** The slots that hold no position. Their bits are clear in every row and in the base. */
  long[] free;

  /** The words of each row that count. */
  public int words;

  /** Whether the set bits of a row are just its zeros, as they are until a slot is first freed. */
  boolean bitsAreZeros;

  int agreedZeros;
  int agreedOnes;
  private int freeCount;
  private int firstFreeWord;

  /** With a slot for every position on a base of ones, or else with none taken and k zeros. */
  SlottedRows(Cell cell, RandomStream random, boolean slotsForAll) {
    super(cell, random);
    bitsAreZeros = slotsForAll;
    words = slotsForAll ? wordsFor(n) : 1;
    rows[mu] = new long[words];
    baseZeros = new long[words];
    free = new long[words];
    if (!slotsForAll) {
      agreedZeros = k;
      agreedOnes = n - k;
      free[0] = validBits(0);
      freeCount = slots();
    }
  }

  static int wordsFor(int bits) {
    return (bits + Long.SIZE - 1) / Long.SIZE;
  }

  int slots() {
    return Math.min(n, words * Long.SIZE);
  }

  /** The bits of a word that are slots: all, but for the end of the last of n. */
  long validBits(int word) {
    return word < n / Long.SIZE ? -1L : (1L << n) - 1;
  }

  @Override
  public int hammingDistance(int x, int y) {
    int distance = 0;
    for (int w = 0; w < words; w++) {
      distance += Long.bitCount(rows[x][w] ^ rows[y][w]);
    }
    return distance;
  }

  @Override
  public boolean areCopies(int x, int y) {
    return Arrays.equals(rows[x], 0, words, rows[y], 0, words);
  }

  @Override
  public int hash(int x) {
    long hash = 0;
    for (int w = 0; w < words; w++) {
      // No term waits for another, so this takes about a cycle a word.
      hash += (rows[x][w] ^ rows[x][w] >>> 32) * (2L * w + 1);
    }
    // Only the highest bits depend on all others, and an index reads the lowest.
    return (int) Long.reverseBytes(scramble(hash));
  }

  @Override
  public Supplier<int[]> snapshot() {
    int[] frozen = listZeros(0);
    return () -> frozen;
  }

  /** On the plateau: the sorted zeros of each individual in turn, labelled below n and μk. */
  public int[] listZeros() {
    return listZeros(agreedZeros);
  }

  /**
   * Each individual's zeros: this many of those that all share, then those in its row. A zero's
   * label is its rank among the positions that are anybody's zero.
   */
  private int[] listZeros(int agreed) {
    long[] anyZero = new long[words];
    for (int x = 0; x < mu; x++) {
      for (int w = 0; w < anyZero.length; w++) {
        anyZero[w] |= rows[x][w] ^ baseZeros[w];
      }
    }
    int[] list = new int[Math.multiplyExact(mu, zeros[0] - agreedZeros + agreed)];
    int size = 0;
    for (int x = 0; x < mu; x++) {
      int rank = 0;
      while (rank < agreed) {
        list[size++] = rank++;
      }
      for (int w = 0; w < anyZero.length; w++) {
        for (long bits = rows[x][w] ^ baseZeros[w]; bits != 0; bits &= bits - 1) {
          list[size++] = rank + Long.bitCount(anyZero[w] & (Long.lowestOneBit(bits) - 1));
        }
        rank += Long.bitCount(anyZero[w]);
      }
    }
    return list;
  }

  /** Gives slots to this many agreed zeros and ones, which have flipped in a new individual. */
  void dispute(int individual, int flippedZeros, int flippedOnes) {
    agreedZeros -= flippedZeros;
    agreedOnes -= flippedOnes;
    if (freeCount < flippedZeros + flippedOnes) {
      release(flippedZeros + flippedOnes);
    }
    long[] row = rows[individual];
    for (int i = 0; i < flippedZeros + flippedOnes; i++) {
      int slot = takeFree();
      row[slot >>> 6] |= 1L << slot;
      baseZeros[slot >>> 6] |= (i < flippedZeros ? 1L : 0L) << slot;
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
  public void tidy() {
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
      long asZeros = (baseZeros[w] & agreed) ^ differing;
      agreedZeros += Long.bitCount(asZeros);
      agreedOnes += Long.bitCount(agreed ^ asZeros);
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
    freeCount = slots() - inUse;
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
