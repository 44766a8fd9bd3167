package org.jumpsweep.algorithm.ga;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.sampler.Flips;

/**
 * The distributions of mutation, which all runs of a cell share. Computing them takes longer than a
 * tiny run, so each thread keeps those of its last cell.
 */
final class MutationLaws {
  private static final ThreadLocal<MutationLaws> LAST = new ThreadLocal<>();

  private final Cell cell;
  private @Nullable Flips flips;
  private @Nullable Fates fates;

  private MutationLaws(Cell cell) {
    this.cell = cell;
  }

  static MutationLaws of(Cell cell) {
    MutationLaws laws = LAST.get();
    if (laws == null || !laws.cell.equals(cell)) {
      laws = new MutationLaws(cell);
      LAST.set(laws);
    }
    return laws;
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
