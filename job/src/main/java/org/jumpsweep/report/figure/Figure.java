package org.jumpsweep.report.figure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jumpsweep.text.Csv;

/**
 * What a figure shows, apart from how it is drawn. All text is plain and is escaped on output.
 *
 * @param name its file name without extension: lower-case letters, digits and hyphens
 * @param subtitle the settings that all traces share; may be empty
 * @param caption how to read it, and what it leaves out
 * @param traces the data; traces with the same label share a look and a legend entry
 */
public record Figure(
    String name,
    String title,
    String subtitle,
    String caption,
    PlotAxis x,
    PlotAxis y,
    List<Trace> traces) {

  /** So many lines get colours that are easy to tell apart. */
  public static final int COLOURS = 7;

  private static final int CSV_DIGITS = 10;

  public Figure numbered(int number) {
    return new Figure(name + "-" + number, title, subtitle, caption, x, y, traces);
  }

  /** The traces that the legend names, by their labels in order of first use. */
  Map<String, List<Trace>> lines() {
    return traces.stream()
        .filter(trace -> trace.style() != Trace.Style.GUIDE && !trace.points().isEmpty())
        .collect(groupingBy(Trace::label, LinkedHashMap::new, toList()));
  }

  Stream<Datum> points(Predicate<Trace.Style> styles) {
    return traces.stream()
        .filter(trace -> styles.test(trace.style()))
        .flatMap(trace -> trace.points().stream());
  }

  public boolean isHeatMap() {
    return traces.stream().anyMatch(trace -> trace.style() == Trace.Style.TILES);
  }

  public boolean isEmpty() {
    return lines().isEmpty();
  }

  /** One row per point. Traces are numbered from 1, since pgfplots filters best by number. */
  public String csv() {
    StringBuilder csv =
        new StringBuilder(Csv.line(List.of("trace", "x", "y", "y_lo", "y_hi", "kind", "label")));
    int number = 0;
    for (Trace trace : traces) {
      number += trace.points().isEmpty() ? 0 : 1;
      // pgfplots splits at every comma, also between quotes.
      String label = trace.label().replace(", ", " ").replace(',', ';').replace('\n', ' ');
      for (Datum point : trace.points()) {
        String kind = trace.style().hasMarks() ? point.mark().name() : "curve";
        List<Object> row = new ArrayList<>(List.of(number, entry(x, point.x())));
        Stream.of(point.y().value(), point.y().lo(), point.y().hi())
            .forEach(place -> row.add(entry(y, place)));
        row.addAll(List.of(kind.toLowerCase(Locale.ROOT), label));
        csv.append(Csv.line(row));
      }
    }
    return csv.toString();
  }

  private static String entry(PlotAxis axis, double place) {
    if (!Double.isFinite(place)) {
      return "nan";
    }
    BigDecimal value = axis.value(place, CSV_DIGITS).stripTrailingZeros();
    return Math.abs(value.precision() - value.scale()) <= CSV_DIGITS
        ? value.toPlainString()
        : value.toString().replace("E+", "e").replace('E', 'e');
  }
}
