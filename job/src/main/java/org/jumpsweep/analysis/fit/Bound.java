package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.config.model.ModelTerm;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/**
 * An expression with an unknown constant factor, along n.
 *
 * @param name its name in tables
 * @param title its name in legends and sentences
 * @param formula the expression, for people
 * @param quantity the time that it is about
 * @param log10 log10 of its value
 * @param subject whether it speaks of a cell at all
 * @param conditions whether a series meets its stated conditions
 */
record Bound(
    String name,
    String title,
    String formula,
    Quantity quantity,
    ToDoubleFunction<Cell> log10,
    Predicate<Cell> subject,
    Predicate<Series> conditions)
    implements Model {

  /** One of the paper's, which speak of Algorithm 1 alone. */
  Bound(
      String name,
      String title,
      String formula,
      Quantity quantity,
      ToDoubleFunction<Cell> log10,
      Predicate<Series> conditions) {
    this(name, title, formula, quantity, log10, Cell::isAlgorithm1, conditions);
  }

  /** A user's single expression, which states no conditions. */
  static Bound of(UserModel model) {
    ModelTerm term = model.terms().get(0);
    return new Bound(
        model.name(),
        model.name(),
        term.text(),
        Quantity.RUNTIME,
        term::log10At,
        model::appliesTo,
        series -> true);
  }

  @Override
  public boolean appliesTo(Series series) {
    return series.isAlong(Axis.N)
        && series.all(subject)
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
        null,
        null,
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
