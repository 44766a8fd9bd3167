package org.jumpsweep.estimate.levels;

import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;

/** Simulations with a known fault, which the statistical tests must catch. */
public final class PlantedBugs {
  private PlantedBugs() {}

  public static Cycle cycleWithoutDoubleFlips(Cell cell, long seed, int size, Work work) {
    Breeder faulty =
        new Breeder(cell, seed) {
          @Override
          double log10Chance(int level, int d, int flipped) {
            return flipped > 1 ? Double.NEGATIVE_INFINITY : super.log10Chance(level, d, flipped);
          }
        };
    return new Cycle(faulty, size, work);
  }
}
