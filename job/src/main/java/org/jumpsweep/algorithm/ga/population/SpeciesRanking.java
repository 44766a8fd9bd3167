package org.jumpsweep.algorithm.ga.population;

import java.util.Arrays;

/**
 * Numbered species in the order of their sizes, largest first. A change of size by one takes
 * constant time, as it is a swap with the first or last species of equal size.
 */
public final class SpeciesRanking {
  private final int[] sizes;
  private final int[] ranks;
  private final int[] byRank;
  private final int[] largerThan;

  /** For at most this many individuals, and as many species, which are all empty. */
  public SpeciesRanking(int individuals) {
    sizes = new int[individuals];
    ranks = new int[individuals];
    Arrays.setAll(ranks, species -> species);
    byRank = ranks.clone();
    largerThan = new int[individuals + 1];
  }

  public int size(int species) {
    return sizes[species];
  }

  /** The species with this rank, from 0. */
  public int at(int rank) {
    return byRank[rank];
  }

  public int largestSize() {
    return sizes[byRank[0]];
  }

  /** How many species are larger than this. */
  public int largerThan(int size) {
    return largerThan[size];
  }

  /** An empty species. */
  public int unused() {
    return byRank[largerThan[0]];
  }

  public void grow(int species) {
    moveTo(species, largerThan[sizes[species]++]++);
  }

  public void shrink(int species) {
    moveTo(species, --largerThan[--sizes[species]]);
  }

  private void moveTo(int species, int rank) {
    int other = byRank[rank];
    ranks[other] = ranks[species];
    byRank[ranks[other]] = other;
    ranks[species] = rank;
    byRank[rank] = species;
  }
}
