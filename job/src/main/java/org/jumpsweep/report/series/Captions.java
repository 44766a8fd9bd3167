package org.jumpsweep.report.series;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Parameter;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.text.Terminal;

/** Cells and series in the paper's notation. */
public final class Captions {
  private static final int MAX_RULE = 40;

  private Captions() {}

  /** Such as "k = 3, μ = ceil(4*ln(n)), χ = 1, p_c = 1, uniform start". */
  public static String of(Series series) {
    return settings(series, axis -> true) + ending(series.cells().get(0));
  }

  public static String of(Measurement measurement) {
    return values(measurement.cell(), axis -> true) + ending(measurement);
  }

  public static String of(Cell cell) {
    return values(cell, axis -> true) + ", " + cell.start().label() + " start";
  }

  /** The chosen axes among those that a series holds fixed. */
  static String settings(Series series, Predicate<Parameter> chosen) {
    return Arrays.stream(Parameter.values())
        .filter(axis -> axis != series.along() && chosen.test(axis))
        .map(axis -> axis.symbol() + " = " + Terminal.shortened(series.setting(axis), MAX_RULE))
        .collect(Collectors.joining(", "));
  }

  /** The chosen axes of a cell. */
  public static String values(Cell cell, Predicate<Parameter> chosen) {
    return Arrays.stream(Parameter.values())
        .filter(chosen)
        .map(axis -> axis.symbol() + " = " + Terminal.shortened(axis.text(cell), MAX_RULE))
        .collect(Collectors.joining(", "));
  }

  /** Such as "from n = 50 to 800", for ascending cells. */
  public static String range(Parameter along, List<Measurement> cells) {
    return "from %s = %s to %s"
        .formatted(
            along.symbol(),
            along.text(cells.get(0).cell()),
            along.text(cells.get(cells.size() - 1).cell()));
  }

  private static String ending(Measurement measurement) {
    return ", "
        + measurement.cell().start().label()
        + (measurement.source() == Source.ESTIMATES ? " start (estimates)" : " start");
  }
}
