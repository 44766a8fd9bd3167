package org.jumpsweep.algorithm.ga.ties;

import org.jumpsweep.kernel.RandomStream;
import org.jumpsweep.population.Population;

/** A parent of the offspring leaves if one is in W, and otherwise any member of W. */
final class Crowding extends TieBreaker {
  Crowding(FitnessBuckets buckets, RandomStream random) {
    super(buckets, random);
  }

  @Override
  int leaver(int parent, int mate) {
    // Two parents are drawn alike and crossover treats them alike, so the first is a uniform one.
    if (buckets.isLeastFit(parent)) {
      return parent;
    }
    boolean mateTies = mate != Population.NO_MATE && buckets.isLeastFit(mate);
    return mateTies ? mate : candidate(random.nextInt(candidates()));
  }
}
