package org.jumpsweep.analysis.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.stats.Observation;

/** A formula to hold against the series along one axis. A new one joins {@link Models#ALL}. */
public abstract class Model {
  /** Its name in tables. */
  public final String name;

  /** Its name in legends and sentences. */
  public final String title;

  public final String formula;
  public final Axis along;

  Model(String name, String title, String formula, Axis along) {
    this.name = name;
    this.title = title;
    this.formula = formula;
    this.along = along;
  }

  public boolean appliesTo(Series series) {
    return series.isAlong(along);
  }

  public abstract Fit fit(Series series);

  /** log10 of the time that it is about; null unless that is known well. */
  @Nullable Interval log10Time(Measurement cell) {
    return cell.isUsable() ? cell.log10Runtime() : null;
  }

  /** That over a divisor, against log10 n or k, where the divisor is positive and finite. */
  List<Observation> observations(Series series, ToDoubleFunction<Cell> log10Divisor) {
    List<Observation> data = new ArrayList<>();
    for (Measurement one : series.cells()) {
      Interval time = log10Time(one);
      double divisor = time == null ? Double.NaN : log10Divisor.applyAsDouble(one.cell());
      if (time != null && Double.isFinite(divisor)) {
        double x = Slopes.x(series, one.cell());
        data.add(new Observation(x, time.value() - divisor, time.standardError()));
      }
    }
    return data;
  }
}
