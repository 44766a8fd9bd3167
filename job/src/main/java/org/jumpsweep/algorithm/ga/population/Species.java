package org.jumpsweep.algorithm.ga.population;

import static org.jumpsweep.algorithm.ga.population.HashIndex.NONE;

import java.util.Arrays;

/**
 * Some or all individuals of a population, sorted into numbered species. Those are ranked by size,
 * largest first. A change of size by one takes constant time, as it is a swap with the first or
 * last species of equal size.
 */
public final class Species {
  private final Population population;

  /** The individuals, with their species as the key. */
  private final HashIndex members;

  /** The species that have members. */
  private final HashIndex byHash;

  private final int[] sizes;
  private final int[] ranks;
  private final int[] byRank;
  private final int[] largerThan;
  private long labelling;

  /** That of the individual that was looked for last. */
  private int hash;

  /** With no members yet. */
  public Species(Population population) {
    this.population = population;
    int most = population.mu + 1;
    members = new HashIndex(most);
    byHash = new HashIndex(most);
    sizes = new int[most];
    ranks = new int[most];
    Arrays.setAll(ranks, species -> species);
    byRank = ranks.clone();
    largerThan = new int[most + 1];
  }

  /** The species of an individual or the offspring; {@code NONE} if no member is a copy. */
  public int find(int x) {
    if (x == population.mu && population.unlabelledFlips() > 0) {
      return NONE;
    }
    for (int rank = 0; labelling != population.labelling && rank < largerThan[0]; rank++) {
      byHash.remove(byRank[rank]);
      byHash.add(byRank[rank], population.hash(newestOf(byRank[rank])));
    }
    labelling = population.labelling;
    hash = population.hash(x);
    int species = byHash.first(hash);
    while (species != NONE && !population.areCopies(x, newestOf(species))) {
      species = byHash.next(species);
    }
    return species;
  }

  /** Counts one more in what {@link #find} gave, which may found a species. Returns the species. */
  public int grow(int found) {
    int species = found == NONE ? byRank[largerThan[0]] : found;
    moveTo(species, largerThan[sizes[species]++]++);
    return species;
  }

  /** Lists the individual that was last looked for and counted, or has since taken this place. */
  public void list(int x, int species) {
    if (sizes[species] == 1) {
      byHash.add(species, population.unlabelledFlips() > 0 ? population.hash(x) : hash);
    }
    members.add(x, species);
  }

  /** Counts one less, without taking a member off the list. */
  public void shrink(int species) {
    moveTo(species, --largerThan[--sizes[species]]);
  }

  public void remove(int x) {
    int species = of(x);
    members.remove(x);
    shrink(species);
    if (sizes[species] == 0) {
      byHash.remove(species);
    }
  }

  private void moveTo(int species, int rank) {
    int other = byRank[rank];
    ranks[other] = ranks[species];
    byRank[ranks[other]] = other;
    ranks[species] = rank;
    byRank[rank] = species;
  }

  public int of(int member) {
    return members.key(member);
  }

  public int newestOf(int species) {
    return members.first(species);
  }

  /** The species with this rank, from 0. */
  public int at(int rank) {
    return byRank[rank];
  }

  public int sizeAt(int rank) {
    return sizes[byRank[rank]];
  }

  /** How many species have at least this size. */
  public int atLeast(int size) {
    return largerThan[size - 1];
  }
}
