package org.jumpsweep.kernel;

import io.jenetics.BitChromosome;
import io.jenetics.BitGene;
import io.jenetics.Chromosome;
import io.jenetics.Mutator;
import io.jenetics.UniformCrossover;
import io.jenetics.util.MSeq;
import io.jenetics.util.RandomRegistry;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jumpsweep.algorithm.ga.ties.FitnessBuckets;
import org.openjdk.jmh.annotations.Benchmark;

/** Jenetics' bit chromosome, uniform crossover and mutator in a (μ+1) loop. */
public class JeneticsBenchmark {
  /** Opens up the step that crosses one pair. */
  private static final class Crossover extends UniformCrossover<BitGene, Integer> {
    Crossover() {
      super(1, 0.5);
    }

    Chromosome<BitGene> apply(Chromosome<BitGene> parent, Chromosome<BitGene> mate) {
      MSeq<BitGene> genes = MSeq.of(parent);
      crossover(genes, MSeq.of(mate));
      return parent.newInstance(genes.toISeq());
    }
  }

  /** Opens up the step that mutates one chromosome. */
  private static final class Mutation extends Mutator<BitGene, Integer> {
    BitChromosome apply(Chromosome<BitGene> child, double rate, RandomGenerator random) {
      // Jenetics redraws a bit instead of flipping it, which changes it half the time.
      return mutate(child, 2 * rate, random).result().as(BitChromosome.class);
    }
  }

  @Benchmark
  public void jenetics(Workload work, Workload.Count count) {
    count.evaluations += run(work.cell, ++work.seed, work.budgetFor(2e7));
  }

  private static long run(Cell cell, long seed, long budget) {
    RandomGenerator generator = new SplittableRandom(seed);
    RandomRegistry.random(generator);
    RandomStream random = new RandomStream(cell, seed);
    BitChromosome[] population = new BitChromosome[cell.mu()];
    int[] fitness = new int[cell.mu()];
    for (int x = 0; x < cell.mu(); x++) {
      population[x] = initial(cell);
      fitness[x] = jump(cell, population[x]);
    }
    FitnessBuckets buckets = new FitnessBuckets(fitness);
    Crossover crossover = new Crossover();
    Mutation mutation = new Mutation();
    for (long evaluations = cell.mu() + 1L; evaluations <= budget; evaluations++) {
      Chromosome<BitGene> child = population[random.nextInt(cell.mu())];
      if (random.nextDouble() < cell.pC()) {
        child = crossover.apply(child, population[random.nextInt(cell.mu())]);
      }
      BitChromosome offspring = mutation.apply(child, cell.mutationRate(), generator);
      int value = jump(cell, offspring);
      if (value == cell.n() + cell.k()) {
        return evaluations;
      }
      int removed = buckets.admit(value, random);
      if (removed != FitnessBuckets.OFFSPRING) {
        population[removed] = offspring;
      }
    }
    return budget;
  }

  private static BitChromosome initial(Cell cell) {
    if (cell.start() == Start.UNIFORM) {
      return BitChromosome.of(cell.n(), 0.5);
    }
    BitSet ones = new BitSet();
    ones.set(cell.k(), cell.n());
    return BitChromosome.of(ones, cell.n(), 0.5);
  }

  private static int jump(Cell cell, BitChromosome x) {
    int ones = x.bitCount();
    return (ones == cell.n() || ones <= cell.n() - cell.k()) ? cell.k() + ones : cell.n() - ones;
  }
}
