package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.OptionalDouble;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/** c·b^k with a free base. */
public final class Exponential implements Model {
  /** The base in the paper's conjecture n ln n + 4^k. */
  public static final int CONJECTURED_BASE = 4;

  /** A base must change by a tenth to count as a bend. */
  private static final double LEAST_CHANGE = StrictMath.log10(1.1);

  /** That base, for a series of which the conjecture speaks: Algorithm 1 with crossover. */
  public static OptionalDouble conjecturedBase(Series series) {
    return series.isAlong(Axis.K) && series.isOfPaper() && series.all(cell -> cell.pC() > 0)
        ? OptionalDouble.of(CONJECTURED_BASE)
        : OptionalDouble.empty();
  }

  @Override
  public String name() {
    return "exponential";
  }

  @Override
  public String formula() {
    return "c·b^k";
  }

  @Override
  public boolean appliesTo(Series series) {
    return series.isAlong(Axis.K);
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> data = Slopes.observations(series);
    if (data.size() < 2) {
      return Fit.none(series, this, data.size(), true);
    }
    Regression line = Regression.line(data);
    Interval log10Base = line.coefficient(1);
    Verdict verdict = log10Base.isBounded() ? null : Verdict.TOO_FEW_CELLS;
    Fit.Placement scale = Fit.Placement.of(line, data);
    Bend bend = Bend.find(data, LEAST_CHANGE).orElse(null);
    return new Fit(
        series, this, data.size(), true, verdict, scale, null, null, null, log10Base, bend);
  }

  @Override
  public double log10Fitted(Fit fit, Cell cell) {
    Interval log10Base = fit.log10Base();
    return log10Base == null ? Double.NaN : fit.log10Constant() + log10Base.value() * cell.k();
  }
}
