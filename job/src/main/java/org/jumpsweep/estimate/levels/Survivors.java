package org.jumpsweep.estimate.levels;

import java.util.Arrays;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.theory.Lemmas;

/**
 * Follows populations on the plateau until they are one species, without letting them find the
 * optimum. Each carries the chance that it would not have found it as a weight. So a collapse that
 * one run in 10^5 lives to see is seen in most, with its small weight.
 */
public final class Survivors {
  /**
   * Unbiased measurements of one population's future.
   *
   * @param iterations until the optimum or one species
   * @param collapse the chance that one species comes first
   */
  public record Weighted(double iterations, double collapse) {}

  private final Breeder breeder;
  private final double leastWeight;

  /** By level, the {@link Breeder#chances}. */
  private final double[][][] entering;

  /** By level and half the distance: the chance that an offspring which stays out is no optimum. */
  private final double[][] missing;

  /** Below {@code leastWeight} a population plays Russian roulette, which keeps the mean. */
  public Survivors(Cell cell, long seed, double leastWeight) {
    this.leastWeight = leastWeight;
    breeder = new Breeder(cell, seed);
    entering = new double[cell.k() + 1][][];
    missing = new double[cell.k() + 1][];
    for (int level = 0; level <= cell.k(); level++) {
      entering[level] = breeder.chances(level, cell.k(), 0);
      missing[level] = new double[breeder.distances(level)];
      for (int d = 0; d < missing[level].length; d++) {
        double staysOut = Arrays.stream(entering[level][d]).reduce(1, (rest, each) -> rest - each);
        double success = Log10.value(Lemmas.log10SuccessChance(cell, d));
        missing[level][d] = Math.max(0, 1 - success / staysOut);
      }
    }
  }

  /** From each individual's k zeros in turn, at positions below n and μk. */
  public Weighted follow(int[] zeros, Work work) {
    short[] listed = new short[zeros.length];
    for (int i = 0; i < zeros.length; i++) {
      listed[i] = (short) zeros[i];
    }
    ListedZeros population = new ListedZeros(breeder.cell, listed);
    double weight = 1;
    double iterations = 0;
    while (population.level > 0 && weight > 0) {
      work.step();
      iterations += weight;
      int level = population.level;
      int d = breeder.drawParents(population);
      if (!breeder.tryToBreed(population, entering[level][d], breeder.random.nextDouble())) {
        weight *= missing[level][d];
      }
      if (weight < leastWeight) {
        weight = breeder.random.nextDouble() < 0.5 ? 0 : 2 * weight;
      }
    }
    return new Weighted(iterations, weight);
  }
}
