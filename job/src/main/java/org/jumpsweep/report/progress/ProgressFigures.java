package org.jumpsweep.report.progress;

import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.progress.CellProgress;
import org.jumpsweep.analysis.progress.TargetTime;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.stats.Interval;

/** The two figures of some cells that share their targets, with a line for each cell. */
final class ProgressFigures {
  private static final int MARKS = 8;
  private static final int BUDGETS = 160;
  private static final double NARROW = 1e-3;

  private final List<CellProgress> lines;
  private final Naming.Legend<Cell> legend;

  /** Below this target, most runs of every line need only their first evaluation. */
  private final double start;

  /** Subtracted from values so alike that an axis could not tell them apart; otherwise 0. */
  private final double origin;

  ProgressFigures(List<CellProgress> lines, Naming naming) {
    this.lines = lines;

    legend = naming.legendOfCells(lines.stream().map(CellProgress::cell).toList());
    start =
        lines.stream()
            .mapToDouble(line -> line.bestWithin(1, CellSummary::q75))
            .min()
            .orElseThrow();
    double optimum = lines.get(0).optimum().fitness();
    origin = optimum - start < NARROW * Math.abs(optimum) ? optimum : 0;
  }

  private PlotAxis values(String name) {
    return PlotAxis.linear(origin == 0 ? name : name + " minus the optimum");
  }

  Figure fixedTargets() {
    // Looks go by first use, and a curve may be empty, so each cell's marks follow it at once.
    List<Trace> traces = new ArrayList<>();
    for (CellProgress line : lines) {
      List<Datum> points =
          line.targets().stream().filter(t -> t.fitness() >= start).map(this::point).toList();
      List<Datum> values = points.stream().filter(point -> point.mark().isValue()).toList();
      traces.add(new Trace(label(line), Style.LINE, values));
      traces.add(new Trace(label(line), Style.POINTS, marked(points)));
    }
    return new Figure(
        "targets",
        "Time to each target",
        legend.subtitle(),
        "The evaluations until a run's best is at least as fit as the target, per run that got there."
            + " The line passes through every target that is not in doubt. Some are marked with"
            + " their 95 % interval, and of those in doubt with a lower limit.",
        values("target value"),
        PlotAxis.log("expected time (evaluations)"),
        traces);
  }

  private Datum point(TargetTime target) {
    return Plot.point(target.fitness() - origin, target.time().log10Runtime(), target.time());
  }

  /** A few of each kind, its first and last among them, and the last two of all. */
  private static List<Datum> marked(List<Datum> points) {
    Stream<Datum> ofEachKind =
        Stream.of(Datum.Mark.values())
            .map(mark -> points.stream().filter(point -> point.mark() == mark).toList())
            .flatMap(alike -> Selection.spread(alike, MARKS).stream());
    return Stream.concat(ofEachKind, points.stream().skip(Math.max(0, points.size() - 2)))
        .distinct()
        .sorted(Comparator.comparingDouble(Datum::x))
        .toList();
  }

  Figure fixedBudgets() {
    return new Figure(
        "budgets",
        "Best value within a budget",
        legend.subtitle(),
        "The median over the runs of the best so far, in a band between its quartiles. Values are"
            + " rounded down to a target, and a line ends at the least budget of an unfinished run,"
            + " or else with the longest run."
            + (lines.stream().anyMatch(CellProgress::isIncomplete)
                ? " A line without a band rests on only some runs, and may be biased."
                : ""),
        PlotAxis.log("evaluations"),
        values("best value"),
        lines.stream().map(line -> new Trace(label(line), style(line), bests(line))).toList());
  }

  /** Every cell is drawn, if only as a point, so that it has one colour in both figures. */
  private static Trace.Style style(CellProgress line) {
    if (line.optimum().horizon() == 1) {
      return Style.POINTS;
    }
    return line.isIncomplete() ? Style.LINE : Style.BAND;
  }

  private List<Datum> bests(CellProgress line) {
    long horizon = line.optimum().horizon();
    return IntStream.rangeClosed(0, BUDGETS)
        .mapToDouble(i -> StrictMath.pow((double) horizon, (double) i / BUDGETS))
        .mapToLong(budget -> budget >= (double) horizon ? horizon : (long) budget)
        .distinct()
        .mapToObj(budget -> Datum.at(StrictMath.log10((double) budget), best(line, budget)))
        .toList();
  }

  private Interval best(CellProgress line, long budget) {
    return new Interval(
        line.bestWithin(budget, CellSummary::median) - origin,
        line.bestWithin(budget, CellSummary::q75) - origin,
        line.bestWithin(budget, CellSummary::q25) - origin);
  }

  private String label(CellProgress line) {
    String label = legend.label(line.cell());
    return line.isPartlyRecorded()
        ? "%s (%s of %s runs)"
            .formatted(label, grouped(line.recorded()), grouped(line.whole().runs()))
        : label + (line.isIncomplete() ? " (incomplete)" : "");
  }
}
