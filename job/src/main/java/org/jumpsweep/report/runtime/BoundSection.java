package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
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
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.theory.Theorem4;

/** How far the runtime is from Theorem 4's expression. */
public final class BoundSection {
  private BoundSection() {}

  public static Section of(Analysis analysis) {
    List<Series> all =
        Panel.alongMostVaried(analysis, series -> series.isOfPaper() ? series.cells().size() : 0);
    List<Panel> panels = Panel.of(all);
    List<String> paragraphs = new ArrayList<>();
    paragraphs.add(
        "Theorem 4 is an O(·) statement. Its expression is taken here with natural logarithms and"
            + " the constant 1. Finite data show the constant that it needs and where the ratio is"
            + " heading; they cannot settle an asymptotic claim either way.");
    paragraphs.addAll(Panel.omissions(panels, all));
    List<String> findings = new ArrayList<>(ratios(analysis));
    findings.addAll(verdicts(analysis.series(Axis.N)));
    return new Section(
        "Ratio to Theorem 4's bound",
        findings,
        paragraphs,
        panels.stream().map(BoundSection::figure).toList());
  }

  private static List<String> ratios(Analysis analysis) {
    List<Measurement> inScope =
        analysis
            .measurements()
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
    return List.of(
        "In the %s within Theorem 4's scope, the measured runtime is %s times its expression.%s"
            .formatted(
                Numbers.counted(ratios.getCount(), "usable cell"),
                ratios.getCount() == 1
                    ? largest
                    : Formats.prose(ratios.getMin()) + " to " + largest,
                leftOut == 0
                    ? ""
                    : " Left out, as in doubt or known too poorly: "
                        + Numbers.counted(leftOut, "cell")
                        + "."));
  }

  private static List<String> verdicts(List<Series> all) {
    Map<Verdict, Long> counts = new EnumMap<>(Verdict.class);
    all.stream()
        .filter(series -> series.isOfPaper() && series.cells().size() > 1)
        .map(Models.THEOREM::fit)
        .filter(Fit::inScope)
        .forEach(fit -> counts.merge(Objects.requireNonNull(fit.verdict()), 1L, Long::sum));
    if (counts.isEmpty()) {
      return List.of();
    }
    return List.of(
        counts.entrySet().stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .map(count -> phrase(count.getKey()).formatted(Numbers.grouped(count.getValue())))
            .collect(
                Collectors.joining(
                    ", ", "Over the sizes n of the usable cells, that ratio ", ".")));
  }

  private static String phrase(Verdict verdict) {
    return switch (verdict) {
      case TRACKS -> "is level in %s series (tracks)";
      case LOOSE -> "falls in %s series (loose)";
      case OUTGROWS -> "rises in %s series (outgrows)";
      case TOO_FEW_CELLS -> "is known too poorly to tell its trend in %s series (too_few_cells)";
    };
  }

  private static Figure figure(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel.series()) {
      String label = panel.label(series);
      boolean inScope = series.all(Theorem4::inScope);
      if (series.isAlong(Axis.N)) {
        Fit fit = Models.THEOREM.fit(series);
        inScope = fit.inScope();
        label += Captions.legendLine("trend", fit.trend());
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
