package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Aggregation.Distribution;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Naming;

/** How the runtimes of a few cells are distributed, and how close that is to exponential. */
public final class DistributionSection {

  private DistributionSection() {}

  public static Section of(Analysis analysis, Naming naming) {
    List<CellSummary> usable = analysis.cells().stream().filter(CellSummary::isUsable).toList();
    List<CellSummary> shown = Selection.spread(usable, Figure.COLOURS - 1);
    Section section = new Section("Runtime distributions");
    if (shown.isEmpty()) {
      return section;
    }
    List<Cell> cells = shown.stream().map(CellSummary::cell).toList();
    Map<Cell, List<Long>> percentiles =
        analysis.distributions(Set.copyOf(cells)).stream()
            .collect(Collectors.toMap(Distribution::cell, Distribution::percentiles));

    List<Trace> solvedBy = new ArrayList<>();
    List<Trace> tails = new ArrayList<>();
    Naming.Legend<Cell> legend = naming.legendOfCells(cells);
    for (CellSummary cell : shown) {
      String label = legend.label(cell.cell()) + (cell.isCensored() ? " *" : "");
      List<Long> times = percentiles.getOrDefault(cell.cell(), List.of());
      List<Datum> share = new ArrayList<>();
      List<Datum> tail = new ArrayList<>();
      for (int i = 0; i < times.size(); i++) {
        share.add(Datum.at(StrictMath.log10(times.get(i)), (i + 1) / 100.0));
        tail.add(Datum.at(times.get(i) / cell.ert().value(), StrictMath.log10((99 - i) / 100.0)));
      }
      solvedBy.add(new Trace(label, Style.LINE, share));
      tails.add(new Trace(label, Style.LINE, tail));
    }
    tails.add(Trace.guide("exponential", Datum.at(0, 0), Datum.at(StrictMath.log(100), -2)));
    section.figure(solvedBy(legend.subtitle(), solvedBy)).figure(tails(legend.subtitle(), tails));
    return section.paragraph(
        new Selection<>(shown, analysis.cells().size())
            .omission(
                "The figures show %s of %s cells, evenly spaced among those that are not in doubt and have at least "
                    + CellSummary.MIN_SOLVED
                    + " solved runs."));
  }

  private static Figure solvedBy(String subtitle, List<Trace> traces) {
    return new Figure(
        "distribution",
        "Share of runs solved",
        subtitle,
        "Kaplan-Meier percentiles, from the 1st to the 99th. A curve with a star belongs to a cell with"
            + " unfinished runs, and ends at the last percentile reached.",
        PlotAxis.log("evaluations"),
        PlotAxis.linear("share of runs solved"),
        traces);
  }

  private static Figure tails(String subtitle, List<Trace> traces) {
    return new Figure(
        "distribution-tail",
        "Are the runtimes exponential?",
        subtitle,
        "The same percentiles, with time in units of each cell's expected runtime. An exponential"
            + " runtime follows the grey dotted line; a steeper curve is more concentrated.",
        PlotAxis.linear("evaluations / expected runtime"),
        PlotAxis.log("share of runs not yet solved"),
        traces);
  }
}
