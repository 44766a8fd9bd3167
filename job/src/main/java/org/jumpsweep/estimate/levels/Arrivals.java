package org.jumpsweep.estimate.levels;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;

/**
 * The populations that arrive at each {@link Milestone}, as far as earlier excursions show them.
 * The GA remembers more than its level, so an excursion must start from one of these.
 */
final class Arrivals {
  private final Breeder breeder;
  private final RandomStream random;
  private final int milestones;

  /**
   * At from · milestones + to, a sample of that flow. For a flow to a higher level these are the
   * populations before the flip, which is too rare to wait for.
   */
  private final List<List<Walker>> samples;

  Arrivals(Breeder breeder) {
    this.breeder = breeder;
    random = breeder.random;
    milestones = Milestone.count(breeder.cell.k());
    samples = new ArrayList<>(Collections.nCopies(milestones * milestones, List.of()));
  }

  /** Replaces the sample of a flow, unless the new one is empty. */
  void remember(int from, int to, List<Walker> sample) {
    if (!sample.isEmpty()) {
      samples.set(from * milestones + to, sample);
    }
  }

  /** By the milestone of origin, the running sum of what flows to this one and has a sample. */
  double[] origins(int to, Flows flows) {
    double[] sums = flows.weights();
    double sum = 0;
    for (int from = 0; from < milestones; from++) {
      sum += samples.get(from * milestones + to).isEmpty() ? 0 : sums[from] * flows.flow(from, to);
      sums[from] = sum;
    }
    return sums;
  }

  /** A population that arrives at a milestone, given its {@link #origins}. */
  ListedZeros draw(int to, double[] origins, Work work) {
    double uniform = random.nextDouble() * origins[milestones - 1];
    int from = 0;
    while (origins[from] <= uniform) {
      from++;
    }
    List<Walker> sample = samples.get(from * milestones + to);
    int level = Milestone.level(to);
    int before = sample.get(0).population().level;
    if (before == level) {
      return pick(sample, level);
    }
    // By rejection, parents are taken in proportion to the chance that their offspring enters.
    double[] log10Chances = new double[breeder.distances(before)];
    Arrays.setAll(log10Chances, d -> breeder.log10Chance(before, d, level - before));
    double best = Arrays.stream(log10Chances).max().orElseThrow();
    while (true) {
      work.step();
      ListedZeros population = pick(sample, level);
      int d = breeder.drawParents(population);
      if (random.nextDouble() < Log10.value(log10Chances[d] - best)) {
        breeder.breed(population, level - before, random.nextDouble());
        return population;
      }
    }
  }

  private ListedZeros pick(List<Walker> sample, int level) {
    return sample.get(random.nextInt(sample.size())).population().relisted(breeder.cell, level);
  }
}
