package org.jumpsweep.estimate.levels;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;

/** Algorithm 1 on {@link ListedZeros}: it draws parents, and then lets an offspring enter. */
public class Breeder {
  final Cell cell;
  final RandomStream random;

  /** By level, by half the parents' distance, and by the number of shared zeros flipped. */
  private final Inheritances[][][] inheritances;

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

  public Breeder(Cell cell, long seed) {
    this.cell = cell;
    random = new RandomStream(cell, seed);
    inheritances = Inheritances.table(cell);
    mu = cell.mu();
    marks = new long[ListedZeros.positions(cell, cell.k())];
    offspring = new int[cell.k() + 1];
    differing = new int[2 * cell.k() + 1];
  }

  /** How many distances parents can have at this level. */
  int distances(int level) {
    return inheritances[level].length;
  }

  /** That parents at distance 2d put in an offspring in which so many shared zeros flip. */
  double log10Chance(int level, int d, int flipped) {
    return inheritances[level][d][flipped].log10Chance;
  }

  /** Those chances by d and by the flips, up to a highest level, as multiples of a unit. */
  double[][] chances(int level, int highest, double log10Unit) {
    double[][] chances = new double[distances(level)][highest - level + 1];
    for (int d = 0; d < chances.length; d++) {
      for (int flipped = 0; flipped <= highest - level; flipped++) {
        chances[d][flipped] = Log10.value(log10Chance(level, d, flipped) - log10Unit);
      }
    }
    return chances;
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

  /** Breeds if a uniform number falls within these chances by flips, and tells whether it did. */
  boolean tryToBreed(ListedZeros population, double[] chances, double uniform) {
    for (int flipped = 0; flipped < chances.length; flipped++) {
      if (uniform < chances[flipped]) {
        breed(population, flipped, uniform / chances[flipped]);
        return true;
      }
      uniform -= chances[flipped];
    }
    return false;
  }

  /**
   * Replaces a random individual by an offspring of the parents last drawn, in which so many shared
   * zeros flip. The uniform number picks the way in which it inherits.
   */
  void breed(ListedZeros population, int flipped, double uniform) {
    int d = population.width - shared;
    Inheritances.Inheritance drawn = inheritances[population.level][d][flipped].pick(uniform);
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
    int candidates = 2 * d;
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
