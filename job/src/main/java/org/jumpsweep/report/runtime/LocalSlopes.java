package org.jumpsweep.report.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.fit.Exponential;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.analysis.fit.Slopes;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Formats;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Point;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.page.Selection;
import org.jumpsweep.report.series.Marks;
import org.jumpsweep.report.series.Panel;
import org.jumpsweep.stats.Interval;

/** How the exponent changes along n, or the base along k, in words and as a figure. */
final class LocalSlopes {
  private LocalSlopes() {}

  /** The slopes on either side, if one power or base does not describe a series. */
  static Optional<String> bend(Series series) {
    return Slopes.bend(series)
        .map(
            bend ->
                "%s up to %s = %s, then %s"
                    .formatted(
                        text(series, bend.before()),
                        series.along().symbol(),
                        Slopes.place(series, bend),
                        text(series, bend.after())));
  }

  /** The same as a sentence, without its full stop. */
  static Optional<String> sentence(Series series) {
    return bend(series)
        .map(
            slopes ->
                "One %s does not describe it: the %s averages %s"
                    .formatted(
                        series.isAlong(Axis.N) ? "power" : "exponential",
                        noun(series.along()),
                        slopes));
  }

  /** The caution that goes with the fitted slopes of one or more series along one axis. */
  static String caution(List<Series> fitted) {
    double ofLog = fitted.stream().mapToDouble(LocalSlopes::exponentOfLog).max().orElseThrow();
    return "a slope over these sizes, not a law"
        + (fitted.get(0).isAlong(Axis.N) && Double.isFinite(ofLog)
            ? ": a factor ln n alone would add %s%s"
                .formatted(fitted.size() > 1 ? "up to " : "", Formats.fixed(ofLog))
            : "");
  }

  /** The slope of log ln n against log n, between the series' usable ends. */
  private static double exponentOfLog(Series series) {
    List<Measurement> usable = series.usable();
    double first = StrictMath.log(usable.get(0).cell().n());
    double last = StrictMath.log(usable.get(usable.size() - 1).cell().n());
    return StrictMath.log(last / first) / (last - first);
  }

  private static String noun(Axis along) {
    return along.equals(Axis.N) ? "exponent" : "base";
  }

  /** A slope of this series as an exponent or as a base, with its interval. */
  static String text(Series series, Interval slope) {
    return Formats.interval(slope, format(series));
  }

  static DoubleFunction<String> format(Series series) {
    return series.isAlong(Axis.N) ? Formats::fixed : Formats::scientific;
  }

  static Figure figure(Panel panel) {
    Axis along = panel.along();
    PlotAxis x = Marks.axis(panel);
    List<Trace> traces = new ArrayList<>();
    for (Series series : panel.series()) {
      traces.add(new Trace(panel.label(series), Trace.Style.JOINED, points(series, x)));
    }
    boolean hasConjecture =
        panel.series().stream().anyMatch(one -> Exponential.conjecturedBase(one).isPresent());
    if (hasConjecture) {
      traces.add(Trace.level("base 4", StrictMath.log10(Exponential.CONJECTURED_BASE), traces));
    }
    String subject = "local " + noun(along);
    return new Figure(
        subject.replace(' ', '-') + panel.suffix(),
        panel.title("The %s against %s".formatted(subject, along.symbol())),
        panel.subtitle(),
        "The %s between each usable cell and the one before, with 95 %% intervals. Neighbouring points share a cell, so their errors are opposed.%s"
            .formatted(noun(along), hasConjecture ? " The dotted line is the conjectured 4." : ""),
        x,
        along.equals(Axis.N) ? PlotAxis.linear(subject) : PlotAxis.log(subject),
        traces);
  }

  private static List<Point> points(Series series, PlotAxis x) {
    List<Point> points = new ArrayList<>();
    for (int i = 1; i < series.cells().size(); i++) {
      Measurement cell = series.cells().get(i);
      double place = x.place(series.along().number(cell.cell()));
      Point.Mark mark = Marks.mark(series.cells().get(i - 1), cell);
      Slopes.local(series, i).ifPresent(slope -> points.add(new Point(place, slope, mark)));
    }
    return Selection.spread(points, Marks.MAX_POINTS);
  }
}
