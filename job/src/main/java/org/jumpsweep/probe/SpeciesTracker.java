package org.jumpsweep.probe;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jumpsweep.population.Population;

/** Keeps the species of a population and their sizes, in constant time per replacement. */
final class SpeciesTracker {
  private static final class Species {
    IntBuffer genotype;
    int size;
    int rank;

    Species(IntBuffer genotype) {
      this.genotype = genotype;
    }
  }

  final Population population;
  private final Species[] speciesOf;
  private final Map<IntBuffer, Species> byGenotype = new HashMap<>();

  /** Largest first. A change of size by one is a swap with the end of the run of equal sizes. */
  private final List<Species> ranking = new ArrayList<>();

  /** At index s, how many species are larger than s. */
  private final int[] largerThan;

  private long labelling;

  SpeciesTracker(Population population) {
    this.population = population;
    labelling = population.labelling();
    speciesOf = new Species[population.mu];
    largerThan = new int[population.mu + 1];
    for (int x = 0; x < population.mu; x++) {
      join(x);
    }
  }

  int largestSize() {
    return ranking.get(0).size;
  }

  /** Takes in a new individual, and returns the growth of the species that was the largest. */
  int replaced(int individual) {
    Species largest = ranking.get(0);
    int before = largest.size;
    relabelAllBut(individual);
    // An emptied species stays known for now, since the newcomer may belong to it.
    Species left = speciesOf[individual];
    leave(left);
    join(individual);
    if (left.size == 0) {
      byGenotype.remove(left.genotype, left);
    }
    return largest.size - before;
  }

  private void join(int individual) {
    IntBuffer genotype = IntBuffer.wrap(population.genotype(individual));
    Species species = byGenotype.computeIfAbsent(genotype, Species::new);
    if (species.size == 0) {
      species.rank = ranking.size();
      ranking.add(species);
    }
    moveTo(species, largerThan[species.size++]++);
    speciesOf[individual] = species;
  }

  private void leave(Species species) {
    moveTo(species, --largerThan[--species.size]);
    if (species.size == 0) {
      ranking.remove(species.rank);
    }
  }

  private void moveTo(Species species, int rank) {
    Species other = ranking.set(rank, species);
    other.rank = species.rank;
    ranking.set(other.rank, other);
    species.rank = rank;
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
        speciesOf[x].genotype = IntBuffer.wrap(population.genotype(x));
        byGenotype.put(speciesOf[x].genotype, speciesOf[x]);
      }
    }
  }
}
