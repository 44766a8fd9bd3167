package org.jumpsweep.kernel;

/** How a cell's population is stored on the plateau. Each takes O(μk) memory. */
enum Representation {
  /** {@link PackedZeros}. */
  PACKED,
  /** {@link ZeroLists}. */
  LISTS,
  /** {@link BitRows}, as on the climb; only where n is O(k). */
  ROWS;

  /** From this n/k on, merging two lists beats crossing two rows. */
  private static final int LISTS_FROM = 128;

  private static final long LONGEST_ARRAY = Integer.MAX_VALUE - 8;

  static Representation of(Cell cell) {
    if (PackedZeros.fits(cell)) {
      return PACKED;
    }
    boolean isSparse = cell.n() / cell.k() >= LISTS_FROM;
    return isSparse && (long) cell.mu() * cell.k() <= LONGEST_ARRAY ? LISTS : ROWS;
  }
}
