package org.jumpsweep.report.figure;

import java.util.List;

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

  /** Up to this many labels get colours that are easy to tell apart; more get a gradient. */
  public static final int COLOURS = 7;

  public Figure numbered(int number) {
    return new Figure(name + "-" + number, title, subtitle, caption, x, y, traces);
  }

  /** The labels of the legend, in order of first use. */
  List<String> labels() {
    return traces.stream()
        .filter(trace -> trace.style() != Trace.Style.GUIDE && !trace.points().isEmpty())
        .map(Trace::label)
        .distinct()
        .toList();
  }

  boolean isHeatMap() {
    return traces.stream().anyMatch(trace -> trace.style() == Trace.Style.TILES);
  }

  public boolean isEmpty() {
    return labels().isEmpty();
  }
}
