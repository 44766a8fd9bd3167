package org.jumpsweep.report.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;

/**
 * A part of the report. Each kind of section fills itself as it is made, and what is empty is
 * dropped: a sentence, a sheet without rows, or a figure with nothing to draw.
 */
public class Section {
  protected static final int MAX_ROWS = 16;

  public final String title;
  public final List<String> headlines = new ArrayList<>();
  public final List<Sheet<?>> digests = new ArrayList<>();
  public final List<String> remarks = new ArrayList<>();
  public final List<String> paragraphs = new ArrayList<>();
  public final List<Figure> figures = new ArrayList<>();
  protected final Naming naming;
  private final Map<String, Integer> figuresByName = new HashMap<>();

  public Section(String title, Naming naming) {
    this.title = title;
    this.naming = naming;
  }

  /** A sentence that can stand alone, the weightiest first. Some open the report instead. */
  protected void headline(String sentence) {
    headlines.addAll(Captions.said(sentence));
  }

  /** A further finding, such as what is left out of the others. */
  public void remark(String sentence) {
    remarks.addAll(Captions.said(sentence));
  }

  /** How to read the figures, or what they leave out. It alone does not keep a section. */
  protected void paragraph(String text) {
    paragraphs.addAll(Captions.said(text));
  }

  /** The findings for each series or cell, in a sheet that still needs its columns. */
  public <T> Sheet<T> digest(List<T> rows) {
    Sheet<T> sheet = new Sheet<>("", rows);
    if (!rows.isEmpty()) {
      digests.add(sheet);
    }
    return sheet;
  }

  /** The same for a choice of the items, all of which are in this stored table. */
  protected <T> Sheet<T> digest(Selection<T> rows, String table) {
    return digest(rows.shown()).note(rows.ofRows("rows", table));
  }

  protected <T> Sheet<T> digest(List<T> items, String table) {
    return digest(Selection.of(items, MAX_ROWS), table);
  }

  /** Its rows begin with their series. */
  protected <T> Sheet<T> digest(List<T> items, String table, Function<T, Series> series) {
    return digest(items, table).words("series", item -> naming.of(series.apply(item)).label());
  }

  /** The second of a name gets "-2", and so on. An empty one counts, so that siblings match. */
  protected void add(Figure figure) {
    int number = figuresByName.merge(figure.name(), 1, Integer::sum);
    if (!figure.isEmpty()) {
      figures.add(number == 1 ? figure : figure.numbered(number));
    }
  }

  /** The items to draw, with this sentence if {@link Selection#omission some are left out}. */
  protected <T> List<T> choose(List<T> items, int limit, String omission) {
    Selection<T> chosen = Selection.of(items, limit);
    paragraph(chosen.omission(omission));
    return chosen.shown();
  }

  /** Says so if the figures show only some of a stored table's cells. */
  protected void shows(List<?> shown, int cells, String table) {
    String omission = "The figures show %s of the %s cells in the table " + table + ".";
    paragraph(new Selection<>(shown, cells).omission(omission));
  }

  /** An empty plot for each panel of these series. It says what they leave out. */
  protected List<Plot> panels(List<Series> all) {
    List<List<Series>> panels = Panels.of(all);
    List<Series> shown = panels.stream().flatMap(List::stream).toList();
    String omission =
        "The figures show %s of %s series, evenly spaced; the tables in the folder hold them all.";
    paragraph(new Selection<>(shown, all.size()).omission(omission));
    if (shown.stream().anyMatch(series -> series.cells().size() > Plot.MAX_POINTS)) {
      String thinned = "Of a longer series %s evenly spaced cells are drawn; fits use all of it.";
      paragraph(thinned.formatted(Plot.MAX_POINTS));
    }
    return panels.stream().map(panel -> new Plot(panel, naming)).toList();
  }

  public boolean isEmpty() {
    return figures.isEmpty() && headlines.isEmpty() && digests.isEmpty() && remarks.isEmpty();
  }
}
