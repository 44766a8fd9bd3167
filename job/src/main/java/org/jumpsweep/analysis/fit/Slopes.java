package org.jumpsweep.analysis.fit;

import java.util.List;
import java.util.Optional;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.stats.Bend;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;

/**
 * How the slope of log10 runtime changes within a series. Along n it is taken against log10 n, and
 * is an exponent. Along k it is taken against k, and is log10 of a base. Other series have none.
 */
public final class Slopes {
  /** A base must change by a tenth to count. */
  private static final double LEAST_CHANGE_ALONG_K = StrictMath.log10(1.1);

  private Slopes() {}

  /** The slope from the cell before to the cell at this index, if both are usable. */
  public static Optional<Interval> local(Series series, int index) {
    if (index == 0 || !hasSlope(series)) {
      return Optional.empty();
    }
    Measurement from = series.cells().get(index - 1);
    Measurement to = series.cells().get(index);
    double distance = x(series, to) - x(series, from);
    return from.isUsable() && to.isUsable()
        ? Optional.of(to.log10Runtime().minus(from.log10Runtime()).times(1 / distance))
        : Optional.empty();
  }

  /** Where one power, or one base, fails to describe the usable cells, which its index counts. */
  public static Optional<Bend> bend(Series series) {
    double leastChange = series.isAlong(Axis.N) ? Verdict.LEVEL : LEAST_CHANGE_ALONG_K;
    return hasSlope(series) ? Bend.find(observations(series), leastChange) : Optional.empty();
  }

  /** The value of n or k at a bend of this series. */
  public static int place(Series series, Bend bend) {
    return (int) series.along().number(series.usable().get(bend.at()).cell());
  }

  static List<Observation> observations(Series series) {
    return series.usable().stream()
        .map(cell -> Observation.of(x(series, cell), cell.log10Runtime()))
        .toList();
  }

  private static boolean hasSlope(Series series) {
    return series.isAlong(Axis.N) || series.isAlong(Axis.K);
  }

  private static double x(Series series, Measurement cell) {
    return series.isAlong(Axis.N) ? StrictMath.log10(cell.cell().n()) : cell.cell().k();
  }
}
