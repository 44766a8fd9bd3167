package org.jumpsweep.report.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import org.jumpsweep.text.Csv;

/** A figure's data, in a form that pgfplots reads as well as a spreadsheet does. */
public final class FigureCsv {
  private static final int DIGITS = 10;

  private FigureCsv() {}

  /** One row per point. Traces are numbered from 1, since pgfplots filters best by number. */
  public static String of(Figure figure) {
    StringBuilder csv =
        new StringBuilder(Csv.line(List.of("trace", "x", "y", "y_lo", "y_hi", "kind", "label")));
    int number = 0;
    for (Trace trace : figure.traces()) {
      number += trace.points().isEmpty() ? 0 : 1;
      // pgfplots splits at every comma, also between quotes.
      String label = trace.label().replace(", ", " ").replace(',', ';').replace('\n', ' ');
      for (Datum point : trace.points()) {
        String kind = trace.style().hasMarks() ? point.mark().name() : "curve";
        List<Object> row = new ArrayList<>(List.of(number, value(figure.x(), point.x())));
        DoubleStream.of(point.y().value(), point.y().lo(), point.y().hi())
            .forEach(y -> row.add(value(figure.y(), y)));
        Collections.addAll(row, kind.toLowerCase(Locale.ROOT), label);
        csv.append(Csv.line(row));
      }
    }
    return csv.toString();
  }

  private static String value(PlotAxis axis, double place) {
    if (!Double.isFinite(place)) {
      return "nan";
    }
    BigDecimal value = axis.value(place, DIGITS).stripTrailingZeros();
    return Math.abs(value.precision() - value.scale()) <= DIGITS
        ? value.toPlainString()
        : value.toString().replace("E+", "e").replace('E', 'e');
  }
}
