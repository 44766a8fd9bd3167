package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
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
import org.jumpsweep.report.page.Digest;
import org.jumpsweep.report.page.Digest.Column;
import org.jumpsweep.report.page.Findings;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Name;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.theory.Theorem4;

/** How far the runtime is from Theorem 4's expression. */
public final class BoundSection {
  private BoundSection() {}

  public static Section of(Analysis analysis, Naming naming) {
    List<Series> all =
        Panel.alongMostVaried(analysis, series -> series.isOfPaper() ? series.cells().size() : 0);
    List<Panel> panels = Panel.of(all, naming);
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        "Theorem 4 is an O(·) statement. Its expression is taken here with natural logarithms and"
            + " the constant 1. Finite data show the constant that it needs and where the ratio is"
            + " heading; they cannot settle an asymptotic claim either way.");
    paragraphs.addAll(Panel.omissions(panels, all));
    List<Fit> fits =
        analysis.series(Axis.N).stream()
            .filter(series -> series.isOfPaper() && series.cells().size() > 1)
            .map(Models.THEOREM::fit)
            .filter(fit -> fit.inScope() && fit.cells() >= 3)
            .toList();
    Digest trends =
        Digest.of(
            fits,
            "fits",
            List.of(
                new Column<>("series", fit -> naming.of(fit.series()).label()),
                new Column<>("as n grows, the ratio", BoundSection::verdict),
                new Column<>("like n to the power", ModelFindings::trend),
                new Column<>("left out", fit -> Captions.leftOut(fit.series()))));
    Findings findings = new Findings(ratios(analysis, naming, fits), trends, List.of());
    return new Section(
        "Ratio to Theorem 4's bound",
        findings,
        paragraphs,
        panels.stream().map(BoundSection::figure).toList());
  }

  private static List<String> ratios(Analysis analysis, Naming naming, List<Fit> fits) {
    List<Measurement> inScope =
        analysis.oncePerCell().stream()
            .filter(m -> m.cell().isAlgorithm1() && Theorem4.inScope(m.cell()))
            .toList();
    DoubleSummaryStatistics ratios =
        inScope.stream()
            .filter(Measurement::isUsable)
            .mapToDouble(m -> m.log10Ratio().value())
            .filter(Double::isFinite)
            .summaryStatistics();
    if (ratios.getCount() == 0) {
      return List.of();
    }
    String largest = Formats.prose(ratios.getMax());
    long leftOut = inScope.size() - ratios.getCount();
    Name subject = naming.of(inScope.stream().map(Measurement::cell).toList());
    // Several series are counted, and a lone one is named unless it holds all these cells.
    String whose =
        fits.size() == 1 && fits.get(0).cells() < ratios.getCount()
            ? " for " + naming.of(fits.get(0).series()).beyond(subject).noun()
            : "";
    return List.of(
        subject.says(
            "the runtime is %s times Theorem 4's expression in the %s within its scope%s%s"
                .formatted(
                    ratios.getCount() == 1
                        ? largest
                        : Formats.prose(ratios.getMin()) + " to " + largest,
                    Numbers.counted(ratios.getCount(), leftOut == 0 ? "cell" : "usable cell"),
                    leftOut == 0 ? "" : " (of " + Numbers.grouped(inScope.size()) + ")",
                    fits.isEmpty()
                        ? ""
                        : "; as n grows, that ratio " + ModelFindings.verdicts(fits) + whose)));
  }

  private static String verdict(Fit fit) {
    Verdict verdict = Objects.requireNonNull(fit.verdict());
    return "%s (%s)".formatted(Captions.verdict(fit), verdict.label());
  }

  private static Figure figure(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel.series()) {
      String label = panel.label(series);
      boolean inScope = series.all(Theorem4::inScope);
      if (series.isAlong(Axis.N)) {
        inScope = Models.THEOREM.fit(series).inScope();
      }
      List<Point> points = Marks.of(series, x, Measurement::log10Ratio);
      traces.add(
          new Trace(label, inScope ? Trace.Style.JOINED : Trace.Style.JOINED_DASHED, points));
    }
    return new Figure(
        "ratio" + panel.suffix(),
        panel.title("Runtime divided by Theorem 4's expression"),
        panel.subtitle(),
        "Ratios with 95 % intervals. A falling line means that the bound becomes looser. A dashed"
            + " line joins a series that is not wholly within the theorem's conditions.",
        x,
        PlotAxis.log("runtime / bound"),
        traces);
  }
}
