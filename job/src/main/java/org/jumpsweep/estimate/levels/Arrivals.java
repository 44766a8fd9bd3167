package org.jumpsweep.estimate.levels;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.stats.Log10;

/**
 * The populations that arrive at each {@link Milestone}, as far as earlier excursions show them.
 * The GA remembers more than its level, so an excursion must start from one of these.
 */
final class Arrivals {
  private final Cell cell;
  private final Inheritances[][][] inheritances;
  private final Breeder breeder;
  private final RandomStream random;
  private final int milestones;

  /**
   * At from · milestones + to, a sample of that flow. For a flow to a higher level these are the
   * populations before the flip, which is too rare to wait for.
   */
  private final List<List<Walker>> samples;

  Arrivals(Cell cell, Inheritances[][][] inheritances, Breeder breeder, RandomStream random) {
    this.cell = cell;
    this.inheritances = inheritances;
    this.breeder = breeder;
    this.random = random;
    milestones = Milestone.count(cell.k());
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
      boolean hasSample = !samples.get(from * milestones + to).isEmpty();
      sum += hasSample ? sums[from] * flows.flow(from, to) : 0;
      sums[from] = sum;
    }
    return sums;
  }

  /** A population that arrives at a milestone of this level, given its {@link #origins}. */
  ListedZeros draw(int to, int level, double[] origins, Work work) {
    double uniform = random.nextDouble() * origins[milestones - 1];
    int from = 0;
    while (origins[from] <= uniform) {
      from++;
    }
    List<Walker> sample = samples.get(from * milestones + to);
    int flipped = level - sample.get(0).population().level;
    return flipped == 0 ? pick(sample, level) : afterFlip(sample, level, flipped, work);
  }

  /** By rejection, parents are taken in proportion to the chance that their offspring enters. */
  private ListedZeros afterFlip(List<Walker> sample, int level, int flipped, Work work) {
    Inheritances[][] byDistance = inheritances[level - flipped];
    double best =
        Stream.of(byDistance).mapToDouble(all -> all[flipped].log10Chance()).max().orElseThrow();
    while (true) {
      work.step();
      ListedZeros population = pick(sample, level);
      Inheritances these = byDistance[breeder.drawParents(population)][flipped];
      if (random.nextDouble() < Log10.value(these.log10Chance() - best)) {
        breeder.breed(population, flipped, these.pick(random.nextDouble()));
        return population;
      }
    }
  }

  private ListedZeros pick(List<Walker> sample, int level) {
    return sample.get(random.nextInt(sample.size())).population().relisted(cell, level);
  }
}
