package org.jumpsweep.report.runtime;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.report.series.Captions.ifAny;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jumpsweep.analysis.Analysis;
import org.jumpsweep.analysis.cell.Aggregation.Distribution;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Section;
import org.jumpsweep.report.series.Chart;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Panels;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.doubt.Doubt;

/** How the runtimes of a few contests are distributed, and how close that is to exponential. */
public final class DistributionSection extends Section {
  private static final int MAX_FIGURES = 4;

  private final Map<Cell, Distribution> distributions;

  public DistributionSection(Analysis analysis, Naming naming) {
    super("Runtime distributions", naming);
    // A share solved holds whatever the doubt about the mean, but short runs are stored first.
    List<CellSummary> whole = select(analysis.cells, cell -> cell.doubt() != Doubt.INCOMPLETE);
    List<List<CellSummary>> solvable =
        new ArrayList<>(Selection.contests(whole, CellSummary::cell));
    solvable.removeIf(contest -> contest.stream().allMatch(cell -> cell.solved() == 0));
    List<CellSummary> cells = solvable.stream().flatMap(List::stream).toList();
    List<List<List<CellSummary>>> contests =
        solvable.size() < cells.size() || cells.isEmpty()
            ? Panels.ofContests(cells, MAX_FIGURES)
            : List.of(List.of(Selection.spread(cells, Figure.COLOURS)));
    List<List<CellSummary>> panels = contests.stream().flatMap(List::stream).toList();
    List<Cell> shown = panels.stream().flatMap(List::stream).map(CellSummary::cell).toList();
    distributions = shown.isEmpty() ? Map.of() : analysis.distributions(Set.copyOf(shown));
    panels.forEach(this::drawShares);
    contests.stream()
        .filter(parts -> parts.stream().flatMap(List::stream).anyMatch(CellSummary::isUsable))
        .reduce((earlier, later) -> later)
        .ifPresent(last -> last.forEach(this::drawTails));
    shows(shown, analysis.cells.size(), "cells");
    String partial = "Not drawn: %s whose runs are only partly stored.";
    paragraph(ifAny(analysis.cells.size() - whole.size(), "cell", partial));
  }

  private Distribution of(CellSummary cell) {
    return requireNonNull(distributions.get(cell.cell()));
  }

  private Chart<CellSummary> chart(List<CellSummary> panel, PlotAxis x) {
    return Chart.of(panel, CellSummary::cell, x, naming)
        .relabel((cell, label) -> cell.isCensored() ? label + " *" : label);
  }

  private void drawShares(List<CellSummary> panel) {
    Stream<Long> firsts = panel.stream().flatMap(cell -> of(cell).percentiles().stream().limit(1));
    long start = firsts.min(Long::compare).orElse(1L);
    Chart<CellSummary> chart = chart(panel, Chart.TIME).layer(Style.LINE, c -> shares(c, start));
    chart.caption(
        "Kaplan-Meier percentiles, from the 1st to the 99th. A curve with a star belongs to a cell with"
            + " unfinished runs. It ends at the budget, and holds up to there even if the mean is in doubt.");
    add(
        chart.figure(
            "distribution", "Share of runs solved", PlotAxis.share("share of runs solved")));
  }

  /** A cell that reaches no percentile is a line at 0, from the start of the others. */
  private List<Datum> shares(CellSummary cell, long start) {
    List<Long> times = of(cell).percentiles();
    List<Datum> points = new ArrayList<>();
    if (times.isEmpty()) {
      points.add(share(Math.min(start, of(cell).longest()), 0));
    }
    times.forEach(time -> points.add(share(time, points.size() + 1)));
    if (cell.isCensored()) {
      points.add(share(of(cell).longest(), times.size()));
    }
    return points;
  }

  private static Datum share(long time, int percent) {
    return Datum.at(StrictMath.log10((double) time), percent / 100.0);
  }

  private void drawTails(List<CellSummary> panel) {
    Chart<CellSummary> chart = chart(panel, PlotAxis.linear("evaluations / expected runtime"));
    chart.layer(Style.LINE, cell -> cell.isUsable() ? tail(cell) : List.of());
    chart.guide("exponential", Datum.at(0, 0), Datum.at(StrictMath.log(100), -2));
    chart.caption(
        "The same percentiles for the usable cells, with time in units of each cell's expected runtime. An exponential"
            + " runtime follows the grey dotted line; a steeper curve is more concentrated.");
    PlotAxis y = PlotAxis.log("share of runs not yet solved");
    add(chart.figure("distribution-tail", "Are the runtimes exponential?", y));
  }

  private List<Datum> tail(CellSummary cell) {
    List<Datum> points = new ArrayList<>();
    for (long time : of(cell).percentiles()) {
      double unsolved = (99 - points.size()) / 100.0;
      points.add(Datum.at(time / cell.ert().value(), StrictMath.log10(unsolved)));
    }
    return points;
  }
}
