package org.jumpsweep.estimate.levels;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/**
 * Draws parents from a {@link ListedZeros}, then builds an offspring in a way that has been drawn.
 */
final class Breeder {
  private final Cell cell;
  private final RandomStream random;
  private final int mu;

  /**
   * By position: at least {@link #tick} if a parent or the offspring has a zero there. Raising the
   * tick clears all marks.
   */
  private final long[] marks;

  private final int[] offspring;
  private final int[] differing;
  private long tick;

  /** How many listed zeros the parents last drawn have in common. */
  private int shared;

  /** Where the search for an unused position goes on. */
  private int cursor;

  Breeder(Cell cell, RandomStream random) {
    this.cell = cell;
    this.random = random;
    mu = cell.mu();
    marks = new long[ListedZeros.positions(cell, cell.k())];
    offspring = new int[cell.k() + 1];
    differing = new int[2 * cell.k() + 1];
  }

  /** Draws two parents, or one twice for mutation alone, and returns half their distance. */
  int drawParents(ListedZeros population) {
    int first = random.nextInt(mu);
    int second = cell.pC() == 1 || random.nextDouble() < cell.pC() ? random.nextInt(mu) : first;
    int width = population.width;
    short[] zeros = population.zeros;
    long mark = tick += 2;
    int both = 0;
    int one = 0;
    for (int i = first * width; i < (first + 1) * width; i++) {
      marks[zeros[i]] = mark;
    }
    // Each position is written to both lists and kept in one, as a branch would be unpredictable.
    for (int i = second * width; i < (second + 1) * width; i++) {
      int position = zeros[i];
      int inFirst = (int) ((mark - 1 - marks[position]) >>> 63);
      marks[position] = mark + inFirst;
      offspring[both] = position;
      differing[one] = position;
      both += inFirst;
      one += 1 - inFirst;
    }
    for (int i = first * width; i < (first + 1) * width; i++) {
      differing[one] = zeros[i];
      one += (int) (mark + 1 - marks[zeros[i]]);
    }
    shared = both;
    return width - both;
  }

  /** Replaces a random individual by an offspring of the parents last drawn. */
  void breed(ListedZeros population, int flipped, Inheritances.Inheritance drawn) {
    short[] holders = population.holders;
    int size = shared;
    for (int left = flipped, i = size - 1; left > 0; i--) {
      // The zeros that all share are alike, so any of them will do.
      if (holders[offspring[i]] == mu) {
        offspring[i] = offspring[--size];
        left--;
      }
    }
    for (int left = drawn.lost(); left > 0; ) {
      int i = random.nextInt(size);
      if (holders[offspring[i]] != mu) {
        offspring[i] = offspring[--size];
        left--;
      }
    }
    int candidates = 2 * (population.width - shared);
    for (int left = drawn.inherited(); left > 0; left--) {
      int i = random.nextInt(candidates);
      offspring[size++] = differing[i];
      differing[i] = differing[--candidates];
    }
    for (int left = drawn.fresh(); left > 0; left--) {
      offspring[size++] = freshPosition(population);
    }
    population.replace(random.nextInt(mu), offspring, mu);
  }

  /** Uniform among the positions where the parents and the offspring so far have ones. */
  private int freshPosition(ListedZeros population) {
    short[] holders = population.holders;
    int position;
    do {
      position = random.nextInt(cell.n() - cell.k() + population.width);
    } while (position < holders.length && marks[position] >= tick);
    if (position >= holders.length) {
      // Any unused number can stand for a position at which everyone has a one.
      do {
        cursor = cursor + 1 < holders.length ? cursor + 1 : 0;
      } while (holders[cursor] > 0 || marks[cursor] >= tick);
      position = cursor;
    }
    marks[position] = tick;
    return position;
  }
}
