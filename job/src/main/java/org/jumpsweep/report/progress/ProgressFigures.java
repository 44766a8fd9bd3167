package org.jumpsweep.report.progress;

import static java.util.Objects.requireNonNull;
import static org.apache.commons.collections4.ListUtils.select;
import static org.jumpsweep.text.Numbers.grouped;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.progress.CellProgress;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.series.Chart;
import org.jumpsweep.report.series.Naming;
import org.jumpsweep.report.series.Plot;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.Interval;

/** The figures of some cells that share their targets, with a line for each cell. */
record ProgressFigures(List<CellProgress> lines, Naming naming) {
  private static final int MARKS = 8;

  private Chart<CellProgress> chart(PlotAxis x) {
    return Chart.of(lines, CellProgress::cell, x, naming).relabel(ProgressFigures::label);
  }

  private static String label(CellProgress line, String name) {
    String some =
        " (%s of %s runs)".formatted(grouped(line.recorded()), grouped(line.whole().runs()));
    return name + (line.isPartlyRecorded() ? some : line.isIncomplete() ? " (incomplete)" : "");
  }

  /** The curve that COCO and IOHanalyzer lead with, from the shares at each line's budgets. */
  Figure anytime(Map<Cell, double[]> reached) {
    Function<CellProgress, double[]> shares = line -> requireNonNull(reached.get(line.cell()));
    String caption =
        "The share of all pairs of a run and one of the %s targets in which the run has reached the target. A line ends at the least budget of an unfinished run, or else with the longest run.";
    return chart(Chart.TIME)
        .layer(
            line -> shares.apply(line).length > 1 ? Style.LINE : Style.POINTS,
            line -> atBudgets(line, i -> Interval.around(shares.apply(line)[i], Double.NaN)))
        .caption(caption.formatted(lines.get(0).targets().size()))
        .figure("anytime", "Share of targets reached", PlotAxis.share("share of targets reached"));
  }

  private static List<Datum> atBudgets(CellProgress line, IntFunction<Interval> height) {
    long[] budgets = line.budgets();
    IntFunction<Datum> point =
        i -> Datum.at(Chart.TIME.place((double) budgets[i]), height.apply(i));
    return IntStream.range(0, budgets.length).mapToObj(point).toList();
  }

  Figure fixedTargets() {
    // Below this target, most runs of every line need only their first evaluation.
    double start =
        lines.stream().mapToDouble(one -> one.bestWithin(1, CellSummary::q75)).min().orElseThrow();
    return chart(PlotAxis.exact("target value"))
        .layer(Style.LINE, line -> select(times(line, start), time -> time.mark().isValue()))
        .layer(Style.POINTS, line -> marked(times(line, start)))
        .caption(
            "The evaluations until a run's best is at least as fit as the target, per run that got there."
                + " The line passes through every target that is not in doubt. Some are marked with"
                + " their 95 % interval, and of those in doubt with a lower limit.")
        .figure("targets", "Time to each target", PlotAxis.log("expected time (evaluations)"));
  }

  private static List<Datum> times(CellProgress line, double leastFitness) {
    return line.targets().stream()
        .filter(target -> target.fitness() >= leastFitness)
        .map(target -> Plot.point(target.fitness(), target.time().log10Runtime(), target.time()))
        .toList();
  }

  /** A few of each kind, its first and last among them, and the last two of all. */
  private static List<Datum> marked(List<Datum> points) {
    List<Datum> kept =
        new ArrayList<>(points.subList(Math.max(0, points.size() - 2), points.size()));
    Selection.groups(points, Datum::mark)
        .forEach(kind -> kept.addAll(Selection.spread(kind, MARKS)));
    return select(points, kept::contains);
  }

  Figure fixedBudgets() {
    String partly = "A line without a band rests on only some runs, and may be biased.";
    return chart(Chart.TIME)
        .layer(ProgressFigures::style, ProgressFigures::bests)
        .caption(
            "The median over the runs of the best so far, in a band between its quartiles. Values are"
                + " rounded down to a target, and a line ends at the least budget of an unfinished run,"
                + " or else with the longest run.")
        .caption(CellProgress::isIncomplete, partly)
        .figure("budgets", "Best value within a budget", PlotAxis.exact("best value"));
  }

  /** A cell whose runs all end at once is a point. */
  private static Style style(CellProgress line) {
    Style curve = line.isIncomplete() ? Style.LINE : Style.BAND;
    return line.optimum().horizon() == 1 ? Style.POINTS : curve;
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
}
