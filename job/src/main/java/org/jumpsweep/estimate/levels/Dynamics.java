package org.jumpsweep.estimate.levels;

import java.util.Arrays;
import org.jumpsweep.estimate.chunks.Work;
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
  /** log10 of the iterations that one step stands for. */
  final double log10Iterations;

  /** By half the parents' distance, the weighted steps taken so far. */
  final double[] visits;

  private final Breeder breeder;
  private final int lowest;

  /** By level, the {@link Breeder#chances} per step. */
  private final double[][][] chances;

  /** By half the parents' distance, the chance per step of a new individual or the optimum. */
  private final double[] active;

  Dynamics(Breeder breeder, int lowest, int highest) {
    this.breeder = breeder;
    this.lowest = lowest;
    double[] log10Active = new double[breeder.distances(highest)];
    for (int d = 0; d < log10Active.length; d++) {
      log10Active[d] = Lemmas.log10SuccessChance(breeder.cell, d);
      for (int flipped = 0; flipped <= breeder.cell.k() - highest; flipped++) {
        log10Active[d] = Log10.sum(log10Active[d], breeder.log10Chance(highest, d, flipped));
      }
    }
    double largest = Arrays.stream(log10Active).max().orElseThrow();
    log10Iterations = -largest;
    visits = new double[log10Active.length];
    active = Arrays.stream(log10Active).map(log -> Log10.value(log - largest)).toArray();
    chances = new double[highest + 1][][];
    for (int level = lowest; level <= highest; level++) {
      chances[level] = breeder.chances(level, highest, largest);
    }
  }

  /** Takes up to {@code limit} steps, and tells whether it is still within the levels. */
  boolean advance(ListedZeros population, double weight, int limit, Work work) {
    for (int step = 0; step < limit; step++) {
      work.step();
      int d = breeder.drawParents(population);
      visits[d] += weight;
      double uniform = breeder.random.nextDouble();
      if (uniform < active[d]) {
        boolean bred = breeder.tryToBreed(population, chances[population.level][d], uniform);
        if (!bred || population.level < lowest) {
          return false;
        }
      }
    }
    return true;
  }
}
