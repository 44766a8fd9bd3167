package org.jumpsweep.algorithm.ga;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sampler.Flips;

/**
 * What all runs of a cell share. Building it takes longer than a tiny run, so each thread keeps its
 * last cell's. It holds nothing random.
 */
final class Tables {
  private static final ThreadLocal<Tables> LAST = new ThreadLocal<>();

  private final Cell cell;
  private @Nullable Flips flips;
  private @Nullable Fates fates;

  private Tables(Cell cell) {
    this.cell = cell;
  }

  static Tables of(Cell cell) {
    Tables tables = LAST.get();
    if (tables == null || !tables.cell.equals(cell)) {
      tables = new Tables(cell);
      LAST.set(tables);
    }
    return tables;
  }

  Flips flips() {
    if (flips == null) {
      flips = new Flips(cell);
    }
    return flips;
  }

  Fates fates() {
    if (fates == null) {
      fates = new Fates(cell);
    }
    return fates;
  }
}
