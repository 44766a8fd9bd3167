package org.jumpsweep.estimate.levels;

import java.util.Optional;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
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

  private final Cell cell;
  private final double leastWeight;
  private final RandomStream random;
  private final Inheritances[][][] inheritances;
  private final Breeder breeder;

  /** By level, by half the parents' distance, and by the number of shared zeros flipped. */
  private final double[][][] entering;

  /**
   * By level and by half the distance: the chance that an offspring which stays out is no optimum.
   */
  private final double[][] missing;

  /**
   * Below {@code leastWeight} a population plays Russian roulette, which affects the variance
   * alone.
   */
  public Survivors(Cell cell, long seed, double leastWeight) {
    this.cell = cell;
    this.leastWeight = leastWeight;
    random = new RandomStream(cell, seed);
    inheritances = Inheritances.table(cell);
    breeder = new Breeder(cell, random);
    entering = new double[inheritances.length][][];
    missing = new double[inheritances.length][];
    for (int level = 0; level < inheritances.length; level++) {
      entering[level] = new double[inheritances[level].length][cell.k() - level + 1];
      missing[level] = new double[inheritances[level].length];
      for (int d = 0; d < inheritances[level].length; d++) {
        double staysOut = 1;
        for (int flipped = 0; flipped <= cell.k() - level; flipped++) {
          entering[level][d][flipped] = Log10.value(inheritances[level][d][flipped].log10Chance());
          staysOut -= entering[level][d][flipped];
        }
        double success = Log10.value(Lemmas.log10SuccessChance(cell, d));
        missing[level][d] = Math.max(0, 1 - success / staysOut);
      }
    }
  }

  /** From each individual's k zeros in turn; empty if the work limit came first. */
  public Optional<Weighted> follow(int[] zeros, Work work) {
    ListedZeros population = ListedZeros.of(cell, zeros);
    double weight = 1;
    double iterations = 0;
    while (population.level > 0 && weight > 0) {
      if (work.left() == 0) {
        return Optional.empty();
      }
      work.step();
      iterations += weight;
      weight *= iterate(population);
      if (weight < leastWeight) {
        weight = random.nextDouble() < 0.5 ? 0 : 2 * weight;
      }
    }
    return Optional.of(new Weighted(iterations, weight));
  }

  /** Makes an iteration, and returns the factor by which it lowers the weight. */
  private double iterate(ListedZeros population) {
    int level = population.level;
    int d = breeder.drawParents(population);
    double uniform = random.nextDouble();
    double[] chances = entering[level][d];
    for (int flipped = 0; flipped < chances.length; flipped++) {
      if (uniform < chances[flipped]) {
        breeder.breed(
            population, flipped, inheritances[level][d][flipped].pick(uniform / chances[flipped]));
        return 1;
      }
      uniform -= chances[flipped];
    }
    return missing[level][d];
  }
}
