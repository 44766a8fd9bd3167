package org.jumpsweep.report.page;

import java.util.List;
import org.jumpsweep.report.figure.Figure;

/**
 * A part of the report. One without figures is not shown, but its findings are.
 *
 * @param title its heading
 * @param findings plain sentences computed from the data, for the report's opening
 * @param paragraphs plain text ahead of the figures; it says what the section leaves out
 * @param figures its figures; those with nothing to draw are dropped
 */
public record Section(
    String title, List<String> findings, List<String> paragraphs, List<Figure> figures) {
  public Section {
    figures = figures.stream().filter(figure -> !figure.isEmpty()).toList();
  }
}
