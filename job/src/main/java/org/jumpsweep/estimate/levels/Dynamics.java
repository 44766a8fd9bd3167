package org.jumpsweep.estimate.levels;

import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Lemmas;

/**
 * The GA on the plateau while its level is from {@code lowest} to {@code highest}, and the optimum
 * is not found.
 *
 * <p>Most iterations change nothing. So all chances are divided by the largest chance that anything
 * happens, and one step stands for the inverse of that chance in iterations. This leaves the
 * expected time spent in every state as it is.
 */
final class Dynamics {
  private final Breeder breeder;
  private final RandomStream random;
  private final int lowest;
  private final double log10Activity;

  /** By level, by half the parents' distance, and by the number of shared zeros flipped. */
  private final Inheritances[][][] inheritances;

  /** The chances per step of {@link #inheritances}. */
  private final double[][][] chances;

  /** By half the parents' distance, the chance per step of a new individual or the optimum. */
  private final double[] active;

  /** By half the parents' distance, the weighted steps taken so far. */
  private final double[] visits;

  Dynamics(
      Cell cell,
      Inheritances[][][] inheritances,
      int lowest,
      int highest,
      Breeder breeder,
      RandomStream random) {
    this.inheritances = inheritances;
    this.lowest = lowest;
    this.breeder = breeder;
    this.random = random;
    double[] log10Active = new double[inheritances[highest].length];
    double largest = Double.NEGATIVE_INFINITY;
    for (int d = 0; d < log10Active.length; d++) {
      log10Active[d] = Lemmas.log10SuccessChance(cell, d);
      for (Inheritances these : inheritances[highest][d]) {
        log10Active[d] = Log10.sum(log10Active[d], these.log10Chance());
      }
      largest = Math.max(largest, log10Active[d]);
    }
    log10Activity = largest;
    visits = new double[log10Active.length];
    active = new double[log10Active.length];
    for (int d = 0; d < active.length; d++) {
      active[d] = Log10.value(log10Active[d] - largest);
    }
    chances = new double[highest + 1][][];
    for (int level = lowest; level <= highest; level++) {
      chances[level] = new double[inheritances[level].length][highest - level + 1];
      for (int d = 0; d < inheritances[level].length; d++) {
        for (int flipped = 0; flipped <= highest - level; flipped++) {
          chances[level][d][flipped] =
              Log10.value(inheritances[level][d][flipped].log10Chance() - largest);
        }
      }
    }
  }

  /** log10 of the iterations that one step stands for. */
  double log10Iterations() {
    return -log10Activity;
  }

  /** The weighted steps with parents at distance 2d, at index d. */
  double[] visits() {
    return visits.clone();
  }

  /** Takes up to {@code limit} steps, and tells whether the walker is still within the levels. */
  boolean advance(Walker walker, int limit, Work work) {
    ListedZeros population = walker.population();
    double weight = walker.weight();
    for (int step = 0; step < limit; step++) {
      work.step();
      int d = breeder.drawParents(population);
      visits[d] += weight;
      double uniform = random.nextDouble();
      if (uniform >= active[d]) {
        continue;
      }
      double[] byFlipped = chances[population.level][d];
      int flipped = 0;
      while (uniform >= byFlipped[flipped]) {
        uniform -= byFlipped[flipped];
        if (++flipped == byFlipped.length) {
          return false;
        }
      }
      Inheritances these = inheritances[population.level][d][flipped];
      breeder.breed(population, flipped, these.pick(uniform / byFlipped[flipped]));
      if (population.level < lowest) {
        return false;
      }
    }
    return true;
  }
}
