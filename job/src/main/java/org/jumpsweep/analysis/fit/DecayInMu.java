package org.jumpsweep.analysis.fit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.theory.Theorem4;

/** The exponential fall of the runtime with μ, until it levels off. */
final class DecayInMu extends Model {
  private static final String FORMULA = "c·exp(−rate·μ) + floor";

  private static final double ROUNDING = 1e-9;

  DecayInMu() {
    super("decay", FORMULA, FORMULA, Axis.MU);
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> data = series.logsByMu();
    boolean inScope = series.isOfPaper() && series.all(Theorem4::inScope);
    if (data.size() < 2) {
      return Fit.none(series, this, data.size(), inScope);
    }
    Decay decay = Decay.fit(data);
    if (decay.shape() == Decay.Shape.STILL_FALLING || decay.shape() == Decay.Shape.LEVELS_OFF) {
      Measurement last = series.usable().get(data.size() - 1);
      if (endsHigher(series, last)) {
        decay = decay.as(Decay.Shape.RISES_AGAIN);
      } else if (last.isMostlyClimb() || seemsHigher(last, requireNonNull(series.best()))) {
        // The climb grows with μ, so the least runtime may lie before the last cell.
        decay = decay.as(Decay.Shape.UNCLEAR);
      }
    }
    Verdict verdict = decay.rate().isBounded() ? null : Verdict.TOO_FEW_CELLS;
    return new Fit(series, this, data.size(), inScope, verdict, null, null, null, decay, null);
  }

  /** Whether the largest μ, though left out, has a lower limit above the last fitted runtime. */
  private static boolean endsHigher(Series series, Measurement lastFitted) {
    return series.last() instanceof CellSummary runs
        && StrictMath.log10(runs.leastMean()) > lastFitted.log10Runtime().hi();
  }

  /** Too little for a rise, but the test of all pairs may show one, so no level is claimed. */
  private static boolean seemsHigher(Measurement last, Measurement least) {
    return last.log10Runtime().minus(least.log10Runtime()).lo() > ROUNDING;
  }
}
