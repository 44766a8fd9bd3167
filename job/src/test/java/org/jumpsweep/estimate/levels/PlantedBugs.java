package org.jumpsweep.estimate.levels;

import org.jumpsweep.estimate.chunks.Work;
import org.jumpsweep.kernel.Cell;

/** Simulations with a known fault, which the statistical tests must catch. */
public final class PlantedBugs {
  private PlantedBugs() {}

  public static Cycle cycleWithoutDoubleFlips(Cell cell, long seed, int size, Work work) {
    return new Cycle(cell, seed, size, work, 1);
  }
}
