package org.jumpsweep.algorithm.ga;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sampler.Geometric;

/** A cell's {@link Fate} for each number of zeros that crossover on the plateau can leave. */
final class Fates {
  /** Above this k most numbers of zeros never occur, so their fates are computed on demand. */
  static final int EAGER_UP_TO = 256;

  private final Cell cell;
  private final @Nullable Fate[] byZeros;

  /** No fate's chance is higher, so beyond it an iteration is idle whoever the parents are. */
  final double ceiling;

  /** The iterations until one falls below the ceiling. */
  final Geometric idle;

  /** The fate of an offspring of one species, less the copies, which change nothing there. */
  final Fate change;

  /** The iterations until that fate strikes. */
  final Geometric untilChange;

  Fates(Cell cell) {
    this.cell = cell;
    byZeros = new Fate[Math.min(cell.n(), 2 * cell.k()) + 1];
    ceiling = cell.k() <= EAGER_UP_TO ? highestChance() : 1;
    idle = new Geometric(ceiling);
    change = new Fate(cell, cell.k(), 1);
    untilChange = new Geometric(change.chance());
  }

  private double highestChance() {
    double highest = 0;
    for (int zeros = 0; zeros < byZeros.length; zeros++) {
      highest = Math.max(highest, of(zeros).chance());
    }
    return highest;
  }

  Fate of(int zeros) {
    Fate fate = byZeros[zeros];
    if (fate == null) {
      fate = new Fate(cell, zeros, 0);
      byZeros[zeros] = fate;
    }
    return fate;
  }
}
