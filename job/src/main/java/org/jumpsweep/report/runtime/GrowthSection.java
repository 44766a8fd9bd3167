package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Model;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

/** How the runtime grows with n, and which formula describes it. */
public final class GrowthSection {
  private static final int MAX_COMPARISONS = 2;

  private static final Growth GROWTH = new Growth(Models.POWER_LAW, "n", "n^{a}", "exponent", "a");

  private GrowthSection() {}

  public static Section of(Analysis analysis, Naming naming) {
    List<Series> all = growing(analysis);
    List<Panel> panels = Panel.of(all, naming);
    List<Figure> figures = new ArrayList<>();
    for (Panel panel : panels) {
      figures.add(GROWTH.figure(panel));
      if (panel.series().stream().anyMatch(series -> Slopes.bend(series).isPresent())) {
        figures.add(LocalSlopes.figure(panel));
      }
    }
    List<Series> fitted = Growth.fitted(all);
    List<Model> bounds =
        Stream.concat(analysis.userBounds().stream(), Models.RUNTIME_BOUNDS.stream()).toList();
    List<Series> bounded =
        fitted.stream().filter(s -> bounds.stream().anyMatch(model -> model.appliesTo(s))).toList();
    List<Series> compared = Selection.spread(bounded, MAX_COMPARISONS);
    for (int i = 0; i < compared.size(); i++) {
      figures.add(formulas(new Panel(List.of(compared.get(i)), naming, Panel.suffix(i)), bounds));
    }
    List<String> paragraphs = new ArrayList<>(Panel.omissions(panels, all));
    if (compared.size() < bounded.size()) {
      paragraphs.add(
          "The formulas are drawn for the first and the last of the %s series that have formulas and three or more usable cells."
              .formatted(Numbers.grouped(bounded.size())));
    }
    return new Section(
        "Runtime against n",
        GROWTH.findings(
            all,
            naming,
            List.of(new Column<>("nearest formula of the paper", GrowthSection::closest))),
        paragraphs,
        figures);
  }

  /** The series along n that have more than one n. */
  public static List<Series> growing(Analysis analysis) {
    return analysis.series(Axis.N).stream().filter(s -> s.cells().size() > 1).toList();
  }

  /** The formula whose ratio to the runtime has the trend nearest 0. */
  private static String closest(Series series) {
    record Candidate(Fit fit, Interval trend) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Fit fit : Models.fits(Models.RUNTIME_BOUNDS, series)) {
      if (fit.trend() != null
          && fit.cellsLeftOut() == series.cells().size() - series.usable().size()) {
        candidates.add(new Candidate(fit, fit.trend()));
      }
    }
    // Several formulas may grow alike; one that claims to hold here is the better description.
    boolean anyFits = candidates.stream().anyMatch(c -> c.fit.inScope() && c.trend.contains(0));
    return candidates.stream()
        .filter(c -> !anyFits || c.fit.inScope())
        .min(Comparator.comparingDouble(c -> Math.abs(c.trend.value())))
        .map(
            c ->
                "%s%s: the runtime divided by it %s"
                    .formatted(
                        title(c.fit),
                        c.fit.inScope() ? "" : ", outside its conditions",
                        Captions.verdict(c.fit)))
        .orElse("");
  }

  private static String title(Fit fit) {
    return fit.model().title().replace("^k", "^{k}");
  }

  private static Figure formulas(Panel panel, List<Model> bounds) {
    Series series = panel.series().get(0);
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace("runtime", Trace.Style.POINTS, Marks.of(series, x, Measurement::log10Runtime)));
    for (Fit fit : Models.fits(bounds, series)) {
      if (fit.scale() != null && fit.trend() != null && fit.verdict() != null) {
        String label =
            "%s × %s%s"
                .formatted(
                    Formats.prose(fit.scale().constant().value()),
                    title(fit).replaceFirst(".* \\+ .*", "($0)"),
                    fit.inScope() ? "" : " *");
        traces.add(new Trace(label, Trace.Style.LINE, Marks.curve(fit, x)));
      }
    }
    traces.add(Marks.exact("runtime", series, x));
    return new Figure(
        "formulas" + panel.suffix(),
        panel.title("Which formula describes the runtime?"),
        panel.subtitle(),
        "Each formula times its fitted constant. A formula describes the growth if its curve has"
            + " the slope of the points. One with a star is used outside its stated conditions.",
        x,
        Marks.RUNTIME,
        traces);
  }
}
