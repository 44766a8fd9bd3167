package org.jumpsweep.algorithm.ga.population;

import java.util.function.Supplier;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** A population on the plateau, in which an individual is just its k zeros. */
public abstract class PlateauPopulation extends Population {
  private final int[] listed = new int[k];

  PlateauPopulation(Cell cell, RandomStream random) {
    super(cell, random);
  }

  /**
   * Builds the offspring from the child of the last crossover. This many of its zeros flip, and as
   * many of its ones as leave it with k zeros, all chosen uniformly.
   */
  public abstract void mutate(int flippedZeros);

  /** Writes the labels of an individual's k zeros, in any order. */
  public abstract void listZeros(int x, int[] labels);

  @Override
  public final int hash(int x) {
    listZeros(x, listed);
    long sum = 0;
    for (int label : listed) {
      sum += scramble(scramble(label));
    }
    return (int) (sum >>> 32);
  }

  @Override
  public Supplier<int[]> snapshot() {
    int[] frozen = new int[mu * k];
    for (int x = 0; x < mu; x++) {
      listZeros(x, listed);
      System.arraycopy(listed, 0, frozen, x * k, k);
    }
    return () -> frozen;
  }

  /** The set bit with this many below it. */
  static long nthBit(long bits, int rank) {
    for (int i = 0; i < rank; i++) {
      bits &= bits - 1;
    }
    return Long.lowestOneBit(bits);
  }
}
