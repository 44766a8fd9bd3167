package org.jumpsweep.report.runtime;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
import org.jumpsweep.report.series.Naming.Legend;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.stats.doubt.Doubt;

/** How the runtimes of a few contests are distributed, and how close that is to exponential. */
public record DistributionSection(Naming naming, Map<Cell, Distribution> distributions) {

  private static final int MAX_FIGURES = 4;

  public static Section of(Analysis analysis, Naming naming) {
    // A share solved holds whatever the doubt about the mean, but short runs are stored first.
    List<CellSummary> whole =
        analysis.cells.stream().filter(cell -> cell.doubt() != Doubt.INCOMPLETE).toList();
    List<List<CellSummary>> solvable =
        Selection.contests(whole, CellSummary::cell).stream()
            .filter(its -> its.stream().anyMatch(cell -> cell.solved() > 0))
            .toList();
    List<CellSummary> cells = solvable.stream().flatMap(List::stream).toList();
    List<List<List<CellSummary>>> contests =
        solvable.size() < cells.size()
            ? Panels.ofContests(cells, MAX_FIGURES)
            : List.of(List.of(Selection.spread(cells, Figure.COLOURS)));
    List<List<CellSummary>> panels = contests.stream().flatMap(List::stream).toList();
    List<Cell> shown = panels.stream().flatMap(List::stream).map(CellSummary::cell).toList();
    Section section = new Section("Runtime distributions");
    if (shown.isEmpty()) {
      return section;
    }
    var drawn = new DistributionSection(naming, analysis.distributions(Set.copyOf(shown)));
    panels.forEach(panel -> section.figure(drawn.solvedBy(panel)));
    contests.stream()
        .filter(parts -> parts.stream().flatMap(List::stream).anyMatch(CellSummary::isUsable))
        .reduce((earlier, later) -> later)
        .ifPresent(last -> last.forEach(panel -> section.figure(drawn.tails(panel))));
    section.paragraph(new Selection<>(shown, analysis.cells.size()).ofCells("cells"));
    String partial = "Not drawn: %s whose runs are only partly stored.";
    return section.paragraph(ifAny(analysis.cells.size() - whole.size(), "cell", partial));
  }

  private Legend<Cell> legend(List<CellSummary> panel) {
    return naming.legendOfCells(panel.stream().map(CellSummary::cell).toList());
  }

  private Distribution of(CellSummary cell) {
    return requireNonNull(distributions.get(cell.cell()));
  }

  private static Trace trace(Legend<Cell> legend, CellSummary cell, List<Datum> points) {
    return legend.trace(cell.cell(), cell.isCensored() ? " *" : "", Style.LINE, points);
  }

  private Figure solvedBy(List<CellSummary> panel) {
    long first =
        panel.stream()
            .flatMap(cell -> of(cell).percentiles().stream().limit(1))
            .min(Long::compare)
            .orElse(1L);
    Legend<Cell> legend = legend(panel);
    List<Trace> traces = new ArrayList<>();
    for (CellSummary cell : panel) {
      List<Long> times = of(cell).percentiles();
      List<Datum> points = new ArrayList<>();
      if (times.isEmpty()) {
        points.add(share(Math.min(first, of(cell).longest()), 0));
      }
      IntStream.range(0, times.size()).forEach(i -> points.add(share(times.get(i), i + 1)));
      if (cell.isCensored()) {
        points.add(share(of(cell).longest(), times.size()));
      }
      traces.add(trace(legend, cell, points));
    }
    String caption =
        "Kaplan-Meier percentiles, from the 1st to the 99th. A curve with a star belongs to a cell with"
            + " unfinished runs. It ends at the budget, and holds up to there even if the mean is in doubt.";
    String title = "Share of runs solved";
    PlotAxis y = PlotAxis.share("share of runs solved");
    return new Figure("distribution", title, legend.subtitle(), caption, Plot.TIME, y, traces);
  }

  private static Datum share(long time, int percent) {
    return Datum.at(StrictMath.log10((double) time), percent / 100.0);
  }

  private Figure tails(List<CellSummary> panel) {
    Legend<Cell> legend = legend(panel);
    List<Trace> traces = new ArrayList<>();
    for (CellSummary cell : panel.stream().filter(CellSummary::isUsable).toList()) {
      List<Long> times = of(cell).percentiles();
      IntFunction<Datum> tail =
          i -> Datum.at(times.get(i) / cell.ert().value(), StrictMath.log10((99 - i) / 100.0));
      traces.add(trace(legend, cell, IntStream.range(0, times.size()).mapToObj(tail).toList()));
    }
    traces.add(Trace.guide("exponential", Datum.at(0, 0), Datum.at(StrictMath.log(100), -2)));
    return new Figure(
        "distribution-tail",
        "Are the runtimes exponential?",
        legend.subtitle(),
        "The same percentiles for the usable cells, with time in units of each cell's expected runtime. An exponential"
            + " runtime follows the grey dotted line; a steeper curve is more concentrated.",
        PlotAxis.linear("evaluations / expected runtime"),
        PlotAxis.log("share of runs not yet solved"),
        traces);
  }
}
