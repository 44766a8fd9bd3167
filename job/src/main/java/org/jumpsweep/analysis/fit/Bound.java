package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/**
 * An expression with an unknown constant factor, along n.
 *
 * @param name its name in tables
 * @param formula the expression, for people
 * @param quantity the time that it is about
 * @param log10 log10 of its value
 * @param conditions whether a series meets its stated conditions
 */
record Bound(
    String name,
    String formula,
    Quantity quantity,
    ToDoubleFunction<Cell> log10,
    Predicate<Series> conditions)
    implements Model {

  @Override
  public boolean appliesTo(Series series) {
    return series.isAlong(Axis.N)
        && series.isOfPaper()
        && (quantity == Quantity.RUNTIME || series.source() == Source.RUNS);
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> ratios = quantity.alongN(series, log10);
    Interval trend = slope(ratios);
    return new Fit(
        series,
        this,
        ratios.size(),
        conditions.test(series),
        trend == null ? Verdict.TOO_FEW_CELLS : Verdict.of(trend),
        ratios.isEmpty() ? null : scale(ratios),
        trend,
        slope(quantity.alongN(series, cell -> 0)),
        null);
  }

  @Override
  public double log10Fitted(Fit fit, Cell cell) {
    return fit.log10Constant() + log10.applyAsDouble(cell);
  }

  private static Fit.Placement scale(List<Observation> ratios) {
    Regression level = Regression.constant(ratios);
    double largest = ratios.stream().mapToDouble(Observation::y).max().orElseThrow();
    return new Fit.Placement(level.coefficient(0), largest, level.misfit());
  }

  private static @Nullable Interval slope(List<Observation> data) {
    return data.size() < 2 ? null : Regression.line(data).coefficient(1);
  }
}
