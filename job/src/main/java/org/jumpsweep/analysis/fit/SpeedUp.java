package org.jumpsweep.analysis.fit;

import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.stats.Interval;

/** What crossover gains: the runtime of a cell with p_c = 0, divided by that with crossover. */
public record SpeedUp(Measurement with, Measurement without) {
  /** Whether it is certain enough to enter a fit. */
  public boolean isUsable() {
    return with.isUsable() && without.isUsable();
  }

  /** What is not known of it is not finite. */
  public Interval log10() {
    Interval baseline = without.log10Runtime();
    Interval runtime = with.log10Runtime();
    if (Double.isFinite(runtime.value()) && Double.isFinite(baseline.value())) {
      return baseline.minus(runtime);
    }
    // A lower limit may rest only on a runtime that is known well.
    return with.isUsable()
        ? new Interval(baseline.value(), baseline.lo() - runtime.hi(), baseline.hi())
        : Interval.around(Double.NaN, 0);
  }
}
