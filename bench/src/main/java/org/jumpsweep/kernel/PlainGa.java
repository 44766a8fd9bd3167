package org.jumpsweep.kernel;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.algorithm.HeavyTail;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.ties.FitnessBuckets;
import org.jumpsweep.algorithm.ga.ties.PlainTies;
import org.jumpsweep.algorithm.ga.ties.TieBreaker;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.kernel.sampler.Zipf;

/**
 * The baseline: 64 bits a word, a crossover mask only for words that differ, gaps between flips.
 * Beyond that it has the kernel's generator and O(1) removal, updates the count of zeros instead of
 * recounting, swaps rows instead of copying, and copies a mutant only if it enters.
 */
final class PlainGa {
  private final Cell cell;
  private final Landscape landscape;
  private final RandomStream random;

  /** The μ individuals, then the offspring. */
  private final long[][] population;

  private final int[] zeros;
  private final @Nullable Zipf strengths;

  /** By strength α, the factor from a uniform number's logarithm to a gap; 0 until it is needed. */
  private final double[] gapScales;

  private double gapScale;
  private int[] flipped = new int[8];
  private int flips;
  private long nextFlip;

  PlainGa(Cell cell, long seed) {
    this.cell = cell;
    landscape = Landscape.of(cell);
    random = new RandomStream(cell, seed);
    population = new long[cell.mu() + 1][(cell.n() + 63) / 64];
    zeros = new int[cell.mu()];
    strengths = HeavyTail.isOn(cell) ? HeavyTail.strengths(cell) : null;
    gapScales = new double[strengths == null ? 0 : (int) cell.chi() + 1];
    gapScale = 1 / Math.log1p(-cell.mutationRate());
    nextFlip = gap();
  }

  /** Returns the evaluations made. */
  long run(long budget) {
    int mu = cell.mu();
    double pC = cell.pC();
    int[] fitness = new int[mu];
    for (int x = 0; x < mu; x++) {
      initialize(x);
      if (landscape.isOptimum(zeros[x])) {
        return x + 1L;
      }
      fitness[x] = landscape.rank(zeros[x]);
    }
    FitnessBuckets buckets = new FitnessBuckets(fitness);
    TieBreaker rule = PlainTies.of(Ties.of(cell), population, buckets, random);
    for (long evaluations = mu + 1L; evaluations <= budget; evaluations++) {
      long word = random.nextLong();
      int x = random.below(mu, (int) word);
      long[] source = population[x];
      int count = zeros[x];
      int mate = Population.NO_MATE;
      if (pC == 1 || random.nextDouble() < pC) {
        mate = random.below(mu, (int) (word >>> 32));
        count += crossover(source, population[mate]);
        source = population[mu];
      }
      if (strengths != null) {
        useStrength(strengths.next(random));
      }
      count += drawFlips(source);
      int rank = landscape.rank(count);
      if (rank == landscape.bestRank()) {
        return evaluations;
      }
      if (rule == null) {
        int removed = buckets.admit(rank, random);
        if (removed != FitnessBuckets.OFFSPRING) {
          build(source);
          replace(removed, count);
        }
      } else if (rank >= buckets.lowest()) {
        build(source);
        int removed = rule.choose(rank, x, mate);
        if (removed != FitnessBuckets.OFFSPRING) {
          replace(removed, count);
          rule.replaced(removed);
        }
      }
    }
    return budget;
  }

  /** A set bit stands for a zero. */
  private void initialize(int x) {
    int bits = cell.start() == Start.PLATEAU ? cell.k() : cell.n();
    for (int w = 0; 64 * w < bits; w++) {
      long word = cell.start() == Start.PLATEAU ? -1L : random.nextLong();
      population[x][w] = word >>> Math.max(0, 64 * w + 64 - bits);
      zeros[x] += Long.bitCount(population[x][w]);
    }
  }

  private int crossover(long[] parent, long[] mate) {
    long[] offspring = population[zeros.length];
    int change = 0;
    for (int w = 0; w < offspring.length; w++) {
      long word = parent[w];
      long difference = word ^ mate[w];
      if (difference != 0) {
        change -= Long.bitCount(word);
        word ^= difference & random.nextLong();
        change += Long.bitCount(word);
      }
      offspring[w] = word;
    }
    return change;
  }

  /** The gaps run on from one offspring into the next, so there is one logarithm per flip. */
  private int drawFlips(long[] source) {
    int n = cell.n();
    int change = 0;
    for (flips = 0; nextFlip < n; nextFlip += 1 + gap()) {
      int bit = (int) nextFlip;
      change += 1 - 2 * (int) ((source[bit >>> 6] >>> bit) & 1);
      if (flips == flipped.length) {
        flipped = Arrays.copyOf(flipped, 2 * flips);
      }
      flipped[flips++] = bit;
    }
    nextFlip -= n;
    return change;
  }

  private void useStrength(int alpha) {
    if (gapScales[alpha] == 0) {
      gapScales[alpha] = 1 / Math.log1p(-(double) alpha / cell.n());
    }
    gapScale = gapScales[alpha];
    nextFlip = gap();
  }

  private long gap() {
    return (long) Math.min(0x1.0p62, Math.log(1 - random.nextDouble()) * gapScale);
  }

  private void build(long[] source) {
    long[] offspring = population[zeros.length];
    if (source != offspring) {
      System.arraycopy(source, 0, offspring, 0, offspring.length);
    }
    for (int i = 0; i < flips; i++) {
      offspring[flipped[i] >>> 6] ^= 1L << flipped[i];
    }
  }

  private void replace(int removed, int count) {
    long[] offspring = population[zeros.length];
    population[zeros.length] = population[removed];
    population[removed] = offspring;
    zeros[removed] = count;
  }
}
