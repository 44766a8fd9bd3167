package org.jumpsweep.algorithm.ga.probe;

import java.nio.IntBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jumpsweep.algorithm.ga.population.Population;
import org.jumpsweep.algorithm.ga.population.SpeciesRanking;

/** Keeps the species of a population and their sizes, in constant time per replacement. */
final class SpeciesTracker {
  final Population population;
  private final SpeciesRanking ranking;
  private final int[] speciesOf;
  private final IntBuffer[] genotypeOfSpecies;
  private final Map<IntBuffer, Integer> byGenotype = new HashMap<>();
  private long labelling;

  SpeciesTracker(Population population) {
    this.population = population;
    labelling = population.labelling();
    ranking = new SpeciesRanking(population.mu);
    speciesOf = new int[population.mu];
    genotypeOfSpecies = new IntBuffer[population.mu];
    for (int x = 0; x < population.mu; x++) {
      IntBuffer genotype = genotype(x);
      join(x, genotype, byGenotype.getOrDefault(genotype, ranking.unused()));
    }
  }

  int largestSize() {
    return ranking.largestSize();
  }

  /** How many species have the largest size. */
  int equallyLargest() {
    return ranking.largerThan(largestSize() - 1);
  }

  /**
   * Takes in a new individual, and returns the growth of the species that had this rank by size.
   */
  int replaced(int individual, int rank) {
    relabelAllBut(individual);
    IntBuffer genotype = genotype(individual);
    int followed = ranking.at(rank);
    int left = speciesOf[individual];
    int joined = byGenotype.getOrDefault(genotype, -1);
    ranking.shrink(left);
    if (ranking.size(left) == 0) {
      byGenotype.remove(genotypeOfSpecies[left], left);
    }
    join(individual, genotype, joined < 0 ? ranking.unused() : joined);
    return (joined == followed ? 1 : 0) - (left == followed ? 1 : 0);
  }

  private void join(int individual, IntBuffer genotype, int species) {
    if (ranking.size(species) == 0) {
      register(species, genotype);
    }
    ranking.grow(species);
    speciesOf[individual] = species;
  }

  private void register(int species, IntBuffer genotype) {
    genotypeOfSpecies[species] = genotype;
    byGenotype.put(genotype, species);
  }

  private IntBuffer genotype(int individual) {
    return IntBuffer.wrap(population.genotype(individual));
  }

  /**
   * Reads all genotypes again if the population has relabelled them. To be called before each
   * replacement, while the individual that goes can still be read.
   */
  void readNewLabels() {
    relabelAllBut(-1);
  }

  private void relabelAllBut(int individual) {
    if (labelling == population.labelling()) {
      return;
    }
    labelling = population.labelling();
    byGenotype.clear();
    for (int x = 0; x < population.mu; x++) {
      if (x != individual) {
        register(speciesOf[x], genotype(x));
      }
    }
  }
}
