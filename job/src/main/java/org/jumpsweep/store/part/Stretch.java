package org.jumpsweep.store.part;

import org.jumpsweep.kernel.Cell;

/** Consecutive rows of a part that differ only in seed and result, at eight bytes a run. */
public final class Stretch {
  public final Part part;
  public final Shared shared;
  public final long[] seeds;

  /** The index of its first row in the part's file of runs. */
  final int firstRow;

  /** What the rows share. */
  public record Shared(Cell cell, boolean solved, long budget, int kernelVersion) {}

  Stretch(Part part, Shared shared, int firstRow, long[] seeds) {
    this.part = part;
    this.shared = shared;
    this.firstRow = firstRow;
    this.seeds = seeds;
  }
}
