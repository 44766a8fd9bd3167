package org.jumpsweep.analysis.fit;

import java.util.List;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.theory.Theorem4;

/** The exponential fall of the runtime with μ, until it levels off. */
public final class DecayInMu implements Model {
  public static final double LN_10 = StrictMath.log(10);

  private static final double ROUNDING = 1e-9;

  @Override
  public String name() {
    return "decay";
  }

  @Override
  public String formula() {
    return "c·exp(−rate·μ) + floor";
  }

  @Override
  public boolean appliesTo(Series series) {
    return series.isAlong(Axis.MU);
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> data = series.usable().stream().map(DecayInMu::observe).toList();
    boolean inScope = series.isOfPaper() && series.all(Theorem4::inScope);
    if (data.size() < 2) {
      return Fit.none(series, this, data.size(), inScope);
    }
    Decay decay = Decay.fit(data);
    if (decay.shape() == Decay.Shape.STILL_FALLING || decay.shape() == Decay.Shape.LEVELS_OFF) {
      Measurement last = series.usable().get(data.size() - 1);
      if (endsHigher(series, last)) {
        decay = decay.as(Decay.Shape.RISES_AGAIN);
      } else if (last.isMostlyClimb() || seemsHigher(last, series.best().orElseThrow())) {
        // The climb grows with μ, so the least runtime may lie before the last cell.
        decay = decay.as(Decay.Shape.UNCLEAR);
      }
    }
    Verdict verdict = decay.rate().isBounded() ? null : Verdict.TOO_FEW_CELLS;
    return new Fit(
        series, this, data.size(), inScope, verdict, null, null, null, decay, null, null);
  }

  /** Whether the largest μ, though left out, has a lower limit above the last fitted runtime. */
  private static boolean endsHigher(Series series, Measurement lastFitted) {
    return series.cells().get(series.cells().size() - 1) instanceof CellSummary runs
        && StrictMath.log10(runs.leastMean()) > lastFitted.log10Runtime().hi();
  }

  /** Too little for a rise, but the test of all pairs may show one, so no level is claimed. */
  private static boolean seemsHigher(Measurement last, Measurement least) {
    return last.log10Runtime().minus(least.log10Runtime()).lo() > ROUNDING;
  }

  @Override
  public double log10Fitted(Fit fit, Cell cell) {
    Decay decay = fit.decay();
    return decay == null ? Double.NaN : decay.logAt(cell.mu()) / LN_10;
  }

  private static Observation observe(Measurement measurement) {
    return Observation.of(measurement.cell().mu(), measurement.log10Runtime().times(LN_10));
  }
}
