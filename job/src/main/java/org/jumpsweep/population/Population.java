package org.jumpsweep.population;

import java.util.function.Supplier;

/**
 * The μ individuals, numbered from 0. Neither Jump nor the GA tells positions apart, so a
 * representation may label them as it likes, and relabel them.
 */
public abstract class Population {
  /** In place of the second parent: the offspring is made by mutation alone. */
  public static final int NO_MATE = -1;

  public final int mu;

  /** Whoever last differed from individual 0 probably still does. */
  private int witness = 1;

  Population(int mu) {
    this.mu = mu;
  }

  public abstract int hammingDistance(int x, int y);

  /** Equal exactly for individuals of one species, as long as {@link #labelling} stays. */
  public abstract int[] genotype(int x);

  /** Changes whenever genotypes may have been relabelled. */
  public long labelling() {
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

  public final boolean isOneSpecies() {
    for (int tried = 1; tried < mu; tried++) {
      if (hammingDistance(0, witness) != 0) {
        return false;
      }
      witness = witness + 1 < mu ? witness + 1 : 1;
    }
    return true;
  }
}
