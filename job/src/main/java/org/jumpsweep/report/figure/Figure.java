package org.jumpsweep.report.figure;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a figure shows, apart from how it is drawn. All text is plain and is escaped on output.
 *
 * @param name its file name without extension: lower-case letters, digits and hyphens
 * @param title a short heading
 * @param subtitle the settings that all traces share; may be empty
 * @param caption how to read it, and what it leaves out
 * @param x the horizontal axis
 * @param y the vertical axis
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
}
