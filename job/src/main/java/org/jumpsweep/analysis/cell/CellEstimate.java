package org.jumpsweep.analysis.cell;

import org.jspecify.annotations.Nullable;
import org.jumpsweep.estimate.Estimate;
import org.jumpsweep.estimate.Method;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Log10;
import org.jumpsweep.stats.doubt.Doubt;
import org.jumpsweep.store.EstimateRecord;

/**
 * A row of {@code estimates}.
 *
 * @param method how it was computed
 * @param log10Mean NaN if unknown
 * @param relError the relative standard error: 0 if exact, NaN if unknown
 * @param converged whether it reached the error asked for, and is not in doubt
 * @param doubt why the runs that it sampled may mislead; null if they do not
 * @param log10Exact the exact value beside one that is not; NaN if not at hand
 */
public record CellEstimate(
    Cell cell,
    String method,
    double log10Mean,
    double relError,
    boolean converged,
    @Nullable Doubt doubt,
    double log10Exact)
    implements Measurement {

  public static CellEstimate of(EstimateRecord stored) {
    Estimate estimate = stored.estimate();
    // Sampling withholds the error of a mean that has not passed its own trial.
    boolean failedTrial =
        estimate.method() == Method.SAMPLING
            && estimate.log10Mean().isPresent()
            && estimate.relError().isEmpty();
    return new CellEstimate(
        stored.cell(),
        estimate.method().label().intern(),
        estimate.log10Mean().orElse(Double.NaN),
        stored.isOutdated() ? Double.NaN : estimate.relError().orElse(Double.NaN),
        estimate.converged() && !stored.isOutdated(),
        failedTrial ? Doubt.RARE_TAIL : null,
        Double.NaN);
  }

  /** The same beside the exact value, and in doubt if its 99.9 % interval misses that. */
  public CellEstimate beside(double log10) {
    double errors = Math.abs(log10 - log10Mean) * Log10.LN_10 / relError;
    return converged && relError > 0 && errors > Z_AGAINST_EXACT
        ? new CellEstimate(cell, method, log10Mean, Double.NaN, false, Doubt.AGAINST_EXACT, log10)
        : new CellEstimate(cell, method, log10Mean, relError, converged, doubt, log10);
  }

  @Override
  public Source source() {
    return Source.ESTIMATES;
  }

  @Override
  public Interval log10Runtime() {
    return Interval.around(log10Mean, Interval.Z * relError / Log10.LN_10);
  }

  @Override
  public boolean isUsable() {
    return converged && log10Runtime().isBounded();
  }
}
