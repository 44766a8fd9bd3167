package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;

/**
 * How the slope of log10 runtime changes within a series. Along n it is taken against log10 n, and
 * is an exponent. Along k it is taken against k, and is log10 of a base. Other series have none.
 */
public final class Slopes {

  private Slopes() {}

  /** The slope from the cell before to the cell at this index, if both are usable. */
  public static Optional<Interval> local(Series series, int index) {
    if (index == 0 || !(series.isAlong(Axis.N) || series.isAlong(Axis.K))) {
      return Optional.empty();
    }
    Measurement from = series.cells().get(index - 1);
    Measurement to = series.cells().get(index);
    double distance = x(series, to) - x(series, from);
    return from.isUsable() && to.isUsable()
        ? Optional.of(to.log10Runtime().minus(from.log10Runtime()).times(1 / distance))
        : Optional.empty();
  }

  /** What a factor ln n adds to the exponent: its slope between the series' usable ends. */
  public static double ofLog(Series series) {
    List<Measurement> usable = series.usable();
    double first = StrictMath.log(usable.get(0).cell().n());
    double last = StrictMath.log(usable.get(usable.size() - 1).cell().n());
    return StrictMath.log(last / first) / (last - first);
  }

  static List<Observation> observations(Series series) {
    return series.usable().stream()
        .map(cell -> Observation.of(x(series, cell), cell.log10Runtime()))
        .toList();
  }

  private static double x(Series series, Measurement cell) {
    return series.isAlong(Axis.N) ? StrictMath.log10(cell.cell().n()) : cell.cell().k();
  }
}
