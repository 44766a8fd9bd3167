package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Decay;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/**
 * A model held against a series: a row of {@code fits}. What is unknown or has no meaning for the
 * model is null.
 *
 * @param cells how many cells entered the fit
 * @param inScope whether the series meets the model's stated conditions
 * @param verdict null for a free curve with enough cells, which is no bound to be judged
 * @param scale how the curve was scaled to the cells; null with too few cells for that
 * @param trend the slope of log ratio against log n
 * @param slope of log10 time: against log10 n an exponent, and against k log10 of a base
 * @param decay the fall along μ, in natural logarithms
 * @param bend where one power, or one base, fails to describe the usable cells, which its index
 *     counts
 */
public record Fit(
    Series series,
    Model model,
    int cells,
    boolean inScope,
    @Nullable Verdict verdict,
    @Nullable Placement scale,
    @Nullable Interval trend,
    @Nullable Interval slope,
    @Nullable Decay decay,
    @Nullable Bend bend) {

  private static final double ROUNDING = 1e-9;

  /** What is left of a fit to too few cells. */
  static Fit none(Series series, Model model, int cells, boolean inScope) {
    return new Fit(
        series, model, cells, inScope, Verdict.TOO_FEW_CELLS, null, null, null, null, null);
  }

  /**
   * A curve's place among the cells, in log10.
   *
   * @param constant the factor in front of the formula
   * @param maxRatio the least factor that puts the formula above every cell
   * @param misfit the scatter about the curve beyond the cells' own errors
   */
  public record Placement(
      Interval constant, double maxRatio, double misfit, ToDoubleFunction<Cell> formula) {
    /** The place of a line with this slope that was fitted to these data. */
    static Placement of(
        Regression line, List<Observation> data, double slope, ToDoubleFunction<Cell> formula) {
      double largest = data.stream().mapToDouble(o -> o.y() - slope * o.x()).max().orElseThrow();
      return new Placement(line.coefficient(0), largest, line.misfit(), formula);
    }
  }

  /**
   * -1 or 1 if the ratio {@linkplain Verdict#TRACKS tracks} the formula and yet measurably falls or
   * rises, as under a wrong logarithmic factor; otherwise 0.
   */
  public int drift() {
    if (verdict != Verdict.TRACKS || trend == null) {
      return 0;
    }
    return trend.hi() < -ROUNDING ? -1 : trend.lo() > ROUNDING ? 1 : 0;
  }

  /** The value of n or k at its bend. */
  public @Nullable Integer bendsAt() {
    return bend == null ? null : (int) series.along().number(series.usable().get(bend.at()).cell());
  }

  public int cellsLeftOut() {
    return series.cells().size() - cells;
  }

  /** log10 of the scaled curve at a cell; NaN if there is none. */
  public double log10Fitted(Cell cell) {
    return scale == null ? Double.NaN : scale.constant.value() + scale.formula.applyAsDouble(cell);
  }
}
