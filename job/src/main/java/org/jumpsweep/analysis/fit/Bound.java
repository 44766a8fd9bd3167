package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.config.model.ModelTerm;
import org.jumpsweep.config.model.UserModel;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/** An expression with an unknown constant factor, along n. */
class Bound extends Model {
  private final ToDoubleFunction<Cell> log10;

  /** Whether a series meets its stated conditions. */
  private final Predicate<Series> conditions;

  /** One of the paper's, which speak of Algorithm 1 alone. */
  Bound(
      String name,
      String title,
      String formula,
      ToDoubleFunction<Cell> log10,
      Predicate<Series> conditions) {
    super(name, title, formula, Axis.N);
    this.log10 = log10;
    this.conditions = conditions;
  }

  /** A user's single expression, which states no conditions. */
  static Model of(UserModel model) {
    ModelTerm term = model.terms().get(0);
    return new Bound(model.name(), model.name(), term.text(), term::log10At, series -> true) {
      @Override
      public boolean appliesTo(Series series) {
        return series.isAlong(along) && series.all(model::appliesTo);
      }
    };
  }

  @Override
  public boolean appliesTo(Series series) {
    return series.isAlong(along) && series.isOfPaper();
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> ratios = observations(series, log10);
    Interval trend = slope(ratios);
    Interval slope = slope(observations(series, cell -> 0));
    Verdict verdict = trend == null ? Verdict.TOO_FEW_CELLS : Verdict.of(trend);
    Fit.Placement scale =
        ratios.isEmpty() ? null : Fit.Placement.of(Regression.constant(ratios), ratios, 0, log10);
    boolean inScope = conditions.test(series);
    return new Fit(series, this, ratios.size(), inScope, verdict, scale, trend, slope, null, null);
  }

  private static @Nullable Interval slope(List<Observation> data) {
    return data.size() < 2 ? null : Regression.line(data).coefficient(1);
  }
}
