package org.jumpsweep.report.paper;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.collections4.ListUtils;
import org.jumpsweep.report.figure.Datum;
import org.jumpsweep.report.figure.Drawing;
import org.jumpsweep.report.figure.Figure;
import org.jumpsweep.report.figure.Look;
import org.jumpsweep.report.figure.PlotAxis;
import org.jumpsweep.report.figure.Ruler;
import org.jumpsweep.report.figure.Tiles;
import org.jumpsweep.report.figure.Trace;
import org.jumpsweep.report.figure.Trace.Style;
import org.jumpsweep.report.series.Captions;
import org.jumpsweep.report.series.Selection;
import org.jumpsweep.stats.Interval;

/**
 * A drawing as a picture for pgfplots, as wide as the line and in the document's fonts. All its
 * text comes before its data.
 */
public final class Pgfplots {

  /** The least height of an axis in a narrow column, in ems. */
  private static final double HEIGHT = 16;

  /** What a legend's sample and its margins take, in ems. */
  private static final double SAMPLE = 3.1;

  private static final double MAX_ROW_LABEL = 7;

  private static final String LEGEND =
      """
        legend columns=%1$s, legend style={at={(1,0)}, anchor=north east, yshift=-3em, draw=none, inner sep=0pt,
          nodes={inner xsep=0.25em, inner ysep=0.15em, align=left, text width=\\dimexpr(\\linewidth-%2$s)/%1$s-%3$s\\relax}},
        every axis plot/.append style={line width=0.6pt, mark size=1.9pt, mark options={solid}}]\
      """;

  private final Drawing drawing;
  private final Figure figure;
  private final List<String> entries;
  private final StringBuilder tex = new StringBuilder();

  private Pgfplots(Drawing drawing) {
    this.drawing = drawing;
    figure = drawing.figure();
    entries = List.copyOf(drawing.legend().keySet());
  }

  public static String of(Drawing drawing) {
    Pgfplots picture = new Pgfplots(drawing);
    picture.write();
    return picture.tex.toString();
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are no dependency.
  private void line(String format, Object... values) {
    tex.append(format.formatted(values)).append('\n');
  }

  private void write() {
    Captions.said(figure.title(), figure.subtitle(), figure.caption())
        .forEach(text -> tex.append(Latex.comment(Latex.label(text))));
    tex.append(Latex.comment(Latex.MADE.formatted("pgfplots")));
    line("\\begingroup\\footnotesize\\noindent\n\\begin{tikzpicture}");
    if (figure.isHeatMap()) {
      writeTiles(new Tiles(figure));
    } else {
      writeTraces();
    }
    line("\\end{axis}\n\\end{tikzpicture}\\par\\endgroup");
  }

  /** The colours and the axes' first options. The axes leave this margin of the line, in ems. */
  private void begin(List<String> colours, String label, Map<Double, String> ticks, double margin) {
    for (int i = 0; i < colours.size(); i++) {
      line("\\definecolor{colour%s}{HTML}{%s}", i + 1, colours.get(i));
    }
    line("\\begin{axis}[\n  xlabel={%s},", Latex.label(drawing.x().label()));
    line("  %s={%s},", figure.isHeatMap() ? "title" : "ylabel", Latex.label(label));
    writeTicks("x", drawing.x(), ticks);
    writeTicks("y", drawing.y(), drawing.y().ticks());
    line("  scale only axis, width=\\dimexpr\\linewidth-%s\\relax,", Latex.ems(margin));
    line("  xlabel near ticks, ylabel near ticks, scaled ticks=false, major tick length=2pt,");
  }

  private void writeTraces() {
    Ruler x = drawing.x();
    Ruler y = drawing.y();
    boolean wraps = Latex.width(Latex.label(y.label())) > HEIGHT;
    double left = widest(y.ticks().values()) + (wraps ? 4 : 2.8);
    double right = overhang(x, left);
    List<String> colours = drawing.legend().values().stream().map(Look::colour).toList();
    begin(colours, y.label(), apart(x, Latex.COLUMN - left - right), left + right);
    double fitting = (Latex.COLUMN - right - 0.5) / (widest(entries) + SAMPLE);
    int columns = (int) Math.max(1, Math.min(Math.min(3, entries.size()), fitting));
    line("  height=0.6\\linewidth, grid=major, grid style={black!10},");
    line("  ylabel style={%s},", wraps ? "text width=0.6\\linewidth, align=center" : "");
    line(LEGEND, columns, Latex.ems(right + 0.5), Latex.ems(SAMPLE));
    for (String label : drawing.needsLegend() ? entries : List.<String>of()) {
      String sample = look(label).dash().pgfplots + ", mark=" + look(label).glyph().pgfplots;
      line("\\addlegendimage{%s, %s}", colour(label), sample);
      line("\\addlegendentry{%s}", Latex.label(label.strip()));
    }
    line("%% Coordinates: x is %s, and y is %s.", formula(figure.x(), x), formula(figure.y(), y));
    // As in the SVG, no line covers a mark.
    figure.traces().stream().filter(one -> one.style() != Style.POINTS).forEach(this::writeLine);
    figure.traces().stream().filter(one -> one.style().hasMarks()).forEach(this::writeMarks);
  }

  private static String formula(PlotAxis axis, Ruler ruler) {
    String place = axis.isLog() ? "log10(value)" : "value";
    String shifted =
        ruler.origin().signum() == 0 ? place : "(" + place + " - " + ruler.origin() + ")";
    return shifted + (ruler.unit() == 0 ? "" : " / 1e" + ruler.unit());
  }

  private static double widest(Collection<String> labels) {
    return Latex.widest(labels.stream().map(Latex::label));
  }

  /** How far the label of the last tick reaches beyond the axis. */
  private static double overhang(Ruler x, double left) {
    double scale = (Latex.COLUMN - left - 3) / (x.to() - x.from());
    return x.ticks().entrySet().stream()
        .mapToDouble(
            at -> widest(List.of(at.getValue())) / 2 + 0.5 - (x.to() - at.getKey()) * scale)
        .reduce(0.1, Math::max);
  }

  /** The ticks whose labels keep apart on an axis of so many ems, powers of ten first. */
  private Map<Double, String> apart(Ruler ruler, double width) {
    double needed = (widest(ruler.ticks().values()) + 0.5) / width * (ruler.to() - ruler.from());
    TreeMap<Double, String> kept = new TreeMap<>();
    Comparator<Double> order = Comparator.comparing(place -> figure.x().isLog() && place % 1 != 0);
    for (double place : ruler.ticks().keySet().stream().sorted(order).toList()) {
      if (kept.subMap(place - needed, place + needed).isEmpty()) {
        kept.put(place, requireNonNull(ruler.ticks().get(place)));
      }
    }
    return kept;
  }

  private void writeTicks(String axis, Ruler ruler, Map<Double, String> ticks) {
    String labels = ticks.values().stream().map(Latex::label).collect(joining("},{"));
    // Without the last comma a lone label loses its braces, and "1,000" is read as two.
    line("  %sticklabels={%s,},", axis, ticks.isEmpty() ? "" : "{" + labels + "}");
    String places = ticks.keySet().stream().map(Pgfplots::number).collect(joining(","));
    String options = "  %1$stick={%2$s}, %1$smin=%3$s, %1$smax=%4$s,";
    line(options, axis, places, number(ruler.from()), number(ruler.to()));
  }

  private String colour(String label) {
    return "colour" + (entries.indexOf(label) + 1);
  }

  private Look look(String label) {
    return requireNonNull(drawing.legend().get(label));
  }

  private void writeLine(Trace trace) {
    List<Datum> points = trace.points().stream().filter(point -> point.mark().isValue()).toList();
    if (points.isEmpty()) {
      return;
    }
    if (trace.style() == Style.BAND) {
      List<String> outline = new ArrayList<>();
      points.forEach(point -> outline.add(at(point, Interval::lo)));
      points.forEach(point -> outline.add(0, at(point, Interval::hi)));
      plot("draw=none, fill opacity=0.18, fill=" + colour(trace.label()), outline.stream());
    }
    String style =
        switch (trace.style()) {
          case GUIDE -> "black!60, " + Look.Dash.DOTTED.pgfplots;
          case DASHED, JOINED_DASHED -> colour(trace.label()) + ", " + Look.Dash.DASHED.pgfplots;
          default -> colour(trace.label()) + ", " + look(trace.label()).dash().pgfplots;
        };
    plot(style, points.stream().map(point -> at(point, Interval::value)));
  }

  private void writeMarks(Trace trace) {
    for (List<Datum> alike : Selection.groups(trace.points(), Datum::mark)) {
      String mark = look(drawing.entry(trace, alike.get(0))).glyph().pgfplots;
      String bars = "error bars/.cd, y dir=both, y explicit, error mark=none";
      plot(
          colour(trace.label()) + ", only marks, mark=" + mark + ", " + bars,
          alike.stream().map(point -> at(point, Interval::value) + bar(drawing.height(point))));
    }
  }

  private static String bar(Interval y) {
    return " += (0,%s) -= (0,%s)".formatted(number(y.hi() - y.value()), number(y.value() - y.lo()));
  }

  private void plot(String style, Stream<String> points) {
    // Some TeX engines refuse a very long line, and an editor is slow on one.
    String lines = points.collect(joining(" ")).replaceAll("(.{70,}?\\)) \\(", "$1\n(");
    line("\\addplot[forget plot, %s] coordinates {\n%s};", style, lines);
  }

  private String at(Datum point, ToDoubleFunction<Interval> height) {
    double y = height.applyAsDouble(drawing.height(point));
    return "(" + number(drawing.x().at(point.x())) + "," + number(y) + ")";
  }

  private void writeTiles(Tiles tiles) {
    Map<Double, String> columns = drawing.x().ticks();
    Collection<String> rows = drawing.y().ticks().values();
    double left = Math.min(widest(rows), MAX_ROW_LABEL) + 1.5;
    double width = (Latex.COLUMN - left - 0.1) / columns.size();
    boolean isCrowded = widest(columns.values()) + 0.3 > width;
    boolean areUpright = width < 2.8;
    double labelLines = Math.ceil(1.2 * (widest(rows) - 1.2) / MAX_ROW_LABEL);
    double height = Math.max(areUpright ? 3 : 1.8, 1.25 * labelLines) * rows.size();
    List<String> colours = ListUtils.union(Tiles.SHADES, List.of(Tiles.GREY));
    begin(colours, figure.y().label(), columns, left + 0.1);
    line("  x tick label style={%s},", isCrowded ? "rotate=90, anchor=east" : "");
    line("  y tick label style={text width=%s, align=right},", Latex.ems(left - 0.9));
    line("  axis line style={draw=none}, tick style={draw=none}, height=%s]", Latex.ems(height));
    Interval range = tiles.range();
    for (Tiles.Tile tile : tiles.all()) {
      long shade = Math.round(200 * (tile.log10() - range.lo()) / (range.hi() - range.lo()));
      String fill =
          shade < 100 ? "colour2!" + shade + "!colour1" : "colour3!" + (shade - 100) + "!colour2";
      line(
          "\\filldraw[draw=white, fill=%s] (axis cs:%s) rectangle (axis cs:%s) node[midway, font=\\scriptsize%s] {%s};",
          Double.isNaN(tile.log10()) ? "colour4" : fill,
          (tile.column() - 0.5) + "," + (tile.row() - 0.5),
          (tile.column() + 0.5) + "," + (tile.row() + 0.5),
          areUpright ? ", rotate=90" : "",
          tile.text().replace("≥", "${\\geq}$"));
    }
  }

  private static String number(double value) {
    BigDecimal rounded = BigDecimal.valueOf(value).setScale(5, RoundingMode.HALF_EVEN);
    return rounded.stripTrailingZeros().toPlainString();
  }
}
