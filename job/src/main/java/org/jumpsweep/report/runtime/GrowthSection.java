package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Fit;
import org.jumpsweep.analysis.fit.Models;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Verdict;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Point;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;
import org.jumpsweep.text.Numbers;

/** How the runtime grows with n, and which formula describes it. */
public final class GrowthSection {
  private static final int MAX_SENTENCES = 6;
  private static final int MAX_COMPARISONS = 2;

  private GrowthSection() {}

  public static Section of(Analysis analysis) {
    List<Series> all = growing(analysis);
    List<Panel> panels = Panel.of(all);
    List<Figure> figures = new ArrayList<>(panels.stream().map(GrowthSection::runtime).toList());
    List<Series> fitted = all.stream().filter(series -> series.usable().size() >= 3).toList();
    List<Series> ofPaper = fitted.stream().filter(Series::isOfPaper).toList();
    List<Series> compared = Selection.spread(ofPaper, MAX_COMPARISONS);
    for (int i = 0; i < compared.size(); i++) {
      figures.add(formulas(new Panel(List.of(compared.get(i)), Panel.suffix(i))));
    }
    List<String> paragraphs = new ArrayList<>(Panel.omissions(panels, all));
    if (compared.size() < ofPaper.size()) {
      paragraphs.add(
          "The formulas are drawn for the first and the last of the %s series of Algorithm 1 with three or more usable cells."
              .formatted(Numbers.grouped(ofPaper.size())));
    }
    return new Section("Runtime against n", findings(all, fitted), paragraphs, figures);
  }

  /** The series along n that have more than one n. */
  public static List<Series> growing(Analysis analysis) {
    return analysis.series(Axis.N).stream().filter(s -> s.cells().size() > 1).toList();
  }

  private static List<String> findings(List<Series> all, List<Series> fitted) {
    List<String> findings = new ArrayList<>();
    for (Series series : Selection.spread(fitted, MAX_SENTENCES)) {
      Interval exponent = Models.POWER_LAW.fit(series).exponent();
      if (exponent != null) {
        findings.add(
            "With %s, the runtime %s %s (%s).%s%s"
                .formatted(
                    Captions.of(series),
                    Captions.growth(exponent),
                    Captions.range(Axis.N, series.usable()),
                    Formats.ends(exponent, Formats::fixed),
                    Captions.leftOut(series),
                    closest(series)));
      }
    }
    if (fitted.size() > MAX_SENTENCES) {
      findings.add(
          "These are %s of %s series with an exponent; the table fits has the others."
              .formatted(MAX_SENTENCES, Numbers.grouped(fitted.size())));
    }
    long unfitted =
        all.stream().filter(s -> s.cells().size() >= 3 && s.usable().size() < 3).count();
    if (unfitted > 0) {
      findings.add(
          "No exponent is given for %s series in which fewer than three cells are usable."
              .formatted(Numbers.grouped(unfitted)));
    }
    return findings;
  }

  private static String closest(Series series) {
    record Candidate(Fit fit, Interval trend) {}
    List<Candidate> candidates = new ArrayList<>();
    for (Fit fit : bounds(series)) {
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
                " Of the formulas%s, %s%s has the fitted trend nearest 0: the ratio to it has the exponent %s (%s)%s."
                    .formatted(
                        anyFits ? " whose conditions hold" : "",
                        c.fit.model().name(),
                        c.fit.inScope() ? "" : " (outside its stated conditions)",
                        Formats.fixed(c.trend.value()),
                        Formats.ends(c.trend, Formats::fixed),
                        c.fit.verdict() == Verdict.TRACKS
                            ? ""
                            : ", which does not show that it describes the growth"))
        .orElse("");
  }

  private static List<Fit> bounds(Series series) {
    return Models.RUNTIME_BOUNDS.stream()
        .filter(model -> model.appliesTo(series))
        .map(model -> model.fit(series))
        .toList();
  }

  private static Figure runtime(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel.series()) {
      Fit fit = Models.POWER_LAW.fit(series);
      String label = panel.label(series);
      label += Captions.legendLine("exponent", fit.exponent());
      traces.add(
          new Trace(label, Trace.Style.POINTS, Marks.of(series, x, Measurement::log10Runtime)));
      traces.add(new Trace(label, Trace.Style.LINE, curve(fit, x)));
    }
    return new Figure(
        "runtime-n" + panel.suffix(),
        panel.title("Runtime against n"),
        panel.subtitle(),
        "Expected runtimes with 95 % intervals, which may be smaller than the marks. Lines are the"
            + " power laws c·n^a fitted to the usable cells; the legend gives each exponent a with its 95 % interval.",
        x,
        Marks.RUNTIME,
        traces);
  }

  private static Figure formulas(Panel panel) {
    Series series = panel.series().get(0);
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    traces.add(
        new Trace("runtime", Trace.Style.POINTS, Marks.of(series, x, Measurement::log10Runtime)));
    for (Fit fit : bounds(series)) {
      if (fit.scale() != null && fit.trend() != null && fit.verdict() != null) {
        String label =
            "%s × %s: %s\ntrend %s"
                .formatted(
                    Formats.prose(fit.scale().constant().value()),
                    fit.model().name(),
                    fit.verdict().label(),
                    Formats.interval(fit.trend(), Formats::fixed));
        traces.add(
            new Trace(label, fit.inScope() ? Trace.Style.LINE : Trace.Style.DASHED, curve(fit, x)));
      }
    }
    return new Figure(
        "formulas" + panel.suffix(),
        panel.title("Which formula describes the runtime?"),
        panel.subtitle(),
        "Each formula times its fitted constant. A formula describes the growth if its curve has"
            + " the slope of the points, that is, a trend near 0. A dashed curve is used outside"
            + " its stated conditions.",
        x,
        Marks.RUNTIME,
        traces);
  }

  private static List<Point> curve(Fit fit, PlotAxis x) {
    return Marks.curve(
        fit.series().usable(), Axis.N, x, cell -> fit.model().log10Fitted(fit, cell));
  }
}
