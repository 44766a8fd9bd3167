package org.jumpsweep.algorithm.ga.ties;

import static org.jumpsweep.algorithm.ga.ties.HashIndex.NONE;

import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.population.SpeciesRanking;
import org.jumpsweep.kernel.RandomStream;

/**
 * The rules that count copies. Copies are equally fit, so W consists of whole species, whose sizes
 * are kept up to date. It makes no difference which member of a species leaves.
 */
final class Copies extends TieBreaker {
  private final Ties rule;
  private final Population population;
  private final SpeciesRanking ranking;
  private final HashIndex byHash;

  // The members of each species, as a stack.
  private final int[] firstMember;
  private final int[] nextMember;

  private long labelling;
  private int offspringSpecies;

  /** That of the individual whose species was looked up last. */
  private int hash;

  Copies(Ties rule, Population population, FitnessBuckets buckets, RandomStream random) {
    super(buckets, random);
    this.rule = rule;
    this.population = population;
    ranking = new SpeciesRanking(mu + 1);
    byHash = new HashIndex(mu + 1);
    firstMember = new int[mu + 1];
    nextMember = new int[mu];
  }

  @Override
  void meetLeastFit() {
    labelling = population.labelling();
    for (int i = 0; i < buckets.ties(); i++) {
      int x = buckets.leastFit(i);
      int species = speciesOf(x);
      ranking.grow(species);
      push(x, species);
    }
  }

  /** The species of an individual or the offspring: an empty one, if it has no copy in W. */
  private int speciesOf(int x) {
    hash = population.hash(x);
    int species = byHash.first(hash);
    while (species != NONE && !population.areCopies(x, firstMember[species])) {
      species = byHash.next(species);
    }
    return species == NONE ? ranking.unused() : species;
  }

  /** Lists a member that the ranking has counted already. */
  private void push(int x, int species) {
    if (ranking.size(species) == 1) {
      byHash.add(species, hash);
    }
    nextMember[x] = firstMember[species];
    firstMember[species] = x;
  }

  @Override
  int leaver(int parent, int mate) {
    offspringSpecies = NONE;
    if (offspringTies) {
      readNewLabels();
      offspringSpecies = population.unlabelledFlips() > 0 ? ranking.unused() : speciesOf(mu);
      ranking.grow(offspringSpecies);
    }
    int species = rule == Ties.MOST_COPIES ? anyLargest() : ofAnyDuplicate();
    ranking.shrink(species);
    if (species == offspringSpecies) {
      return OFFSPRING;
    }
    if (ranking.size(species) == 0) {
      byHash.remove(species);
    }
    int leaver = firstMember[species];
    firstMember[species] = nextMember[leaver];
    return leaver;
  }

  private int anyLargest() {
    return ranking.at(random.nextInt(ranking.largerThan(ranking.largestSize() - 1)));
  }

  /** A species with copies, kept with a chance in proportion to its size. */
  private int ofAnyDuplicate() {
    int largest = ranking.largestSize();
    if (largest <= 2 || ranking.largerThan(1) == 1) {
      return anyLargest();
    }
    while (true) {
      int species = ranking.at(random.nextInt(ranking.largerThan(1)));
      if (random.nextInt(largest) < ranking.size(species)) {
        return species;
      }
    }
  }

  @Override
  void entered(int individual) {
    if (offspringTies) {
      hash = population.unlabelledFlips() > 0 ? population.hash(individual) : hash;
      push(individual, offspringSpecies);
    }
  }

  private void readNewLabels() {
    if (labelling != population.labelling()) {
      labelling = population.labelling();
      for (int rank = 0; rank < ranking.largerThan(0); rank++) {
        int species = ranking.at(rank);
        byHash.remove(species);
        byHash.add(species, population.hash(firstMember[species]));
      }
    }
  }

  @Override
  public long cost() {
    return 2L * population.cost();
  }
}
