package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;
import java.util.function.Supplier;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** A population on the plateau, in which an individual is just its k zeros. */
public abstract class PlateauPopulation extends Population {
  final int n;
  final int k;
  final RandomStream random;

  private final int[] listed;

  PlateauPopulation(Cell cell, RandomStream random) {
    super(cell.mu());
    this.random = random;
    n = cell.n();
    k = cell.k();
    listed = new int[k];
  }

  /** Crosses two individuals, or one with itself, and returns the child's number of zeros. */
  public abstract int crossover(int x, int y);

  /**
   * Mutates the child of the last crossover, and puts it in the place of an individual, which may
   * be μ. This many of its zeros flip, and as many of its ones as leave it with k zeros, all chosen
   * uniformly.
   */
  public abstract void replace(int individual, int flippedZeros);

  /** Puts the offspring that was built as individual μ in the place of another. */
  public abstract void admit(int individual);

  /** Writes the labels of an individual's k zeros, in any order. */
  public abstract void listZeros(int x, int[] labels);

  @Override
  public final int[] genotype(int x) {
    int[] labels = new int[k];
    listZeros(x, labels);
    Arrays.sort(labels);
    return labels;
  }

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
