package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.sampler.Flips;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.kernel.Start;

/** Crossover and mutation on rows. An offspring's flips are only counted until it may enter. */
public final class BitRows extends SlottedRows {
  private boolean differOften = true;

  // The offspring: a row, the slots that flip in it, and the agreed positions that flip.
  private int source;
  private int[] flippedSlots = new int[8];
  private int flippedSlotCount;
  private int flippedAgreedZeros;
  private int flippedAgreedOnes;

  /** From the plateau, μ copies of a point with k zeros. Otherwise they are yet to be drawn. */
  public BitRows(Cell cell, RandomStream random) {
    super(cell, random, /* slotsForAll= */ cell.start() == Start.UNIFORM || flipsDensely(cell));
    if (cell.start() == Start.PLATEAU) {
      for (int slot = 0; slot < k - agreedZeros; slot++) {
        rows[mu][slot >>> 6] |= 1L << slot;
      }
      Arrays.setAll(rows, x -> rows[mu].clone());
      Arrays.fill(zeros, k);
    }
  }

  /** Whether the rate is high enough for mutation to go word by word. */
  public static boolean flipsDensely(Cell cell) {
    return !HeavyTail.isOn(cell) && Flips.areDense(cell);
  }

  /** Draws an initial individual uniformly at random, and returns its number of zeros. */
  public int draw(int x) {
    long[] row = new long[words];
    for (int w = 0; w < row.length; w++) {
      row[w] = random.nextLong() & validBits(w);
      zeros[x] += Long.bitCount(row[w]);
    }
    rows[x] = row;
    return zeros[x];
  }

  /** Begins an offspring as a copy, and returns its number of zeros. */
  public int copy(int x) {
    source = x;
    return zeros[x];
  }

  @Override
  public int crossover(int x, int y) {
    source = mu;
    if (!differOften) {
      return zeros[x] + crossFew(rows[x], rows[y]);
    }
    return words > 1 && bitsAreZeros
        ? random.crossover(rows[x], rows[y], rows[mu], words)
        : crossAll(rows[x], rows[y]);
  }

  /** A mask for every word is cheaper than a branch that is often mispredicted. */
  private int crossAll(long[] parent, long[] mate) {
    // Setting up a loop costs more than one word, which is often all there is.
    int childZeros = agreedZeros + cross(parent, mate, rows[mu], 0);
    for (int w = 1; w < words; w++) {
      childZeros += cross(parent, mate, rows[mu], w);
    }
    return childZeros;
  }

  private int cross(long[] parent, long[] mate, long[] child, int w) {
    child[w] = parent[w] ^ ((parent[w] ^ mate[w]) & random.nextLong());
    return Long.bitCount(child[w] ^ baseZeros[w]);
  }

  /** Returns how many more zeros the child has than the parent. Equal words need no mask. */
  private int crossFew(long[] parent, long[] mate) {
    long[] child = rows[mu];
    int change = 0;
    for (int w = 0; w < words; w++) {
      long bits = parent[w];
      if (bits != mate[w]) {
        long taken = (bits ^ mate[w]) & random.nextLong();
        change += zerosGained(taken, bits ^ baseZeros[w]);
        bits ^= taken;
      }
      child[w] = bits;
    }
    return change;
  }

  private static int zerosGained(long flipped, long zerosBefore) {
    return Long.bitCount(flipped) - 2 * Long.bitCount(flipped & zerosBefore);
  }

  /** One pair tells whether crossover should skip words that agree. Decides trajectories. */
  public void chooseCrossover() {
    differOften = words <= 8 || 16L * hammingDistance(0, mu - 1) >= words;
  }

  /** Flips this many uniformly chosen bits of the offspring, and returns the zeros it gains. */
  public int flip(int count) {
    noteFlips(0, 0, 0);
    return count == 0 ? 0 : flipPositions(count, 0);
  }

  private void noteFlips(int inSlots, int ofAgreedZeros, int ofAgreedOnes) {
    flippedSlotCount = inSlots;
    flippedAgreedZeros = ofAgreedZeros;
    flippedAgreedOnes = ofAgreedOnes;
  }

  /**
   * Begins an offspring from a row of one word. Some agreed ones are far, and so many of those have
   * flipped. Makes so many flips among the other positions, and returns the zeros that they gain.
   */
  int begin(long row, int far, int farFlips, int nearFlips) {
    source = mu;
    rows[mu][0] = row;
    int change = flipPositions(nearFlips, far);
    flippedAgreedOnes += farFlips;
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
    for (int w = 0; w < words; w++) {
      long mask = flips.mask(validBits(w), random);
      change += zerosGained(mask, from[w] ^ baseZeros[w]);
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
    long[] row = rows[source];
    int slotCount = slots();
    int agreed = agreedZeros + agreedOnes - spared;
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
      } else if ((free[slot >>> 6] & (1L << slot)) == 0) {
        int w = slot >>> 6;
        free[w] |= 1L << slot;
        change += 1 - 2 * ((int) ((row[w] ^ baseZeros[w]) >>> slot) & 1);
        flippedSlots[flipped++] = slot;
        left--;
      }
    }
    toggle(free, flipped);
    noteFlips(flipped, zerosHit, agreedHit - zerosHit);
    return change + agreedHit - 2 * zerosHit;
  }

  private void toggle(long[] row, int count) {
    for (int i = 0; i < count; i++) {
      row[flippedSlots[i] >>> 6] ^= 1L << flippedSlots[i];
    }
  }

  /** Makes the offspring of a single species from the numbers of its flips. */
  public void mutateSpecies(int flippedZeros, int flippedOnes) {
    release(0);
    source = 0;
    noteFlips(0, flippedZeros, flippedOnes);
  }

  /** Writes the offspring, which has this many zeros, into row μ, but for its unlabelled flips. */
  public void build(int offspringZeros) {
    if (source != mu) {
      System.arraycopy(rows[source], 0, rows[mu], 0, words);
    }
    toggle(rows[mu], flippedSlotCount);
    zeros[mu] = offspringZeros;
  }

  /** Row μ is afterwards that of the individual that has left. */
  @Override
  public void admit(int individual) {
    long[] child = rows[mu];
    rows[mu] = rows[individual];
    rows[individual] = child;
    zeros[individual] = zeros[mu];
    if (unlabelledFlips() > 0) {
      dispute(individual, flippedAgreedZeros, flippedAgreedOnes);
    }
  }

  @Override
  public int unlabelledFlips() {
    return flippedAgreedZeros + flippedAgreedOnes;
  }

  @Override
  public int cost() {
    return 20 + words + 4 * (flippedSlotCount + unlabelledFlips()); // Decides trajectories.
  }
}
