package org.jumpsweep.analysis.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/** c·n^a with a free exponent. */
class PowerLaw implements Model {
  @Override
  public String name() {
    return "power_law";
  }

  @Override
  public String formula() {
    return "c·n^a";
  }

  @Override
  public boolean appliesTo(Series series) {
    return series.isAlong(Axis.N);
  }

  /** log10 of what is fitted, against log10 n. */
  List<Observation> observations(Series series) {
    return Quantity.RUNTIME.alongN(series, cell -> 0);
  }

  @Nullable Bend bend(List<Observation> data) {
    return Bend.find(data, Verdict.LEVEL).orElse(null);
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> data = observations(series);
    if (data.size() < 2) {
      return Fit.none(series, this, data.size(), true);
    }
    Regression line = Regression.line(data);
    Interval exponent = line.coefficient(1);
    Fit.Placement scale = Fit.Placement.of(line, data);
    Verdict verdict = exponent.isBounded() ? null : Verdict.TOO_FEW_CELLS;
    return new Fit(
        series, this, data.size(), true, verdict, scale, null, exponent, null, null, bend(data));
  }

  @Override
  public double log10Fitted(Fit fit, Cell cell) {
    Interval exponent = fit.exponent();
    return exponent == null
        ? Double.NaN
        : fit.log10Constant() + exponent.value() * StrictMath.log10(cell.n());
  }
}
