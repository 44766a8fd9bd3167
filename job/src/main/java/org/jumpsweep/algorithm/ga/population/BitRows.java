package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/**
 * Any population, as a row of bits per individual over the disputed positions (see {@link Slots}).
 * An offspring's flips are only counted until it is known to enter.
 */
public final class BitRows extends Population {
  final Slots slots;
  private final long[][] rows;

  /** By row. */
  final int[] zeros;

  private final RandomStream random;
  private boolean differOften = true;

  // The offspring: a row, the slots that flip in it, and the agreed positions that flip.
  private int source;
  private int[] flippedSlots = new int[8];
  private int flippedSlotCount;
  private int flippedAgreedZeros;
  private int flippedAgreedOnes;

  private BitRows(Cell cell, RandomStream random, Slots slots) {
    super(cell.mu());
    this.random = random;
    this.slots = slots;
    rows = slots.rows;
    zeros = new int[mu + 1];
  }

  /** A population whose individuals are yet to be {@link #draw}n. */
  public static BitRows empty(Cell cell, RandomStream random) {
    return new BitRows(cell, random, Slots.forAll(cell));
  }

  /** Whether the rate is high enough for mutation to go word by word. */
  public static boolean flipsDensely(Cell cell) {
    return !HeavyTail.isOn(cell) && Flips.areDense(cell);
  }

  /** μ copies of a point with k zeros. Dense flips need a slot for every position. */
  public static BitRows onPlateau(Cell cell, RandomStream random) {
    Slots slots = flipsDensely(cell) ? Slots.forAll(cell) : Slots.agreed(cell);
    long[] point = new long[slots.words];
    for (int slot = 0; slot < cell.k() - slots.agreedZeros; slot++) {
      point[slot >>> 6] |= 1L << slot;
    }
    Arrays.setAll(slots.rows, x -> point.clone());
    BitRows population = new BitRows(cell, random, slots);
    Arrays.fill(population.zeros, cell.k());
    return population;
  }

  /** Draws an initial individual uniformly at random, and returns its number of zeros. */
  public int draw(int x) {
    long[] row = new long[slots.words];
    for (int w = 0; w < row.length; w++) {
      row[w] = random.nextLong() & slots.validBits(w);
      zeros[x] += Long.bitCount(row[w]);
    }
    rows[x] = row;
    return zeros[x];
  }

  public int zeros(int x) {
    return zeros[x];
  }

  /** Begins an offspring as a copy, and returns its number of zeros. */
  public int copy(int x) {
    source = x;
    return zeros[x];
  }

  /** Begins an offspring by uniform crossover, and returns its number of zeros. */
  public int crossover(int x, int y) {
    source = mu;
    if (!differOften) {
      return zeros[x] + crossFew(rows[x], rows[y]);
    }
    return slots.words > 1 && slots.bitsAreZeros
        ? random.crossover(rows[x], rows[y], rows[mu], slots.words)
        : crossAll(rows[x], rows[y]);
  }

  /**
   * Returns the child's number of zeros. It draws a mask for every word, which is cheaper than a
   * branch that is often mispredicted.
   */
  private int crossAll(long[] parent, long[] mate) {
    long[] child = rows[mu];
    long[] base = slots.baseZeros;
    int words = slots.words;
    // Setting up a loop costs more than one word, which is often all there is.
    int childZeros = slots.agreedZeros + cross(parent, mate, child, base, 0);
    for (int w = 1; w < words; w++) {
      childZeros += cross(parent, mate, child, base, w);
    }
    return childZeros;
  }

  private int cross(long[] parent, long[] mate, long[] child, long[] base, int w) {
    long bits = parent[w] ^ ((parent[w] ^ mate[w]) & random.nextLong());
    child[w] = bits;
    return Long.bitCount(bits ^ base[w]);
  }

  /** Returns how many more zeros the child has than the parent. Equal words need no mask. */
  private int crossFew(long[] parent, long[] mate) {
    long[] child = rows[mu];
    int words = slots.words;
    int change = 0;
    for (int w = 0; w < words; w++) {
      long bits = parent[w];
      if (bits != mate[w]) {
        long taken = (bits ^ mate[w]) & random.nextLong();
        change += zerosGained(taken, bits ^ slots.baseZeros[w]);
        bits ^= taken;
      }
      child[w] = bits;
    }
    return change;
  }

  private static int zerosGained(long flipped, long zerosBefore) {
    return Long.bitCount(flipped) - 2 * Long.bitCount(flipped & zerosBefore);
  }

  /**
   * Chooses whether crossover skips the words in which the parents agree, by one sample pair.
   * Decides trajectories.
   */
  public void chooseCrossover() {
    differOften = slots.words <= 8 || 16L * hammingDistance(0, mu - 1) >= slots.words;
  }

  /**
   * Flips this many uniformly chosen bits of the offspring, and returns the zeros that it gains.
   */
  public int flip(int count) {
    flippedSlotCount = 0;
    flippedAgreedZeros = 0;
    flippedAgreedOnes = 0;
    return count == 0 ? 0 : flipPositions(count, 0);
  }

  /** Begins an offspring from a row of one word, in which this many agreed ones flip. */
  void begin(long row, int agreedOnes) {
    source = mu;
    rows[mu][0] = row;
    flippedSlotCount = 0;
    flippedAgreedZeros = 0;
    flippedAgreedOnes = agreedOnes;
  }

  /** As {@link #flip}, but it spares a number of agreed ones, and keeps the flips among those. */
  int flipBeside(int spared, int count) {
    int amongSpared = flippedAgreedOnes;
    int change = flipPositions(count, spared);
    flippedAgreedOnes += amongSpared;
    return change;
  }

  /**
   * Mutates the offspring word by word, and returns the zeros that it gains. Every position must
   * have a slot, so such a population is never {@link #tidy tidied}.
   */
  public int flipDensely(Flips flips) {
    long[] from = rows[source];
    long[] child = rows[mu];
    int change = 0;
    for (int w = 0; w < slots.words; w++) {
      long mask = flips.mask(slots.validBits(w), random);
      change += zerosGained(mask, from[w] ^ slots.baseZeros[w]);
      child[w] = from[w] ^ mask;
    }
    source = mu;
    return change;
  }

  /** Draws positions without replacement: a slot that is free or has flipped is drawn again. */
  private int flipPositions(int left, int spared) {
    if (left > flippedSlots.length) {
      flippedSlots = new int[2 * left];
    }
    long[] unavailable = slots.free;
    int slotCount = slots.count();
    int agreedZeros = slots.agreedZeros;
    int agreed = agreedZeros + slots.agreedOnes - spared;
    int change = 0;
    int flipped = 0;
    int zerosHit = 0;
    int agreedHit = 0;
    while (left > 0) {
      int slot = random.nextInt(slotCount + agreed - agreedHit);
      if (slot >= slotCount) {
        zerosHit += (slot - slotCount - (agreedZeros - zerosHit)) >>> 31;
        agreedHit++;
        left--;
      } else if ((unavailable[slot >>> 6] & (1L << slot)) == 0) {
        int w = slot >>> 6;
        unavailable[w] |= 1L << slot;
        change += 1 - 2 * ((int) ((rows[source][w] ^ slots.baseZeros[w]) >>> slot) & 1);
        flippedSlots[flipped++] = slot;
        left--;
      }
    }
    toggle(unavailable, flipped);
    flippedSlotCount = flipped;
    flippedAgreedZeros = zerosHit;
    flippedAgreedOnes = agreedHit - zerosHit;
    return change + agreedHit - 2 * zerosHit;
  }

  private void toggle(long[] row, int count) {
    for (int i = 0; i < count; i++) {
      row[flippedSlots[i] >>> 6] ^= 1L << flippedSlots[i];
    }
  }

  /** Makes the offspring of a single species from the numbers of its flips. */
  public void mutateSpecies(int flippedZeros, int flippedOnes) {
    slots.release(0);
    source = 0;
    flippedSlotCount = 0;
    flippedAgreedZeros = flippedZeros;
    flippedAgreedOnes = flippedOnes;
  }

  /** Writes the offspring into row μ, but for its {@link #unlabelledFlips}. */
  public void build() {
    if (source != mu) {
      System.arraycopy(rows[source], 0, rows[mu], 0, slots.words);
    }
    toggle(rows[mu], flippedSlotCount);
  }

  /** Swaps the offspring, which is built and has this many zeros, with an individual. */
  public void replace(int individual, int offspringZeros) {
    long[] child = rows[mu];
    rows[mu] = rows[individual];
    rows[individual] = child;
    zeros[individual] = offspringZeros;
    if (unlabelledFlips() > 0) {
      slots.dispute(individual, flippedAgreedZeros, flippedAgreedOnes);
    }
  }

  /** Drops the positions on which all have come to agree, if that is worth it. */
  public void tidy() {
    slots.tidy();
  }

  @Override
  public int hammingDistance(int x, int y) {
    int distance = 0;
    for (int w = 0; w < slots.words; w++) {
      distance += Long.bitCount(rows[x][w] ^ rows[y][w]);
    }
    return distance;
  }

  @Override
  public boolean areCopies(int x, int y) {
    return Arrays.equals(rows[x], 0, slots.words, rows[y], 0, slots.words);
  }

  @Override
  public int[] genotype(int x) {
    int[] halves = new int[2 * slots.words];
    Arrays.setAll(halves, i -> (int) (rows[x][i / 2] >>> (i % 2 * Integer.SIZE)));
    return halves;
  }

  @Override
  public int hash(int x) {
    long hash = 0;
    for (int w = 0; w < slots.words; w++) {
      // No term waits for another, so this takes about a cycle a word.
      hash += (rows[x][w] ^ rows[x][w] >>> 32) * (2L * w + 1);
    }
    return (int) (scramble(hash) >>> 32);
  }

  @Override
  public int unlabelledFlips() {
    return flippedAgreedZeros + flippedAgreedOnes;
  }

  /** To be read only, and only its first {@link #words}. Rows differ where their individuals do. */
  public long[] row(int x) {
    return rows[x];
  }

  public int words() {
    return slots.words;
  }

  @Override
  public long labelling() {
    return slots.labelling;
  }

  @Override
  public Supplier<int[]> snapshot() {
    int[] frozen = listZeros(0);
    return () -> frozen;
  }

  /** On the plateau: the sorted zeros of each individual in turn, labelled below n and μk. */
  public int[] listZeros() {
    return listZeros(slots.agreedZeros);
  }

  /**
   * Each individual's zeros: this many of those that all share, then those in its row. A zero's
   * label is its rank among the positions that are anybody's zero.
   */
  private int[] listZeros(int agreed) {
    long[] base = slots.baseZeros;
    long[] anyZero = new long[slots.words];
    for (int x = 0; x < mu; x++) {
      for (int w = 0; w < anyZero.length; w++) {
        anyZero[w] |= rows[x][w] ^ base[w];
      }
    }
    int[] list = new int[Math.multiplyExact(mu, zeros[0] - slots.agreedZeros + agreed)];
    int size = 0;
    for (int x = 0; x < mu; x++) {
      int rank = 0;
      while (rank < agreed) {
        list[size++] = rank++;
      }
      for (int w = 0; w < anyZero.length; w++) {
        for (long bits = rows[x][w] ^ base[w]; bits != 0; bits &= bits - 1) {
          list[size++] = rank + Long.bitCount(anyZero[w] & (Long.lowestOneBit(bits) - 1));
        }
        rank += Long.bitCount(anyZero[w]);
      }
    }
    return list;
  }

  @Override
  public int cost() {
    return 20 + slots.words + 4 * (flippedSlotCount + unlabelledFlips()); // Decides trajectories.
  }
}
