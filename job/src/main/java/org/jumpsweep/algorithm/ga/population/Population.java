package org.jumpsweep.algorithm.ga.population;

import java.util.function.Supplier;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/**
 * The μ individuals, numbered from 0. Neither the function nor the GA tells positions apart, so a
 * representation may label them as it likes, and relabel them. An offspring that may enter is built
 * as individual μ.
 */
public abstract class Population {
  /** In place of the second parent: the offspring is made by mutation alone. */
  public static final int NO_MATE = -1;

  public final int mu;
  public final int k;
  public final RandomStream random;
  final int n;

  /** Raised whenever the positions may have been relabelled. */
  public long labelling;

  /** Whoever last differed from individual 0 probably still does. */
  private int witness = 1;

  Population(Cell cell, RandomStream random) {
    this.random = random;
    mu = cell.mu();
    n = cell.n();
    k = cell.k();
  }

  /** Begins an offspring from two individuals, or one twice, and returns its number of zeros. */
  public abstract int crossover(int x, int y);

  /** Puts the offspring that was built as individual μ in the place of another. */
  public abstract void admit(int individual);

  /** Only x may be the offspring. */
  public abstract int hammingDistance(int x, int y);

  public boolean areCopies(int x, int y) {
    return hammingDistance(x, y) == 0;
  }

  /** Equal for individuals of one species, as long as {@link #labelling} stays. */
  public abstract int hash(int x);

  /**
   * The positions in which the offspring, individual μ, differs from all others, and which get a
   * label only if it enters. Its distances and its hash leave them out.
   */
  public int unlabelledFlips() {
    return 0;
  }

  /**
   * Freezes a population that is on the plateau. The supplier gives the labels of each individual's
   * zeros in turn, equally many for each; zeros that all share may be left out. It may reuse its
   * array.
   */
  public abstract Supplier<int[]> snapshot();

  /** A rough cost of one iteration in nanoseconds. */
  public abstract int cost();

  /** Spreads every bit of a word over the upper half. */
  static long scramble(long word) {
    return (word ^ (word >>> 32)) * 0x9e3779b97f4a7c15L;
  }

  public final boolean isOneSpecies() {
    for (int tried = 1; tried < mu; tried++) {
      if (!areCopies(0, witness)) {
        return false;
      }
      witness = witness + 1 < mu ? witness + 1 : 1;
    }
    return true;
  }
}
