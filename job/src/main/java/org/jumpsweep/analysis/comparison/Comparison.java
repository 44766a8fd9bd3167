package org.jumpsweep.analysis.comparison;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.stats.Interval;

/**
 * A cell against the fastest with its n, k and start.
 *
 * @param runs the cell's runs
 * @param best those of the fastest
 * @param pValue of the two-sided rank test
 * @param pHolm after Holm's correction for all comparisons with this fastest cell
 * @param pAllPairs the same for all pairs of the contest's cells, which allows for the fastest
 *     having been picked by these very runs
 * @param shareSlower of the pairs of runs, the share in which the cell's is slower
 */
public record Comparison(
    CellSummary runs,
    CellSummary best,
    double pValue,
    double pHolm,
    double pAllPairs,
    double shareSlower) {

  /** Claims rest on the {@link Standings}, and remarks on ranks must add hardly any false ones. */
  private static final double CLEAR = 0.001;

  /** The ratio of the expected runtimes; null if one of them is not known. */
  public @Nullable Interval ratio() {
    if (!runs.hasRuntime() || !best.hasRuntime()) {
      return null;
    }
    Interval ends = runs.log10Runtime().minus(best.log10Runtime()).pow10();
    return new Interval(runs.ert().value() / best.ert().value(), ends.lo(), ends.hi());
  }

  /** The test is two-sided, and a cell with a larger mean may still win most pairs. */
  public boolean isClearlySlowerInMostPairs() {
    return pAllPairs < CLEAR && shareSlower > 0.5;
  }
}
