package org.jumpsweep.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.comparison.Placing;
import org.jumpsweep.report.figure.Drawing;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Looks;
import org.jumpsweep.report.figure.Svg;
import org.jumpsweep.report.page.Page;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.paper.PaperTables;
import org.jumpsweep.report.paper.Pgfplots;
import org.jumpsweep.report.runtime.CellSheets;
import org.jumpsweep.report.runtime.FitSheets;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.text.Terminal;

/** Makes {@code report.html}, its figures as SVG, pgfplots and CSV, and the tables for a paper. */
public final class Report {
  /** The page's name in a results folder. */
  public static final String FILE = "report.html";

  private static final int MAX_CELLS = 1000;
  private static final int MAX_SERIES = 150;
  private static final int MAX_TITLE = 200;

  private Report() {}

  /** The content of each file, by its path in the results folder. The page comes last. */
  public static Map<String, String> files(Analysis analysis) {
    Naming naming = new Naming(analysis.series(Axis.N));
    List<Section> sections = new Outline(analysis, naming).sections();
    Opening opening = new Opening(analysis, naming);
    Page page = new Page(opening.sentences(sections));
    Map<String, String> files = new LinkedHashMap<>();
    Looks looks = new Looks(sections.stream().flatMap(one -> one.figures.stream()).toList());
    sections.forEach(section -> page.section(section, figure -> draw(figure, looks, files)));
    addTables(analysis, naming, page);
    page.heading("How to reproduce it");
    page.markup(Reproduction.html(analysis));
    PaperTables tables = new PaperTables(title(analysis), analysis.contests, naming);
    files.put("tables/runtime.tex", tables.runtime());
    files.put("tables/compact.tex", tables.compact());
    files.put(FILE, page.html(title(analysis), opening.lead()));
    return files;
  }

  /** The sweep's name, on one line. */
  static String title(Analysis analysis) {
    return Terminal.shortened(analysis.name, MAX_TITLE).replaceAll("\\s+", " ");
  }

  /** Adds its files, and returns its SVG. */
  private static String draw(Figure figure, Looks looks, Map<String, String> files) {
    String path = "figures/" + figure.name();
    files.put(path + ".csv", figure.csv());
    Drawing drawing = Drawing.of(figure, looks);
    files.put(path + ".tex", Pgfplots.of(drawing));
    String svg = Svg.of(drawing);
    files.put(path + ".svg", svg);
    return svg;
  }

  private static void addTables(Analysis analysis, Naming naming, Page page) {
    page.heading("Tables");
    page.paragraph(
        "A cell's expected runtime (ert) is all evaluations spent divided by the runs solved. Its"
            + " interval is a gamma interval matched to the measured spread. Fits are made in log"
            + " space, with each cell weighted by its uncertainty, and their intervals allow for"
            + " misfit beyond the sampling error; those of local slopes and of the slopes beside a bend do not. A cell in doubt shows a lower limit that assumes nothing, and its sample's ert. A dash stands for a value that is unknown.");
    CellSheets cells = new CellSheets(naming, MAX_CELLS);
    FitSheets fits = new FitSheets(analysis, MAX_SERIES);
    Stream.of(
            cells.runtimes(analysis.cells),
            Placing.sheet(analysis.contests, naming),
            cells.spreads(analysis.cells),
            cells.estimates(analysis.estimates),
            fits.exponents(),
            fits.bases(),
            fits.decays(),
            fits.bounds(),
            fits.terms(),
            fits.models(),
            fits.formulas())
        .filter(sheet -> !sheet.isEmpty())
        .forEach(sheet -> page.markup(sheet.html()));
  }
}
