package org.jumpsweep.plain;

import java.util.function.ToIntFunction;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.ties.FitnessBuckets;
import org.jumpsweep.algorithm.ga.ties.PlainTies;
import org.jumpsweep.algorithm.ga.ties.TieBreaker;
import org.jumpsweep.algorithm.ga.ties.Ties;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;

/** The (μ+1) GA. It has the kernel's O(1) removal, and swaps rows instead of copying them. */
final class PlainGa extends PlainLoop {
  private final ToIntFunction<RandomStream> counts = flipCounts();
  private final Ties ties;

  PlainGa(Cell cell) {
    super(cell);
    ties = Ties.of(cell);
  }

  @Override
  long run(RandomStream random, long budget) {
    int mu = cell.mu();
    double pC = cell.pC();
    // The μ individuals, then the offspring.
    long[][] rows = new long[mu + 1][words];
    int[] zeros = new int[mu];
    int[] fitness = new int[mu];
    for (int x = 0; x < mu; x++) {
      zeros[x] = initialize(rows[x], random);
      fitness[x] = ranks[zeros[x]];
      if (fitness[x] == bestRank) {
        return x + 1L;
      }
    }
    FitnessBuckets buckets = new FitnessBuckets(fitness);
    TieBreaker rule = PlainTies.of(ties, rows, buckets, random);
    for (long evaluations = mu + 1L; evaluations <= budget; evaluations++) {
      long word = random.nextLong();
      int x = random.below(mu, (int) word);
      long[] child = rows[mu];
      long[] source = rows[x];
      int count = zeros[x];
      int mate = Population.NO_MATE;
      if (pC == 1 || random.nextDouble() < pC) {
        mate = random.below(mu, (int) (word >>> 32));
        count += crossover(source, rows[mate], child, random);
        source = child;
      }
      count += flips.draw(counts.applyAsInt(random), source, random);
      int rank = ranks[count];
      if (rank == bestRank) {
        return evaluations;
      } else if (rank < buckets.lowest()) {
        continue;
      }
      if (source != child) {
        System.arraycopy(source, 0, child, 0, words);
      }
      flips.applyTo(child);
      int removed = rule == null ? buckets.admit(rank, random) : rule.choose(rank, x, mate);
      if (removed != FitnessBuckets.OFFSPRING) {
        rows[mu] = rows[removed];
        rows[removed] = child;
        zeros[removed] = count;
        if (rule != null) {
          rule.replaced(removed);
        }
      }
    }
    return budget;
  }
}
