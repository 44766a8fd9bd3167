package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.algorithm.ga.population.HashIndex;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.population.Species;

/**
 * The rules that count copies. Copies are equally fit, so W consists of whole species, whose sizes
 * are kept up to date. It makes no difference which member of a species leaves.
 */
final class Copies extends TieBreaker {
  private final Ties rule;
  private final Population population;
  private final Species species;
  private int ofOffspring;

  Copies(Ties rule, Population population, FitnessBuckets buckets) {
    super(buckets, population.random);
    this.rule = rule;
    this.population = population;
    species = new Species(population);
  }

  @Override
  void meetLeastFit() {
    for (int i = 0; i < buckets.ties(); i++) {
      int x = buckets.leastFit(i);
      species.list(x, species.grow(species.find(x)));
    }
  }

  @Override
  int leaver(int parent, int mate) {
    ofOffspring = offspringTies ? species.grow(species.find(mu)) : HashIndex.NONE;
    int chosen = species.at(rankToLose());
    if (chosen == ofOffspring) {
      species.shrink(chosen);
      return OFFSPRING;
    }
    int leaver = species.newestOf(chosen);
    species.remove(leaver);
    return leaver;
  }

  /** Any largest species; or any with copies, kept with a chance in proportion to its size. */
  private int rankToLose() {
    int largest = species.sizeAt(0);
    if (rule == Ties.MOST_COPIES || largest <= 2 || species.atLeast(2) == 1) {
      return random.nextInt(species.atLeast(largest));
    }
    int rank;
    do {
      rank = random.nextInt(species.atLeast(2));
    } while (random.nextInt(largest) >= species.sizeAt(rank));
    return rank;
  }

  @Override
  void entered(int individual) {
    if (offspringTies) {
      species.list(individual, ofOffspring);
    }
  }

  @Override
  public long cost() {
    return 2L * population.cost();
  }
}
