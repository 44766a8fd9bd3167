package org.jumpsweep.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;
import org.jumpsweep.stats.doubt.Doubt;

/** The time that a model describes. */
enum Quantity {
  RUNTIME,
  PLATEAU_TIME;

  /**
   * log10 of this time over a divisor, against log10 n, at each cell where both are known well.
   *
   * @param log10Divisor not finite where the divisor is 0 or infinite
   */
  List<Observation> alongN(Series series, ToDoubleFunction<Cell> log10Divisor) {
    List<Observation> data = new ArrayList<>();
    for (Measurement measurement : series.cells()) {
      Optional<Interval> time = log10(measurement);
      double divisor =
          time.isPresent() ? log10Divisor.applyAsDouble(measurement.cell()) : Double.NaN;
      if (Double.isFinite(divisor)) {
        double x = StrictMath.log10(measurement.cell().n());
        data.add(new Observation(x, time.get().value() - divisor, time.get().standardError()));
      }
    }
    return data;
  }

  private Optional<Interval> log10(Measurement measurement) {
    if (this == RUNTIME) {
      return measurement.isUsable() ? Optional.of(measurement.log10Runtime()) : Optional.empty();
    }
    // The other doubts concern what follows the climb.
    return measurement instanceof CellSummary summary
            && summary.runs() >= CellSummary.MIN_SOLVED
            && summary.doubt() != Doubt.INCOMPLETE
        ? Optional.ofNullable(summary.plateau()).map(Interval::log10)
        : Optional.empty();
  }
}
