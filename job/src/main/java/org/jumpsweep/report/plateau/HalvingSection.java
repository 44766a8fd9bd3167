package org.jumpsweep.report.plateau;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.plateau.PhaseTime;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Point;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.text.Numbers;
import org.jumpsweep.theory.Lemmas;

/** The time until the largest species is at most μ/2, beside Lemma 9. */
public final class HalvingSection {
  private HalvingSection() {}

  public static Section of(List<PhaseTime> phases) {
    // This phase does not depend on λ, so of a cell recorded with several the most runs are taken.
    Map<Cell, CellSummary> byCell = new TreeMap<>();
    for (PhaseTime phase : phases) {
      if (phase.phase() == PhaseTime.ProofPhase.TO_HALF) {
        byCell.merge(phase.cell(), phase.time(), (a, b) -> a.runs() >= b.runs() ? a : b);
      }
    }
    List<CellSummary> cells = byCell.values().stream().filter(c -> c.ert().value() > 0).toList();
    List<Series> all = PhaseTime.series(cells);
    List<Panel> panels = Panel.of(all);
    List<String> findings = new ArrayList<>(ratios(cells));
    if (cells.size() < byCell.size()) {
      findings.add(
          "In %s every run reached the plateau with no species above μ/2, so the time is 0 and is not drawn."
              .formatted(Numbers.counted(byCell.size() - cells.size(), "cell")));
    }
    List<String> paragraphs = new ArrayList<>(Panel.omissions(panels, all));
    paragraphs.addAll(Panel.strays(all, cells));
    return new Section(
        "Time until the largest species is at most μ/2",
        findings,
        paragraphs,
        panels.stream().map(HalvingSection::figure).toList());
  }

  private static List<String> ratios(List<CellSummary> cells) {
    DoubleSummaryStatistics ratios =
        cells.stream()
            .filter(CellSummary::isUsable)
            .mapToDouble(c -> c.ert().value() / Lemmas.lemma9Time(c.cell()))
            .summaryStatistics();
    return ratios.getCount() == 0
        ? List.of()
        : List.of(
            "In %s with %s or more such times, it is %s to %s times Lemma 9's μn + μ² ln μ."
                .formatted(
                    Numbers.counted(ratios.getCount(), "cell"),
                    CellSummary.MIN_SOLVED,
                    Formats.number(ratios.getMin()),
                    Formats.number(ratios.getMax())));
  }

  private static Figure figure(Panel panel) {
    PlotAxis x = Marks.axis(panel);
    PlotAxis y = PlotAxis.log("iterations on the plateau");
    List<Trace> traces = new ArrayList<>();
    Set<List<Point>> lemma = new LinkedHashSet<>();
    for (Series series : panel.series()) {
      traces.add(
          new Trace(
              panel.label(series),
              Trace.Style.JOINED,
              Marks.of(series, x, Measurement::log10Runtime)));
      lemma.add(
          Marks.curve(series.cells(), series.along(), x, cell -> y.place(Lemmas.lemma9Time(cell))));
    }
    lemma.forEach(curve -> traces.add(new Trace("Lemma 9", Trace.Style.GUIDE, curve)));
    return new Figure(
        "time-to-half" + panel.suffix(),
        "Time until the largest species is at most μ/2",
        panel.subtitle(),
        "Iterations spent per run that got there, with 95 % intervals; a hollow mark means that some"
            + " runs ended first. Dotted: Lemma 9's μn + μ² ln μ with the constant 1.",
        x,
        y,
        traces);
  }
}
