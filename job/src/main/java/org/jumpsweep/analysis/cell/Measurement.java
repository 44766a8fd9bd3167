package org.jumpsweep.analysis.cell;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.theory.Theorem4;

/** What is known of one cell's expected runtime. */
public sealed interface Measurement permits CellSummary, CellEstimate {
  /** The standard normal's quantile at the upper end of a 99.9 % interval. */
  double Z_AGAINST_EXACT = 3.2905267314919255;

  Cell cell();

  Source source();

  /**
   * log10 of the runtime in evaluations. What is not known of it is not finite, so of runs in doubt
   * only the lower end is.
   */
  Interval log10Runtime();

  /** log10 of the exact expected runtime: +∞ if a run can be stuck, and NaN if not at hand. */
  double log10Exact();

  default boolean canBeStuck() {
    return log10Exact() == Double.POSITIVE_INFINITY;
  }

  /** Null if the measured mean can be read as the expected runtime. */
  @Nullable Doubt doubt();

  /** Whether it is certain enough to enter a fit. */
  boolean isUsable();

  /** Whether it is known that reaching the plateau takes most of the runtime. */
  default boolean isMostlyClimb() {
    return false;
  }

  /** log10 of the runtime divided by Theorem 4's expression, where that speaks of the cell. */
  default Interval log10Ratio() {
    return log10Runtime().plus(-Theorem4.log10Bound(cell()));
  }
}
