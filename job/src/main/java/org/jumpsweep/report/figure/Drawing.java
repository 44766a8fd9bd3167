package org.jumpsweep.report.figure;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.jumpsweep.report.figure.Datum.Mark;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.stats.Interval;

/**
 * All that is decided about a figure before it becomes SVG or pgfplots: its rulers and its legend.
 * A line has its own marks, or else its own dashes, so that it can be told from the others in grey.
 *
 * @param legend by label: the lines in the order in which they end, then the other kinds of marks
 */
public record Drawing(Figure figure, Ruler x, Ruler y, Map<String, Look> legend) {

  public static Drawing of(Figure figure, Looks looks) {
    if (figure.isHeatMap()) {
      Tiles tiles = new Tiles(figure);
      return new Drawing(figure, tiles.x(), tiles.y(), Map.of());
    }
    SortedSet<Double> across = places(figure.points(style -> true).map(Datum::x));
    SortedSet<Double> marked = places(figure.points(Style::hasMarks).map(Datum::x));
    // A few marks on a long line would leave most of the axis without ticks.
    if (marked.size() < 2
        || marked.last() - marked.first() < (across.last() - across.first()) / 2) {
      marked.removeIf(place -> across.size() > 1);
    }
    SortedSet<Double> up = places(figure.points(style -> true).map(point -> point.y().value()));
    Stream<Datum> withBars = figure.points(style -> style.hasMarks() || style == Style.BAND);
    up.addAll(places(withBars.flatMap(point -> Stream.of(point.y().lo(), point.y().hi()))));
    // The margins around a flat line would pass 0 or 1.
    if (figure.y().scale() == PlotAxis.Scale.SHARE && up.last() - up.first() <= 1e-5) {
      up.addAll(List.of(0.0, 1.0));
    }
    Ruler y = Ruler.of(figure.y(), up, new TreeSet<>());
    return new Drawing(figure, Ruler.of(figure.x(), across, marked), y, legend(figure, looks));
  }

  private static SortedSet<Double> places(Stream<Double> all) {
    // Adding 0 turns −0 into 0.
    return new TreeSet<>(all.filter(Double::isFinite).map(place -> place + 0).toList());
  }

  private static Map<String, Look> legend(Figure figure, Looks looks) {
    Comparator<Datum> downwards =
        Comparator.<Datum>comparingDouble(end -> -end.y().value()).thenComparingDouble(Datum::x);
    Map<String, Look> legend = new LinkedHashMap<>();
    List<List<Trace>> lines = new ArrayList<>(figure.lines().values());
    lines.sort(comparing(Drawing::end, downwards));
    lines.forEach(
        line -> legend.put(line.get(0).label(), look(line, looks.of(figure, line.get(0).id()))));
    // The kind of value that most figures consist of takes its line's own marks.
    Set<Mark> others = new TreeSet<>(figure.points(Style::hasMarks).map(Datum::mark).toList());
    others.remove(others.contains(Mark.MEASURED) ? Mark.MEASURED : Mark.ESTIMATE);
    others.forEach(mark -> legend.put(name(mark), new Look("555555", mark.glyph, Look.Dash.BLANK)));
    return legend;
  }

  /** Beside marks, a dashed line has a meaning of its own. */
  private static Look look(List<Trace> line, Look own) {
    List<Style> styles = line.stream().map(Trace::style).toList();
    if (styles.stream().noneMatch(Style::hasMarks)) {
      return new Look(own.colour(), Look.Glyph.NONE, own.dash());
    }
    Look.Dash dash =
        styles.stream().allMatch(Style.POINTS::equals) ? Look.Dash.BLANK : Look.Dash.DASHED;
    boolean isSolid = styles.contains(Style.LINE) || styles.contains(Style.JOINED);
    return new Look(own.colour(), own.glyph(), isSolid ? Look.Dash.SOLID : dash);
  }

  /** The last of its marks, or else of its line. */
  private static Datum end(List<Trace> line) {
    Trace trace = Collections.min(line, Comparator.comparing(one -> !one.style().hasMarks()));
    return trace.points().get(trace.points().size() - 1);
  }

  /** A leading blank keeps it apart from any line's label. */
  private static String name(Mark mark) {
    return " " + mark.legend;
  }

  /** The entry of the legend whose mark a point takes. */
  public String entry(Trace trace, Datum point) {
    return legend.containsKey(name(point.mark())) ? name(point.mark()) : trace.label();
  }

  /** A point's height and the ends of its interval as they are drawn: an unknown end has no bar. */
  public Interval height(Datum point) {
    Interval own = point.y();
    DoubleUnaryOperator end = place -> y.at(Double.isFinite(place) ? place : own.value());
    return new Interval(
        y.at(own.value()), end.applyAsDouble(own.lo()), end.applyAsDouble(own.hi()));
  }

  /** A lone line needs no legend if the subtitle names it. */
  public boolean needsLegend() {
    return legend.size() > 1 || !legend.keySet().stream().allMatch(figure.subtitle()::startsWith);
  }
}
