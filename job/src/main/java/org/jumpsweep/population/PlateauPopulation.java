package org.jumpsweep.population;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** A population on the plateau, in which an individual is just its k zeros. */
public abstract class PlateauPopulation extends Population {
  final int n;
  final int k;
  final RandomStream random;

  PlateauPopulation(Cell cell, RandomStream random) {
    super(cell.mu());
    this.random = random;
    n = cell.n();
    k = cell.k();
  }

  /** Crosses two individuals, or one with itself, and returns the child's number of zeros. */
  public abstract int crossover(int x, int y);

  /**
   * Mutates the child of the last crossover, and puts it in the place of an individual. This many
   * of its zeros flip, and as many of its ones as leave it with k zeros, all chosen uniformly.
   */
  public abstract void replace(int individual, int flippedZeros);

  /** The set bit with this many below it. */
  static long nthBit(long bits, int rank) {
    for (int i = 0; i < rank; i++) {
      bits &= bits - 1;
    }
    return Long.lowestOneBit(bits);
  }
}
