package org.jumpsweep.analysis.cell;

import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.theory.Theorem4;

/** What is known of one cell's expected runtime. */
public sealed interface Measurement permits CellSummary, CellEstimate {
  Cell cell();

  Source source();

  /** log10 of the runtime in evaluations. What is not known of it is not finite. */
  Interval log10Runtime();

  /** Whether it is certain enough to enter a fit. */
  boolean isUsable();

  /** log10 of the runtime divided by Theorem 4's expression, where that speaks of the cell. */
  default Interval log10Ratio() {
    return log10Runtime().plus(-Paper.value(Theorem4::log10Bound, cell()));
  }
}
