package org.jumpsweep.report.progress;

import static java.util.Objects.requireNonNull;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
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

/** The figures of some cells that share their targets, with a line for each cell. */
record ProgressFigures(List<CellProgress> lines, Naming.Legend<Cell> legend) {
  private static final int MARKS = 8;

  ProgressFigures(List<CellProgress> lines, Naming naming) {
    this(lines, naming.legendOfCells(lines.stream().map(CellProgress::cell).toList()));
  }

  /** The curve that COCO and IOHanalyzer lead with, from the shares at each line's budgets. */
  Figure anytime(Map<Cell, double[]> reached) {
    List<Trace> traces = new ArrayList<>();
    for (CellProgress line : lines) {
      double[] shares = requireNonNull(reached.get(line.cell()));
      List<Datum> points = atBudgets(line, i -> Interval.around(shares[i], Double.NaN));
      traces.add(trace(line, shares.length > 1 ? Style.LINE : Style.POINTS, points));
    }
    String caption =
        "The share of all pairs of a run and one of the %s targets in which the run has reached the target. A line ends at the least budget of an unfinished run, or else with the longest run."
            .formatted(lines.get(0).targets().size());
    String title = "Share of targets reached";
    PlotAxis y = PlotAxis.share("share of targets reached");
    return new Figure("anytime", title, legend.subtitle(), caption, Plot.TIME, y, traces);
  }

  private static List<Datum> atBudgets(CellProgress line, IntFunction<Interval> height) {
    long[] budgets = line.budgets();
    IntFunction<Datum> point = i -> Datum.at(Plot.TIME.place((double) budgets[i]), height.apply(i));
    return IntStream.range(0, budgets.length).mapToObj(point).toList();
  }

  Figure fixedTargets() {
    // Below this target, most runs of every line need only their first evaluation.
    double start =
        lines.stream().mapToDouble(one -> one.bestWithin(1, CellSummary::q75)).min().orElseThrow();
    List<Trace> traces = new ArrayList<>();
    for (CellProgress line : lines) {
      List<Datum> points =
          line.targets().stream()
              .filter(t -> t.fitness() >= start)
              .map(ProgressFigures::point)
              .toList();
      List<Datum> values = points.stream().filter(point -> point.mark().isValue()).toList();
      traces.add(trace(line, Style.LINE, values));
      traces.add(trace(line, Style.POINTS, marked(points)));
    }
    return new Figure(
        "targets",
        "Time to each target",
        legend.subtitle(),
        "The evaluations until a run's best is at least as fit as the target, per run that got there."
            + " The line passes through every target that is not in doubt. Some are marked with"
            + " their 95 % interval, and of those in doubt with a lower limit.",
        PlotAxis.exact("target value"),
        PlotAxis.log("expected time (evaluations)"),
        traces);
  }

  private static Datum point(TargetTime target) {
    return Plot.point(target.fitness(), target.time().log10Runtime(), target.time());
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
        Plot.TIME,
        PlotAxis.exact("best value"),
        lines.stream().map(line -> trace(line, style(line), bests(line))).toList());
  }

  /** A cell whose runs all end at once is a point. */
  private static Style style(CellProgress line) {
    return line.optimum().horizon() == 1
        ? Style.POINTS
        : line.isIncomplete() ? Style.LINE : Style.BAND;
  }

  private static List<Datum> bests(CellProgress line) {
    long[] budgets = line.budgets();
    return atBudgets(
        line,
        i ->
            new Interval(
                line.bestWithin(budgets[i], CellSummary::median),
                line.bestWithin(budgets[i], CellSummary::q75),
                line.bestWithin(budgets[i], CellSummary::q25)));
  }

  private Trace trace(CellProgress line, Style style, List<Datum> points) {
    String remark =
        line.isPartlyRecorded()
            ? " (%s of %s runs)".formatted(grouped(line.recorded()), grouped(line.whole().runs()))
            : line.isIncomplete() ? " (incomplete)" : "";
    return legend.trace(line.cell(), remark, style, points);
  }
}
