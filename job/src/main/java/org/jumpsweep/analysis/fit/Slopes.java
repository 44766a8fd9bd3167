package org.jumpsweep.analysis.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.Regression;

/**
 * The slope of log10 runtime within a series. Along n it is taken against log10 n, and is the
 * exponent of c·n^a. Along k it is taken against k, and is log10 of the base of c·b^k.
 */
public class Slopes extends Model {
  /** The base in the paper's conjecture n ln n + 4^k. */
  public static final int CONJECTURED_BASE = 4;

  /** A base must change by a tenth to count as a bend. */
  private static final double LEAST_CHANGE = StrictMath.log10(1.1);

  Slopes(String name, String formula, Axis along) {
    super(name, formula, formula, along);
  }

  /** Whether the conjecture speaks of a series: one along k, of Algorithm 1 with crossover. */
  public static boolean isConjectured(Series series) {
    return series.isAlong(Axis.K) && series.isOfPaper() && series.all(cell -> cell.pC() > 0);
  }

  @Override
  public Fit fit(Series series) {
    List<Observation> data = observations(series, cell -> 0);
    if (data.size() < 2) {
      return Fit.none(series, this, data.size(), true);
    }
    Regression line = Regression.line(data);
    Interval slope = line.coefficient(1);
    Verdict verdict = slope.isBounded() ? null : Verdict.TOO_FEW_CELLS;
    Fit.Placement scale =
        Fit.Placement.of(line, data, slope.value(), cell -> slope.value() * x(series, cell));
    return new Fit(series, this, data.size(), true, verdict, scale, null, slope, null, bend(data));
  }

  @Nullable Bend bend(List<Observation> data) {
    return Bend.find(data, along.equals(Axis.N) ? Verdict.LEVEL : LEAST_CHANGE).orElse(null);
  }

  /** From the cell before to the one at this index along n or k; null unless both are usable. */
  public static @Nullable Interval local(Series series, int index) {
    Measurement from = series.cells().get(Math.max(0, index - 1));
    Measurement to = series.cells().get(index);
    if (index == 0 || !from.isUsable() || !to.isUsable()) {
      return null;
    }
    double distance = x(series, to.cell()) - x(series, from.cell());
    return to.log10Runtime().minus(from.log10Runtime()).times(1 / distance);
  }

  /** What a factor ln n adds to the exponent: its slope between the series' usable ends. */
  public static double ofLog(Series series) {
    List<Measurement> usable = series.usable();
    double first = StrictMath.log(usable.get(0).cell().n());
    double last = StrictMath.log(usable.get(usable.size() - 1).cell().n());
    return StrictMath.log(last / first) / (last - first);
  }

  static double x(Series series, Cell cell) {
    return series.isAlong(Axis.N) ? StrictMath.log10(cell.n()) : cell.k();
  }
}
