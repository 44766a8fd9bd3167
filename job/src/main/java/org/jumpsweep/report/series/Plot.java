package org.jumpsweep.report.series;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jumpsweep.analysis.cell.CellSummary;
import org.jumpsweep.analysis.cell.Measurement;
import org.jumpsweep.analysis.cell.Source;
import org.jumpsweep.analysis.fit.Series;
import org.jumpsweep.kernel.Axis;
import org.jumpsweep.kernel.Cell;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Datum.Mark;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.stats.Interval;

/** A chart of series along one axis. Each cell is marked by how much is known of it. */
public final class Plot extends Chart<Series> {
  public static final int MAX_POINTS = 40;
  public static final PlotAxis RUNTIME = PlotAxis.log("expected runtime (evaluations)");

  public Plot(List<Series> series, Naming naming) {
    this(series, axis(series), naming);
  }

  public Plot(List<Series> series, PlotAxis x, Naming naming) {
    super(series, x, naming, naming::whole, naming::id);
  }

  /** The horizontal axis. For n it is logarithmic, unless the sizes hardly differ. */
  public static PlotAxis axis(List<Series> series) {
    Axis along = along(series);
    List<Double> values = values(series);
    String label =
        along.title().equals(along.symbol()) ? along.title() : along.title() + " " + along.symbol();
    return along.equals(Axis.N) && values.get(values.size() - 1) > 1.01 * values.get(0)
        ? PlotAxis.log(label)
        : PlotAxis.of(label, values.stream().mapToDouble(value -> value).toArray());
  }

  /** The values along which they run, ascending. */
  public static List<Double> values(List<Series> all) {
    return all.stream()
        .flatMap(one -> one.cells().stream().map(cell -> one.along().number(cell.cell())))
        .distinct()
        .sorted()
        .toList();
  }

  /** The axis of some series, under the name or names that their algorithms give it. */
  public static Axis along(List<Series> series) {
    List<Axis> shown = series.stream().map(one -> Setting.shown(one.along(), one.first())).toList();
    String symbols = shown.stream().map(Axis::symbol).distinct().sorted().collect(joining(" or "));
    Axis first = shown.get(0);
    return symbols.equals(first.symbol()) ? first : first.shownAs(symbols, symbols);
  }

  public Chart<Series> runtimes(Style style) {
    return layer(style, one -> marks(one, Measurement::log10Runtime));
  }

  /**
   * The figure of runtimes, with the exact ones that are at hand. Those come last, so that the
   * other traces have the same numbers in the CSV file with or without them.
   */
  public Figure withExact(String name, String subject) {
    for (Series one : lines) {
      List<Datum> points = new ArrayList<>(curve(one, one.cells(), Measurement::log10Exact));
      points.replaceAll(point -> new Datum(point.x(), point.y(), Mark.EXACT));
      further.add(traceOf(one, Style.POINTS, points));
    }
    return figure(name, title(subject), RUNTIME);
  }

  /** A figure's title, which says so if it shows estimates. */
  public String title(String subject) {
    return lines.get(0).source() == Source.ESTIMATES ? subject + " (estimates)" : subject;
  }

  public double place(Series one, Measurement cell) {
    return x.place(one.along().number(cell.cell()));
  }

  /** A series' cells, at the height that a function gives them. */
  public List<Datum> marks(Series one, Function<Measurement, Interval> y) {
    return Selection.spread(one.cells(), MAX_POINTS).stream()
        .map(cell -> point(place(one, cell), y.apply(cell), cell))
        .toList();
  }

  /** A line over some of a series' cells. */
  public List<Datum> curve(Series one, List<Measurement> cells, ToDoubleFunction<Measurement> y) {
    return Selection.spread(cells, MAX_POINTS).stream()
        .map(cell -> Datum.at(place(one, cell), y.applyAsDouble(cell)))
        .toList();
  }

  /** A formula over the usable cells. */
  public List<Datum> curve(Series one, ToDoubleFunction<Cell> y) {
    return curve(one, one.usable(), cell -> y.applyAsDouble(cell.cell()));
  }

  /**
   * A point that rests on these cells, the least certain of which decides how it looks. Where only
   * the lower end is known, it is that end.
   */
  public static Datum point(double x, Interval y, Measurement... cells) {
    Mark mark = Collections.max(Stream.of(cells).map(Plot::mark).toList());
    if (Double.isFinite(y.value()) || !Double.isFinite(y.lo())) {
      return new Datum(x, y, mark);
    }
    Interval least = new Interval(y.lo(), y.lo(), Double.NaN);
    return new Datum(x, least, mark == Mark.IN_DOUBT ? mark : Mark.LOWER_BOUND);
  }

  private static Mark mark(Measurement measurement) {
    if (!(measurement instanceof CellSummary runs)) {
      return measurement.isUsable() ? Mark.ESTIMATE : Mark.UNCONVERGED;
    }
    return runs.doubt() != null ? Mark.IN_DOUBT : runs.isCensored() ? Mark.CENSORED : Mark.MEASURED;
  }
}
