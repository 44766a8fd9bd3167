package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.kernel.RandomStream;

/**
 * Chooses whom to remove, in amortised constant time. The least fit stand in an array; the others
 * wait in a ring of lists by fitness, which is only ever read upwards, as the lowest never falls.
 */
public final class FitnessBuckets {
  /** In place of an individual: the offspring itself is removed. */
  public static final int OFFSPRING = -1;

  private final int[] fitness;
  private final int[] leastFit;
  private int ties;
  private int lowest;

  // Links hold an individual plus 1, so that 0 ends a list. One of the least fit is in no list, and
  // its entry in next is its index in leastFit.
  private final int[] ring;
  private final int[] next;

  /** From the fitness of each individual. The array is kept, and changed. */
  public FitnessBuckets(int[] fitness) {
    this.fitness = fitness;
    leastFit = new int[fitness.length];
    next = new int[fitness.length];
    ring = new int[2 * Integer.highestOneBit(fitness.length)];
    for (int x = 0; x < fitness.length; x++) {
      file(x);
    }
    collect(minimum());
  }

  public int lowest() {
    return lowest;
  }

  public boolean areAllEqual() {
    return ties == fitness.length;
  }

  int mu() {
    return fitness.length;
  }

  /** How many individuals have the lowest fitness. */
  int ties() {
    return ties;
  }

  int leastFit(int index) {
    return leastFit[index];
  }

  boolean isLeastFit(int x) {
    return fitness[x] == lowest;
  }

  /** Lines 12 and 13 of Algorithm 1: the individual whose place an offspring takes. */
  public int admit(int offspring, RandomStream random) {
    if (offspring < lowest) {
      return OFFSPRING;
    }
    if (offspring == lowest) {
      int tie = random.nextInt(ties + 1);
      return tie == ties ? OFFSPRING : leastFit[tie];
    }
    int x = leastFit[random.nextInt(ties)];
    promote(x, offspring);
    return x;
  }

  /** Puts a fitter offspring in the place of one of the least fit. */
  void promote(int x, int offspring) {
    int index = next[x];
    int last = leastFit[--ties];
    leastFit[index] = last;
    next[last] = index;
    fitness[x] = offspring;
    file(x);
    for (int step = 1; ties == 0; step++) {
      collect(step <= ring.length ? lowest + 1 : minimum());
    }
  }

  private void file(int x) {
    int bucket = fitness[x] & (ring.length - 1);
    next[x] = ring[bucket];
    ring[bucket] = x + 1;
  }

  /** Takes those with this fitness out of the ring. */
  private void collect(int level) {
    lowest = level;
    int bucket = level & (ring.length - 1);
    int link = ring[bucket];
    ring[bucket] = 0;
    while (link != 0) {
      int x = link - 1;
      link = next[x];
      if (fitness[x] == level) {
        next[x] = ties;
        leastFit[ties++] = x;
      } else {
        file(x);
      }
    }
  }

  private int minimum() {
    int minimum = Integer.MAX_VALUE;
    for (int value : fitness) {
      minimum = Math.min(minimum, value);
    }
    return minimum;
  }
}
